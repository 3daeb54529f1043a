/* The values that a student has given so far, for lines of one sheet. */
#ifndef TUTOR_ANSWER_H
#define TUTOR_ANSWER_H

#include "attempt/attempt.h"

/* A value as it was typed. */
typedef struct claim {
    const sheet_line *line;
    quantity value;
    int figures; /* 0 if it was worked out from a sum */
} claim;

/* With as many figures as it takes to write the number. */
claim claim_of(const sheet_line *line, const quantity *value);
/* The student has been asked for this line, and has no value for it: NaN. */
claim claim_unknown(const sheet_line *line);
/* Half a unit in its last figure, in SI; three figures are assumed at least. */
double claim_resolution(const claim *c);

typedef struct own_values {
    claim of[128];
    size_t count;
} own_values;

/* When it is full, the oldest is forgotten. */
void own_values_set(own_values *own, const claim *c);
const claim *own_value(const own_values *own,
                       const sheet_line *line); /* or NULL */

/* An attempt that goes on from them, in every line but this one. */
attempt *attempt_from(sheet *s, const own_values *own,
                      const sheet_line *except);

#endif
