/* Reads arithmetic as people type it: from paper, a calculator, a spreadsheet,
 * MATLAB or Python. */
#ifndef FORMULA_TYPED_H
#define FORMULA_TYPED_H

#include "formula/formula.h"
#include "support/failure.h"
#include "support/text.h"

enum { LONGEST_EXPRESSION = 4000 };

/* The symbols that a formula may use. */
typedef struct vocabulary {
    int (*slot_of)(const char *name, void *context); /* or -1 */
    void *context;
} vocabulary;

/* `names` is NULL for numbers alone. Some things, such as 1/2(3), are read by
 * the usual rules although the writer may have meant otherwise: a sentence
 * that says so is added to `doubt`, or, if that is NULL, they are refused. */
bool expression_read(formula *f, const char *typed, const vocabulary *names,
                     text *doubt, failure *why);

/* The value; or a failure that names the part of `typed` that has none. */
bool expression_value(const formula *f, const char *typed, const double *values,
                      double *value, failure *why);

/* Bytes start to end of `typed`, in quotes, and shortened if they are many. */
typedef struct excerpt {
    char text[96];
} excerpt;
excerpt scan_excerpt(const char *typed, int start, int end);

#endif
