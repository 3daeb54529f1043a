/* The cubic of a worksheet, multiplied out. With a slip in it, it may be any
 * polynomial, and its roots may be anywhere. */
#ifndef SHEET_POLYNOMIAL_H
#define SHEET_POLYNOMIAL_H

#include "sheet/evaluate.h"

enum { MOST_DEGREE = 6 };

typedef struct polynomial {
    int degree;                /* -1 if the formula is not a polynomial */
    double c[MOST_DEGREE + 1]; /* c[k] multiplies Z^k */
} polynomial;

/* The symbol that has no slot is Z. */
polynomial polynomial_of(const evaluation *e, const formula *f, int top);

polynomial polynomial_of_line(sheet *s, const sheet_line *line);

/* The power of Z whose coefficient the row is; -1 for any other row. */
int polynomial_power_of(const sheet_row *row);
/* The polynomial's line, for such a row. */
const sheet_line *polynomial_under(const sheet_line *coefficient);
/* NaN for the leading one, which nobody works out. */
double polynomial_coefficient(const polynomial *p, const sheet_line *line);

/* Those above `low`, in ascending order; returns how many. */
size_t polynomial_roots(const polynomial *p, double low,
                        double roots[MOST_DEGREE]);

#endif
