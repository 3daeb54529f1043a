/* The built-in k_ij. A value belongs to one model and one pair of fluids. */
#ifndef PROBLEM_PUBLISHED_KIJ_H
#define PROBLEM_PUBLISHED_KIJ_H

#include "problem/problem.h"

/* The pairs that have a value already. */
typedef struct pair_set {
    bool has[EOS_MAX_COMPONENTS][EOS_MAX_COMPONENTS];
} pair_set;

/* Sets every pair that is not `given`, and adds it to that set. `notes`, if
 * not NULL, gains a line for each value's source, and one for pairs with none.
 * Fails if the model has no published values at all. */
bool published_kij_use(problem *p, pair_set *given, text *notes, failure *why);

/* For a problem whose k_ij are all 0: a line, if a published one is large. */
void published_kij_add_hint(const problem *p, text *out);

#endif
