#include "sheet/spellings.h"

#include <stdlib.h>
#include <string.h>

#include "support/memory.h"
#include "support/names.h"
#include "support/words.h"

static const char *const phase_endings[PHASE_COUNT] = {"", "_liquid",
                                                       "_vapour"};

static const struct phase_word {
    const char *word;
    int phase;
    bool may_lead;   /* as in "liquid V" */
    bool is_in_full; /* and so serves for h and s too */
} phase_words[] = {
    {"liquid", LIQUID, true, true},    {"liq", LIQUID, true, false},
    {"l", LIQUID, false, false},       {"f", LIQUID, false, false},
    {"(liquid)", LIQUID, false, true}, {"(liq)", LIQUID, false, true},
    {"(l)", LIQUID, false, false},     {"vapour", VAPOUR, true, true},
    {"vapor", VAPOUR, true, true},     {"vap", VAPOUR, true, false},
    {"v", VAPOUR, false, false},       {"g", VAPOUR, false, false},
    {"gas", VAPOUR, true, false},      {"(vapour)", VAPOUR, false, true},
    {"(vapor)", VAPOUR, false, true},  {"(vap)", VAPOUR, false, true},
    {"(v)", VAPOUR, false, false}};

/* ln_phi_liquid_2 has the stem ln_phi, a phase, and the number "_2". */
typedef struct name_parts {
    char stem[sizeof((sheet_line *)0)->name];
    bool has_phase;
    const char *number;
} name_parts;

static name_parts parts_of(const sheet_line *line)
{
    const sheet_row *row = line->row;
    const char *name = line->name, *end = name + strlen(name);
    name_parts parts = {.number = end};
    if (row->subscripts == 1 && row->sheet->is.blend && strchr(name, '_'))
        end = parts.number = strrchr(name, '_');
    if (row->phases == PHASE_COUNT && line->at.phase != FEED) {
        const char *phase = strstr(name, phase_endings[line->at.phase]);
        parts.has_phase = phase != NULL;
        end = phase ? phase : end;
    }
    memcpy(parts.stem, name, (size_t)(end - name));
    return parts;
}

/* The stem and its aliases, between spaces. */
static char *stems_of(const sheet *s, const char *stem)
{
    size_t count;
    const book_alias *aliases = book_aliases(&count);
    text all = {0};
    text_add(&all, stem);
    for (const book_alias *a = aliases; a < aliases + count; a++)
        if (strcmp(a->name, stem) == 0 && (!a->applies || a->applies(&s->is)))
            text_addf(&all, " %s", a->others);
    return text_take(&all);
}

/* V_liquid, VL, V_L_sat, liquid V and so on. hf and hg are whole enthalpies,
 * and Hv is a latent heat, so h and s take no short endings. */
static void add_with_phase(text *out, const char *stem, const name_parts *parts,
                           int phase)
{
    bool only_in_full = word_in_list(parts->stem, "h s");
    for (size_t k = 0; k < COUNT_OF(phase_words); k++) {
        const struct phase_word *w = &phase_words[k];
        if (w->phase != phase || (only_in_full && !w->is_in_full))
            continue;
        text_addf(out, "|%s_%s%s", stem, w->word, parts->number);
        if (strcmp(parts->stem, "V") == 0)
            text_addf(out, "|%s_%s_sat", stem, w->word);
        if (w->may_lead)
            text_addf(out, "|%s %s%s", w->word, stem, parts->number);
    }
}

static char *spell(const sheet_line *line, const name_parts *parts,
                   const char *first)
{
    const sheet *s = line->row->sheet;
    char *stems = stems_of(s, parts->stem), *rest = NULL;
    text out = {0};
    char *fluid =
        text_format("_%s", s->problem->system.component[line->at.i].fluid.name);
    name_parts by_fluid = *parts;
    by_fluid.number = fluid;
    text_add(&out, first);
    for (char *stem = strtok_r(stems, " ", &rest); stem;
         stem = strtok_r(NULL, " ", &rest)) {
        if (parts->has_phase) {
            add_with_phase(&out, stem, parts, line->at.phase);
            if (*parts->number)
                add_with_phase(&out, stem, &by_fluid, line->at.phase);
            continue;
        }
        if (s->is.ideal)
            add_with_phase(&out, stem, parts, VAPOUR);
        if (stem != stems)
            text_addf(&out, "|%s%s", stem, parts->number);
        if (*parts->number) /* K_methane for K_1 */
            text_addf(&out, "|%s%s", stem, fluid);
    }
    free(fluid);
    free(stems);
    return text_take(&out);
}

char *line_spellings(const sheet_line *line)
{
    name_parts parts = parts_of(line);
    return spell(line, &parts, line->name);
}

char *line_spellings_without_phase(const sheet_line *line)
{
    name_parts parts = parts_of(line);
    if (!parts.has_phase || line->at.phase != VAPOUR ||
        line->row->sheet->is.blend)
        return NULL;
    parts.has_phase = false;
    return spell(line, &parts, parts.stem);
}

/* The first letter's case tells a from A. */
name_fit spellings_fit(const char *spellings, const char *name)
{
    char *copy = memory_copy_string(spellings), *rest = NULL;
    name_fit best = NO_FIT;
    for (char *one = strtok_r(copy, "|", &rest); one && best != FITS;
         one = strtok_r(NULL, "|", &rest))
        if (names_match(one, name))
            best = *one == *name ? FITS : FITS_IN_OTHER_CASE;
    free(copy);
    return best;
}

char *line_name_without_phase(const sheet_line *line)
{
    name_parts parts = parts_of(line);
    return text_format("%s%s", parts.stem, parts.number);
}
