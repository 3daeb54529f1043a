/* What a student may be shown without being given an answer that is still to be
 * earned: in a hint, and in the walk. */
#ifndef WORK_HINT_H
#define WORK_HINT_H

#include "work/mark.h"

/* As hints_add, but it holds back numbers that would give an answer away. */
void work_add_hint(const assignment *p, const marks *m, size_t i, size_t stage,
                   text *out);

/* Sets shown[k] for each line k of that state's sheet that the walk may show:
 * the working of the questions that are done, and what question `at`, which may
 * be NULL, says that it `shows`. */
void work_lines_shown(const assignment *p, const marks *m, const lab_state *in,
                      const assignment_question *at, bool *shown);

#endif
