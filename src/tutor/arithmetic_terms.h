/* What the numbers in a student's sum may stand for: the lines of the sheet and
 * the parts of their formulas, in any unit.
 *
 * Each is worked for the real problem and for a few others, in which the givens
 * are a little different. A sum is the line's formula, however it is arranged,
 * if its numbers have meanings with which it is right in all of them. */
#ifndef TUTOR_ARITHMETIC_TERMS_H
#define TUTOR_ARITHMETIC_TERMS_H

#include "attempt/attempt.h"

enum { WORLDS = 4 }; /* the first is the real one */

typedef struct term {
    const sheet_line *line;
    int part;         /* of the line's formula; NO_NODE for the line itself */
    int depth;        /* 1 if it is in the formula that was asked for */
    const char *unit; /* "" if it has none, or none with a name */
    bool has_offset;  /* as °C has */
    double value[WORLDS];
} term;

typedef struct terms {
    term *all; /* nearest first */
    size_t count;
    double right[WORLDS]; /* of the line asked for, in SI */
} terms;

/* The attempt holds the student's own earlier values. Free m->all. */
void terms_find(terms *m, sheet *s, attempt *a, const sheet_line *line);

/* Whether the number is that value, in the figures that were typed. */
bool term_fits(const term *m, const node *number);
bool terms_are_one_thing(const term *a, const term *b);
/* "Tc", "1 − √Tr". */
void term_add_name(text *out, const sheet *s, const term *m);

#endif
