/* How far honest rounding can move a line. The book explains it under "Rounding
 * is not a slip".
 *
 *     attempt_give_rounded(a, sheet_find(s, "alpha"), 1.15, 0.005);
 *     double middle = attempt_value(a, line);
 *     double either_way = rounding_of(a, line, 3).spread;
 */
#ifndef ATTEMPT_ROUNDING_H
#define ATTEMPT_ROUNDING_H

#include "attempt/attempt.h"

typedef struct rounding {
    double spread; /* SI, either way */
    /* The line whose rounding counts most, or NULL; and whether it is the terms
     * of that line that count, since they nearly cancel. */
    const sheet_line *worst;
    bool cancels;
} rounding;

/* Each value that was given rounded may be anywhere within its resolution.
 * Every other line on the way, with its terms, R and the Ωs, may have been
 * rounded to so many figures; with 0, they are exact. The rounding of the
 * line's own value is not counted. */
rounding rounding_of(attempt *a, const sheet_line *line, int figures);

#endif
