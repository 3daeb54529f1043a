/* An account of how a table came to be wrong, and how well it fits. */
#ifndef TABLECHECK_HYPOTHESIS_H
#define TABLECHECK_HYPOTHESIS_H

#include "tablecheck/results.h"

enum { MOST_FACTORS = 3, SAMPLE_SIZE = 12 };

typedef struct hypothesis {
    const slip *slips[2];
    /* Rows of the sheet whose values are all off by some factor. */
    const sheet_row *scaled[MOST_FACTORS];
    double factor[MOST_FACTORS];
    /* Set by hypotheses_test. */
    int misses;          /* rows that it does not give */
    closeness closeness; /* in the others */
    double squares;      /* of their errors, each over its slack */
} hypothesis;

/* A few rows that stand for all: the wrong ones first. */
typedef struct row_sample {
    const results_row *row[SAMPLE_SIZE];
    int count, wrong;
    closeness worst; /* what a row must be, to count as wrong */
} row_sample;

/* Of the rows that `wanted` marks, or of all the ordinary ones if it is NULL.
 */
row_sample row_sample_of(const results *r, const bool *wanted);

void hypothesis_work(results *r, const hypothesis *t, const results_row *row,
                     double *values);
closeness hypothesis_in_row(results *r, const hypothesis *t,
                            const results_row *row);
bool hypothesis_nearly_gives(results *r, const hypothesis *t,
                             const results_row *row);
/* Keeps at the front those that miss at most so many rows, the best first, and
 * returns how many they are. */
size_t hypotheses_test(results *r, hypothesis *all, size_t count,
                       const row_sample *s, int misses);
/* Higher for a hypothesis whose slips are more often made. */
double hypothesis_weight(const hypothesis *t);

/* Finds the factors that fit best, and tests the hypothesis with them. */
bool hypothesis_fit(results *r, hypothesis *t, const row_sample *s);

/* Pairs of these slips that might give the sample. The caller frees them. */
hypothesis *search_likely_pairs(results *r, const hypothesis *singles,
                                size_t count, const row_sample *s,
                                size_t *found);

#endif
