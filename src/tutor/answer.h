/* The values that a student has given so far, for lines of one sheet. */
#ifndef TUTOR_ANSWER_H
#define TUTOR_ANSWER_H

#include "attempt/attempt.h"

/* Relative: what a unit's conversion leaves of a typed number. */
#define SAME_NUMBER 1e-12

/* A value with fewer is taken to have dropped final zeros. */
enum { ANSWER_LEAST_FIGURES = 3 };

/* A value as it was typed. */
typedef struct answer {
    const sheet_line *line;
    quantity value;
    int figures;     /* 0 if it was worked out from a sum */
    bool is_told;    /* the question printed it, so nobody had to work it */
    bool is_rounded; /* not right, but only by rounding: see closeness.h */
} answer;

/* With as many figures as it takes to write the number. */
answer answer_of(const sheet_line *line, const quantity *value);
/* The student has been asked for this line, and has no value for it: NaN. */
answer answer_unknown(const sheet_line *line);
/* Half a unit in its last figure, in SI; three figures are assumed at least. */
double answer_resolution(const answer *c);

typedef struct answer_set {
    answer of[256];
    size_t count;
} answer_set;

/* When it is full, the oldest is forgotten. */
void answer_set_put(answer_set *own, const answer *c);
const answer *answer_set_find(const answer_set *own,
                              const sheet_line *line); /* or NULL */

/* An attempt that goes on from them, in every line but this one. */
attempt *answer_set_attempt(sheet *s, const answer_set *own,
                            const sheet_line *except);
/* One that goes on from the told values alone. */
attempt *answer_set_told_attempt(sheet *s, const answer_set *own);
/* As sheet_upstream, but it stops short of the told lines. */
bool *answer_set_upstream(const answer_set *own, const sheet_line *line);

#endif
