#include "support/number.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

number number_rounded(double value, int figures)
{
    number n;
    snprintf(n.digits, sizeof n.digits, "%.*g", figures, value + 0.0);
    char *e = strchr(n.digits, 'e');
    if (!e)
        return n;
    int exponent = (int)strtol(e + 1, NULL, 10);
    if (exponent > 0 && exponent < 7) /* 123460 reads better than 1.2346e5 */
        snprintf(n.digits, sizeof n.digits, "%.0f", strtod(n.digits, NULL));
    else
        snprintf(e, sizeof n.digits - (size_t)(e - n.digits), "e%d", exponent);
    return n;
}

number number_exact(double value)
{
    for (int figures = 15; figures < 17; figures++) {
        number n = number_rounded(value, figures);
        if (strtod(n.digits, NULL) == value)
            return n;
    }
    return number_rounded(value, 17);
}

double number_last_place(double value, int figures)
{
    /* A unit's conversion may leave 100 as 99.99999999999999. */
    const double nudge = 1e-12;
    return pow(10, floor(log10(fabs(value)) + nudge) + 1 - figures);
}

double number_round(double value, int figures)
{
    return strtod(number_rounded(value, figures).digits, NULL);
}
