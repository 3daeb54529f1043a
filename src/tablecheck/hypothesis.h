/* An account of how a table came to be wrong, and how well it fits. */
#ifndef TABLECHECK_HYPOTHESIS_H
#define TABLECHECK_HYPOTHESIS_H

#include "tablecheck/results.h"

enum { MOST_FACTORS = 3, SAMPLE_SIZE = 12 };

typedef struct theory {
    const slip *slips[2];
    /* Rows of the sheet whose values are all off by some factor. */
    const sheet_row *scaled[MOST_FACTORS];
    double factor[MOST_FACTORS];
    /* Set by theories_test. */
    int misses;          /* rows that it does not give */
    closeness closeness; /* in the others */
    double squares;      /* of their errors, each over its slack */
} theory;

/* A few rows that stand for all: the wrong ones first. */
typedef struct sample {
    const results_row *row[SAMPLE_SIZE];
    int count, wrong;
    closeness worst; /* what a row must be, to count as wrong */
} sample;

/* Of the rows that `wanted` marks, or of all the ordinary ones if it is NULL.
 */
sample sample_of(const results *r, const bool *wanted);

void theory_work(results *r, const theory *t, const results_row *row,
                 double *values);
closeness theory_in_row(results *r, const theory *t, const results_row *row);
bool theory_nearly_gives(results *r, const theory *t, const results_row *row);
/* Keeps at the front those that miss at most so many rows, the best first, and
 * returns how many they are. */
size_t theories_test(results *r, theory *all, size_t count, const sample *s,
                     int misses);
/* Higher for a theory whose slips are more often made. */
double theory_weight(const theory *t);

/* Finds the factors that fit best, and tests the theory with them. */
bool theory_fit(results *r, theory *t, const sample *s);

/* Pairs of these slips that might give the sample. The caller frees them. */
theory *likely_pairs(results *r, const theory *singles, size_t count,
                     const sample *s, size_t *found);

#endif
