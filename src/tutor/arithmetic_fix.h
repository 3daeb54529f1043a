/* The changes that might turn a student's sum into the right formula. Each
 * tries all of its kind, and on success adds the words for it. */
#ifndef TUTOR_ARITHMETIC_FIX_H
#define TUTOR_ARITHMETIC_FIX_H

#include "tutor/arithmetic_match.h"

typedef struct mending {
    sum sum;
    const sheet *sheet;
    const char *source;
    formula trial;
    text *out;
    bool is_earlier; /* what differs is the value of an earlier line */
} mending;

typedef bool mend(mending *m);

/* In mend_numbers.c. */
mend mend_units, mend_strange_number, mend_known_number, mend_omission;
/* In mend_form.c. */
mend mend_operators, mend_powers, mend_brackets, mend_surplus;

/* Starts a change, to a fresh copy of the sum. */
formula *mending_begin(mending *m);
/* Adds the words for a change that has worked, and returns true. */
bool mending_say(mending *m, const char *format, ...)
    __attribute__((format(printf, 2, 3)));
/* That part of the sum as it was typed; with what is before it if the same
 * text stands elsewhere too. */
typedef struct quotation {
    char text[2 * sizeof(excerpt) + 16];
} quotation;
quotation mending_quote(const mending *m, int at);

#endif
