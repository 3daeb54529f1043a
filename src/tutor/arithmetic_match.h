/* A student's sum, with the meanings that each of its numbers may have.  */
#ifndef TUTOR_ARITHMETIC_MATCH_H
#define TUTOR_ARITHMETIC_MATCH_H

#include "tutor/arithmetic.h"
#include "tutor/arithmetic_terms.h"

enum { MOST_NUMBERS = 48, MOST_READINGS = 5 };

/* NULL stands for the number just as it was typed. */
typedef struct term_choices {
    const term *of[MOST_READINGS];
    int count;
} term_choices;

typedef struct arithmetic_match {
    formula tree; /* a number's slot is its place in `numbers` */
    term_choices numbers[MOST_NUMBERS + 1];
    int count; /* the one after the last is for a number put in by a change */
    terms known;
    const unit *unit; /* of the answer */
    bool bare;

    /* The readings with which arithmetic_matches last succeeded. */
    const term *chosen[MOST_NUMBERS + 1];
    const unit *chosen_unit;
} arithmetic_match;

/* False if it is too short or too long to compare. Free s->known.all. */
bool arithmetic_match_open(arithmetic_match *s, sheet *of, attempt *own,
                           const sheet_line *line, const quantity *answer,
                           const formula *typed);

/* 1, 2, 0.5, 1000 and such, which need no meaning. */
bool arithmetic_is_plain_number(const node *number);
/* Its likeliest meaning, or NULL. */
const term *arithmetic_term_at(const arithmetic_match *s, int at);

/* Whether f, which is the sum or a changed copy of it, is the line's formula.
 */
bool arithmetic_matches(arithmetic_match *s, const formula *f);
/* Whether it is that, times some constant. */
bool arithmetic_matches_in_proportion(arithmetic_match *s, const formula *f);

#endif
