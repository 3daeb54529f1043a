/* Typed arithmetic, with the many ways of writing each sign reduced to one:
 * − and – become -, ** and .^ become ^, and 10⁻⁴ becomes 10^(-4). */
#ifndef FORMULA_RESPELL_H
#define FORMULA_RESPELL_H

#include "support/text.h"

/* Signs that ASCII lacks. A cross is not quite a star: see typed.c. */
enum { SIGN_CROSS = 1, SIGN_DOT, SIGN_RAISED, SIGN_ROOT, SIGN_CUBE_ROOT };

typedef struct respelt {
    text plain;
    int *from; /* for each byte of plain, and its end: the place as typed */
} respelt;

void respell(respelt *s, const char *typed);
void respelt_free(respelt *s);

#endif
