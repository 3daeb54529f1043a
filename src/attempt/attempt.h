/* A sheet worked again, as a student might have: with values of their own in
 * some lines, or with a slip or two. Only what they affect is recomputed.
 *
 *     attempt *a = attempt_open(s);
 *     attempt_give(a, sheet_find(s, "alpha"), 1.2957);
 *     double follows = attempt_value(a, sheet_find(s, "Psat"));
 */
#ifndef ATTEMPT_ATTEMPT_H
#define ATTEMPT_ATTEMPT_H

#include "sheet/polynomial.h"
#include "slip/slip.h"

typedef struct attempt attempt;

attempt *attempt_open(sheet *s);
void attempt_close(attempt *a);

/* The line's value is the student's from now on, if it is physically possible.
 * NaN takes that back. */
void attempt_give(attempt *a, const sheet_line *line, double si);

/* The same for a value that stands for any within `resolution` of it: see
 * rounding.h. */
void attempt_give_rounded(attempt *a, const sheet_line *line, double si,
                          double resolution);

/* Either may be NULL. If both change one row, there are no values at all. */
void attempt_slip(attempt *a, const slip *first, const slip *second);

typedef enum attempt_precision {
    WORKED_EXACTLY,
    WITH_ROUND_CONSTANTS, /* R = 8.314, and the Ωs to five places */
    TO_FIVE_FIGURES       /* the same, and every named line is rounded */
} attempt_precision;
void attempt_work(attempt *a, attempt_precision m);

/* Whether a mixture's phases keep their right compositions, as in an exercise
 * that gives them. Otherwise each change means a new flash. */
void attempt_keep_phases(attempt *a, bool keep);

/* SI; NaN if the attempt leads nowhere. It follows sheet_restate by itself. */
double attempt_value(attempt *a, const sheet_line *line);
/* Of a row that is a polynomial. */
polynomial attempt_polynomial(attempt *a, const sheet_line *line);

#endif
