/* The walk, opened from a lab. */
#ifndef TUI_LAB_WALK_H
#define TUI_LAB_WALK_H

#include "tui/app.h"
#include "work/mark.h"

/* Opens it on the question's own fluid and state, or the assignment's if `q` is
 * NULL. Until the lab is complete, it shows only the results that have been
 * earned. */
void lab_walk(const app *a, const assignment *p, const marks *m,
              const assignment_question *q);

#endif
