/* A student's sum, with the meanings that each of its numbers may have.  */
#ifndef TUTOR_ARITHMETIC_MATCH_H
#define TUTOR_ARITHMETIC_MATCH_H

#include "tutor/arithmetic.h"
#include "tutor/arithmetic_terms.h"

enum { MOST_NUMBERS = 48, MOST_READINGS = 5 };

/* NULL stands for the number just as it was typed. */
typedef struct readings {
    const meaning *of[MOST_READINGS];
    int count;
} readings;

typedef struct sum {
    formula tree; /* a number's slot is its place in `numbers` */
    readings numbers[MOST_NUMBERS + 1];
    int count; /* the one after the last is for a number put in by a change */
    meanings known;
    const unit *unit; /* of the answer */
    bool bare;

    /* The readings with which sum_is_formula last succeeded. */
    const meaning *chosen[MOST_NUMBERS + 1];
    const unit *chosen_unit;
} sum;

/* False if it is too short or too long to compare. Free s->known.all. */
bool sum_open(sum *s, sheet *of, attempt *own, const sheet_line *line,
              const quantity *answer, const formula *typed);

/* 1, 2, 0.5, 1000 and such, which need no meaning. */
bool number_is_plain(const node *number);
/* Its likeliest meaning, or NULL. */
const meaning *sum_meaning_at(const sum *s, int at);

/* Whether f, which is the sum or a changed copy of it, is the line's formula.
 */
bool sum_is_formula(sum *s, const formula *f);
/* Whether it is that, times some constant. */
bool sum_is_in_proportion(sum *s, const formula *f);

#endif
