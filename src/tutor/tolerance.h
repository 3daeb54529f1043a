/* When two values count as the same. */
#ifndef TUTOR_TOLERANCE_H
#define TUTOR_TOLERANCE_H

#include "tutor/answer.h"

#define USUAL_TOLERANCE 1e-3

/* In SI: a result that passes through zero cannot be marked by ratio alone. */
double tolerance_floor(sheet *s, const sheet_line *line);

/* In SI: how far from this value of the line another may be. It is the one
 * rule, for an answer, a table's cell and a lab's key. */
double tolerance_of(sheet *s, const sheet_line *line, double si,
                    double relative);

/* Within the relative tolerance of the target, or that correctly rounded to
 * three figures. */
bool answer_fits(sheet *s, const answer *c, double target, double tolerance);
bool answer_is_right(sheet *s, const answer *c);
/* Right, or out by rounding alone. */
bool answer_is_sound(sheet *s, const answer *c);

#endif
