#include "tablecheck/columns.h"

#include <stdlib.h>
#include <string.h>

#include "sheet/line_unit.h"
#include "sheet/spellings.h"
#include "support/memory.h"
#include "support/names.h"
#include "support/words.h"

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

static void add_line(results_headings *h, const sheet_line *line)
{
    char *of_any_phase = line_spellings_without_phase(line);
    add(h, line, line_spellings(line), false);
    if (of_any_phase)
        add(h, line, of_any_phase, true);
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

results_headings *results_headings_of(const sheet *s, const meanings *means)
{
    results_headings *h = memory_zeroed(1, sizeof *h);
    h->sheet = s;
    h->means = means;
    for (int turn = 0; turn < 4; turn++)
        for (const sheet_line *l = s->lines; l < s->lines + s->count; l++)
            if (*l->name && turn_of(l) == turn)
                add_line(h, l);
    return h;
}

void results_headings_free(results_headings *h)
{
    for (size_t i = 0; i < h->count; i++)
        free((void *)h->column[i].names);
    free(h);
}

/* Where a heading's unit starts, as in "v (m3/kg)" or "v, m3/kg"; or its end.
 */
static const char *unit_part(const char *cell)
{
    const char *in = strstr(cell, " in ");
    return in ? in + strlen(" in ") : cell + strcspn(cell, "([,/");
}

/* A heading in two parts. Its unit may be per mass, for a pure fluid or a feed.
 */
static heading named(const results_headings *h, const char *name,
                     const char *unit_text)
{
    heading found = heading_of(name, h->column, h->count);
    if (!found.unit || !*unit_text)
        return found;
    const sheet_line *line = h->line[found.column];
    bool has_one_M = !h->sheet->is.blend || line->at.phase == FEED;
    found.unit =
        unit_named_for(line->dimension, unit_text + (*unit_text == ','),
                       has_one_M ? line_molar_mass(line) : 0);
    found.bare = false;
    return found;
}

static bool names_the_model(const results_headings *h, const char *word)
{
    return names_match(
               word, problem_model_initials(h->sheet->problem->system.model)) ||
           word_part_in_list_any_case(word, strlen(word),
                                      "calc calculated eos model", " ");
}

/* Without the words that say nothing here, as PR in Z_PR does if that is the
 * model; and with a component's number last, as in phi_v_1 for phi_1_v. */
static char *plain_name(const results_headings *h, const char *name,
                        bool has_unit)
{
    char *copy = memory_copy_string(name), *rest = NULL;
    const char *number = NULL;
    text out = {0};
    text_add(&out, "");
    for (char *word = strtok_r(copy, " _.", &rest); word;
         word = strtok_r(NULL, " _.", &rest)) {
        if (!number && out.length && !word[strspn(word, "0123456789")])
            number = word;
        else if (!names_the_model(h, word) &&
                 !(has_unit && names_match(word, "specific")))
            text_addf(&out, "%s%s", out.length ? "_" : "", word);
    }
    if (number)
        text_addf(&out, "_%s", number);
    free(copy);
    return text_take(&out);
}

static heading as_meant(const results_headings *h, const meaning *m,
                        const char *unit_text)
{
    heading found = named(h, m->quantity, m->unit ? "" : unit_text);
    if (found.column < 0)
        found = named(h, m->line->name, m->unit ? "" : unit_text);
    if (found.column >= 0 && m->unit) {
        found.unit = m->unit;
        found.bare = false;
    }
    return found;
}

/* A binary's plain x and y are its first component's. */
static heading of_first_component(const results_headings *h, const char *name,
                                  const char *unit_text)
{
    if (!h->by_component &&
        !(h->sheet->problem->system.n == 2 && word_in_list(name, "x y")))
        return (heading){.column = -1};
    char *first = text_format("%s_1", name);
    heading found = named(h, first, unit_text);
    free(first);
    return found;
}

/* The heading without its unit. The caller frees it. */
static char *name_part(const char *cell)
{
    const char *in = strstr(cell, " in ");
    int length = (int)((in ? in : unit_part(cell)) - cell);
    while (length > 0 && cell[length - 1] == ' ')
        length--;
    return text_format("%.*s", length, cell);
}

const meaning *results_meaning_of(const meanings *means, const char *cell)
{
    char *name = name_part(cell);
    const meaning *whole = meanings_find(means, cell),
                  *part = meanings_find(means, name);
    free(name);
    return whole ? whole : part;
}

heading results_heading_of(const char *cell, const void *context)
{
    const results_headings *h = context;
    const char *unit_text = unit_part(cell);
    const meaning *m = results_meaning_of(h->means, cell);
    if (m) {
        heading found = as_meant(h, m, unit_text);
        return found.unit || strcmp(m->name, cell) != 0 ? found
                                                        : as_meant(h, m, "");
    }
    if (strcmp(cell, "T_C") == 0) { /* the critical one is T_c */
        heading celsius = named(h, "T", "C");
        celsius.loose = true;
        return celsius;
    }
    char *copy = name_part(cell), *name = plain_name(h, copy, *unit_text);
    heading found = of_first_component(h, name, unit_text);
    if (!found.unit)
        found = heading_of(cell, h->column, h->count);
    if (!found.unit && *name && strcmp(name, cell) != 0) {
        heading other = named(h, name, unit_text);
        other.loose = true;
        found = other.unit ? other : found;
    }
    free(name);
    free(copy);
    return found;
}
