/* The tutor's hints, one kind at a time. tutor.h gives them in stages. */
#ifndef TUTOR_HINT_H
#define TUTOR_HINT_H

#include "tutor/tutor.h"

typedef enum hint_kind {
    HINT_REASON,
    HINT_EQUATION,
    HINT_NUMBERS,
    HINT_BOOK,
    HINT_KINDS
} hint_kind;

bool hint_exists(const task *t, hint_kind kind);
void hint_add(const task *t, hint_kind kind, text *out);

/* The line whose formula gives the task's: for a root, the cubic. Or NULL. */
const sheet_line *hint_formula_line(const task *t);
/* Where the book explains the task's line; NULL for a lab's own. */
const book_section *hint_section(const task *t);
void hint_add_section(const book_section *section, text *out);

#endif
