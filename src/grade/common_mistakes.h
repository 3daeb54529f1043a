/* How many students made each mistake. */
#ifndef GRADE_COMMON_MISTAKES_H
#define GRADE_COMMON_MISTAKES_H

#include "work/read.h"

typedef struct mistake_counts {
    struct mistake_counts_line *lines;
    size_t count;
} mistake_counts;

/* Earlier tries count too. A student counts once for each mistake, however
 * often they made it, if all their assignments are added one after another. */
void mistake_counts_add(mistake_counts *t, size_t student, const assignment *p,
                        const work *w);
/* Lists the commonest, and empties the tally. */
void mistake_counts_end(mistake_counts *t, text *out);

#endif
