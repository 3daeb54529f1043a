/* A student's answer: a number or a sum, then perhaps a unit. It may be a chain
 * such as "Tr = 380/469.7 = 0.809", whose sides must then agree. */
#ifndef TUTOR_ARITHMETIC_H
#define TUTOR_ARITHMETIC_H

#include "formula/typed.h"
#include "units/quantity.h"

/* How an answer was written. */
typedef struct arithmetic {
    formula tree; /* of the first sum, or else of the number */
    char source[LONGEST_EXPRESSION + 1]; /* what the tree's spans refer to */
    int figures;     /* of an answer that is just a number; 0 for a sum */
    char doubt[320]; /* how something unclear in it was read, or "" */
} arithmetic;

bool arithmetic_evaluate(const char *expression, double *value, failure *why);
bool arithmetic_read(const char *string, dimension d, quantity *out,
                     failure *why);
/* With a molar mass M that is not 0, the unit may be per mass. */
bool arithmetic_read_working(const char *string, dimension d, double M,
                             quantity *out, arithmetic *how, failure *why);

#endif
