/* How many students made each mistake. */
#ifndef GRADE_COMMON_MISTAKES_H
#define GRADE_COMMON_MISTAKES_H

#include "work/read.h"

typedef struct tally {
    struct tally_line *lines;
    size_t count;
} tally;

/* Earlier tries count too. A student counts once for each mistake, however
 * often they made it, if all their papers are added one after another. */
void tally_add(tally *t, size_t student, const paper *p, const work *w);
/* Lists the commonest, and empties the tally. */
void tally_end(tally *t, text *out);

#endif
