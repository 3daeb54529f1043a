#include "tablecheck/cell.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "support/memory.h"
#include "support/number.h"
#include "support/words.h"

/* Relative: a smaller imaginary part is a root finder's rounding. */
#define LEAST_IMAGINARY 1e-7

/* What programs and spreadsheets write where they have no number. */
static bool is_blank(const char *s)
{
    static const char *const words[] = {
        "",         "nan",       "na",       "n/a",      "<na>", "inf",
        "infinity", "—",         "–",        "none",     "null", "[]",
        "nan+nani", "<missing>", "nan(ind)", "undefined"};
    s += strspn(s, "+-");
    for (size_t i = 0; i < COUNT_OF(words); i++)
        if (strcasecmp(s, words[i]) == 0)
            return true;
    return *s == '#' || string_starts_with(s, "Err:");
}

/* Past the opening of (0.8+0j), [0.8] or np.float64(0.8). */
static size_t opening_length(const char *s)
{
    const char *open = strchr(s, '(');
    if (open && string_starts_with(s, "np."))
        return (size_t)(open + 1 - s);
    return *s == '(' || *s == '[';
}

/* Cuts such a cell, or 0.8+0i, down to its real part. */
static char *real_part(char *s, decimal_mark mark, bool *is_complex)
{
    numeral real, imaginary;
    size_t opening = opening_length(s);
    if (opening && strchr(")]", s[strlen(s) - 1])) {
        s[strlen(s) - 1] = '\0';
        s += opening;
    }
    if (!numeral_read(s, mark, &real))
        return s;
    const char *sign = real.end + strspn(real.end, " ");
    if (*sign && strchr("+-", *sign) &&
        numeral_read(sign + 1 + strspn(sign + 1, " "), mark, &imaginary) &&
        (strcmp(imaginary.end, "i") == 0 || strcmp(imaginary.end, "j") == 0)) {
        *is_complex =
            fabs(imaginary.value) > LEAST_IMAGINARY * fabs(real.value);
        s[real.end - s] = '\0';
    }
    return s;
}

/* Zero has no figures, so 0.0000e+06 goes by its decimals and exponent. */
static double last_place(const char *s, const numeral *n)
{
    if (n->value != 0)
        return number_last_place(n->value, n->figures);
    const char *e = strpbrk(s, "eE");
    double exponent = e && e < n->end ? (double)strtol(e + 1, NULL, 10) : 0;
    return pow(10, fmin(exponent, DBL_MAX_10_EXP) - n->decimals);
}

bool cell_read(const char *cell, const unit *bare, decimal_mark mark,
               cell_number *out, failure *why)
{
    *out = (cell_number){.value = {NAN, bare, true}};
    if (is_blank(cell))
        return true;
    char *copy = memory_copy_string(cell);
    const char *s = real_part(copy, mark, &out->is_complex);
    numeral n;
    bool ok = quantity_read_as(s, bare, mark, &out->value, why);
    if (ok && numeral_read(s, mark, &n)) {
        out->figures = n.figures;
        out->decimals = n.decimals;
        out->last_place = last_place(s, &n);
        out->ends_round = n.decimals == 0 ||
                          fmod(round(fabs(n.value) / out->last_place), 5) == 0;
    }
    free(copy);
    return ok;
}

bool cell_starts_with_number(const char *cell, decimal_mark mark, numeral *out)
{
    return numeral_read(cell + opening_length(cell), mark, out);
}
