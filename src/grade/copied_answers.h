/* Whether a student's numbers fit somebody else's variant of a lab. */
#ifndef GRADE_COPIED_ANSWERS_H
#define GRADE_COPIED_ANSWERS_H

#include "work/read.h"

/* The right values of one variant, in SI; NaN where the answer is no number. */
typedef struct variant_key {
    double value[MOST_QUESTIONS];
} variant_key;
variant_key variant_key_of(const assignment *p);

/* The index of the key that the answers fit clearly better than their own
 * assignment's, and how many fit it; `count` if there is none. One wrong number
 * may fit some variant by chance, so that is not enough unless all the rest
 * fit. */
size_t copied_answers_find(const assignment *p, const work *w,
                           const variant_key *keys, size_t count,
                           size_t *fitting);

#endif
