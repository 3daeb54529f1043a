#include "tablecheck/columns.h"

#include <stdlib.h>
#include <string.h>

#include "support/memory.h"

/* A heading may have any case, and any spaces or underscores. */
static const char *const aliases[][2] = {
    {"T", "temperature|temp"},
    {"P", "pressure|press"},
    {"V", "Vm|volume|molar volume|vol"},
    {"Z", "Z factor|compressibility|compressibility factor"},
    {"Tr", "T/Tc|reduced temperature"},
    {"Pr", "P/Pc|reduced pressure"},
    {"omega", "ω|acentric factor"},
    {"alpha", "α|alpha(T)|α(T)|alfa"},
    {"a", "a(T)|aT|a alpha|aα"},
    {"phi", "φ|ϕ|fugacity coefficient"},
    {"ln_phi", "lnφ|ln φ|ln(φ)|ln(phi)"},
    {"f", "fugacity|fug"},
    {"Psat", "Ps|Pvap|Pvp|saturation pressure|vapour pressure|vapor pressure"},
    {"beta", "β|vapour fraction|vapor fraction|V/F"},
    {"Tsat", "saturation temperature"},
    {"H_vap", "dHvap|ΔHvap|delta H vap|hfg|latent heat"},
    {"H_dep", "HR|Hres|H departure|H-H*"},
    {"S_dep", "SR|Sres|S departure|S-S*"},
    {"G_dep", "GR|Gres|G departure|G-G*"}};

static const char *const phase_words[PHASE_COUNT] = {
    [LIQUID] = "liquid|liq|l|f|(liquid)|(liq)|(l)",
    [VAPOUR] = "vapour|vapor|vap|v|g|gas|(vapour)|(vapor)|(vap)|(v)"};

static const char *next_name(const char *names)
{
    names += strcspn(names, "|");
    return *names ? names + 1 : NULL;
}

static char *spellings_of(const char *stem)
{
    for (size_t i = 0; i < COUNT_OF(aliases); i++)
        if (strcmp(aliases[i][0], stem) == 0)
            return text_format("%s|%s", stem, aliases[i][1]);
    return memory_copy_string(stem);
}

/* V_liquid, VL, V_L_sat, liquid V and so on. hf and hg are whole enthalpies,
 * and Hv is a latent heat, so h and s take no short endings. */
static void add_with_phase(text *out, const char *stem, int phase,
                           const char *after)
{
    char *stems = spellings_of(stem);
    bool whole_words = strcmp(stem, "h") == 0 || strcmp(stem, "s") == 0;
    for (const char *s = stems; s; s = next_name(s)) {
        for (const char *p = phase_words[phase]; p; p = next_name(p)) {
            int of_s = (int)strcspn(s, "|"), of_p = (int)strcspn(p, "|");
            if (whole_words && of_p < 5)
                continue;
            text_addf(out, "|%.*s_%.*s%s", of_s, s, of_p, p, after);
            if (strcmp(stem, "V") == 0)
                text_addf(out, "|%.*s_%.*s_sat", of_s, s, of_p, p);
            if (of_p > 2 && *p != '(')
                text_addf(out, "|%.*s %.*s%s", of_p, p, of_s, s, after);
        }
    }
    free(stems);
}

static void add(results_headings *h, const sheet_line *line, char *names,
                bool any_phase)
{
    if (h->count == MOST_COLUMNS) {
        free(names);
        return;
    }
    h->column[h->count] =
        (column){.names = names, .dimension = line->dimension};
    h->line[h->count] = line;
    h->any_phase[h->count++] = any_phase;
}

static void add_line(results_headings *h, const sheet *s,
                     const sheet_line *line)
{
    const char *word = line->at.phase == LIQUID ? "_liquid" : "_vapour",
               *phase = line->row->phases > 1 ? strstr(line->name, word) : NULL;
    const char *number = line->row->subscripts == 1 && s->problem->system.n > 1
                             ? strrchr(line->name, '_')
                             : NULL;
    if (!phase && number) { /* K_1 or K_methane */
        add(h, line,
            text_format("%s|%.*s_%s", line->name, (int)(number - line->name),
                        line->name,
                        s->problem->system.component[line->at.i].fluid.name),
            false);
        return;
    }
    if (!phase) {
        add(h, line, spellings_of(line->name), false);
        return;
    }
    char *stem = text_format("%.*s", (int)(phase - line->name), line->name);
    text names = {0};
    text_add(&names, line->name);
    add_with_phase(&names, stem, line->at.phase, phase + strlen(word));
    add(h, line, text_take(&names), false);
    if (line->at.phase == VAPOUR && s->problem->system.n == 1)
        add(h, line, spellings_of(stem), true);
    free(stem);
}

/* The first few are the reader's example of a header. Where two lines answer to
 * one heading the first wins, so a line with no phase goes before one with. */
static int turn_of(const sheet_line *l)
{
    if (strcmp(l->name, "T") == 0 || strcmp(l->name, "P") == 0)
        return 0;
    return strcmp(l->row->entry.name, "Z") == 0 ? 1
           : l->row->phases > 1                 ? 3
                                                : 2;
}

results_headings *results_headings_of(const sheet *s)
{
    results_headings *h = memory_zeroed(1, sizeof *h);
    for (int turn = 0; turn < 4; turn++)
        for (const sheet_line *l = s->lines; l < s->lines + s->count; l++)
            if (*l->name && turn_of(l) == turn)
                add_line(h, s, l);
    return h;
}

void results_headings_free(results_headings *h)
{
    for (size_t i = 0; i < h->count; i++)
        free((void *)h->column[i].names);
    free(h);
}
