/* The changes that might turn a student's sum into the right formula. Each
 * tries all of its kind, and on success adds the words for it. */
#ifndef TUTOR_ARITHMETIC_FIX_H
#define TUTOR_ARITHMETIC_FIX_H

#include "tutor/arithmetic_match.h"

typedef struct arithmetic_fix {
    arithmetic_match match;
    const sheet *sheet;
    const char *source;
    formula trial;
    text *out;
    bool is_earlier; /* what differs is the value of an earlier line */
} arithmetic_fix;

typedef bool arithmetic_fixer(arithmetic_fix *m);

/* In arithmetic_fix_number.c. */
arithmetic_fixer arithmetic_fix_units, arithmetic_fix_strange_number,
    arithmetic_fix_known_number, arithmetic_fix_omission;
/* In arithmetic_fix_form.c. */
arithmetic_fixer arithmetic_fix_operators, arithmetic_fix_powers,
    arithmetic_fix_brackets, arithmetic_fix_surplus;

/* Starts a change, to a fresh copy of the sum. */
formula *arithmetic_fix_begin(arithmetic_fix *m);
/* Adds the words for a change that has worked, and returns true. */
bool arithmetic_fix_say(arithmetic_fix *m, const char *format, ...)
    __attribute__((format(printf, 2, 3)));
/* That part of the sum as it was typed; with what is before it if the same
 * text stands elsewhere too. */
typedef struct quotation {
    char text[2 * sizeof(excerpt) + 16];
} quotation;
quotation arithmetic_fix_quote(const arithmetic_fix *m, int at);

#endif
