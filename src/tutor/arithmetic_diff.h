/* Compares the sum that a student typed with the line's formula. */
#ifndef TUTOR_ARITHMETIC_DIFF_H
#define TUTOR_ARITHMETIC_DIFF_H

#include "tutor/tutor.h"

/* For an answer that is wrong. Looks for the one change to a number, a sign or
 * a bracket that turns the sum into the formula, in any arrangement and any
 * units. If there is one, the verdict's mistake then begins by pointing at it.
 * `own` may be NULL. */
void arithmetic_diff(sheet *s, const answer *c, const arithmetic *how,
                     const answer_set *own, verdict *v);

#endif
