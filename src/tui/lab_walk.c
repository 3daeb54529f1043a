#include "tui/lab_walk.h"

#include <stdlib.h>
#include <string.h>

#include "support/memory.h"
#include "work/hint.h"

typedef struct earned {
    const sheet *sheet;
    bool *shown;
} earned;

/* The walk has a sheet of its own, which the student may change. */
static bool withholds(const sheet_line *line, const void *context)
{
    const earned *e = context;
    for (size_t k = 0; k < e->sheet->count; k++) {
        const sheet_line *ours = &e->sheet->lines[k];
        if (*line->name
                ? strcmp(ours->name, line->name) == 0
                : ours->at.phase == line->at.phase &&
                      strcmp(ours->row->key.stem, line->row->key.stem) == 0)
            return !e->shown[k];
    }
    return true;
}

void lab_walk(const app *a, const assignment *p, const marks *m,
              const assignment_question *q)
{
    const lab_state *in = q ? q->state : p->state;
    earned e = {in->walk.sheet,
                memory_zeroed(in->walk.sheet->count, sizeof(bool))};
    app inner = {.problem = memory_zeroed(1, sizeof(problem)),
                 .fluids = a->fluids,
                 .withholds = m->complete ? NULL : withholds,
                 .withholding = &e};
    work_lines_shown(p, m, in, q, e.shown);
    assignment_use_units(p, NULL);
    app_replace(&inner, &in->problem);
    if (inner.withholds)
        app_say(&inner, "A result is shown once you have answered the question "
                        "that needs it.");
    walk_screen(&inner, true);
    walk_close(&inner.walk);
    text_free(&inner.message);
    free(inner.problem);
    free(e.shown);
}
