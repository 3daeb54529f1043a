#include "tablecheck/columns.h"

#include <stdlib.h>
#include <string.h>

#include "sheet/spellings.h"
#include "support/memory.h"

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

results_headings *results_headings_of(const sheet *s)
{
    results_headings *h = memory_zeroed(1, sizeof *h);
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
