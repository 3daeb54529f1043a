/* Hints, in stages: a reason, the equation, the equation with numbers, and the
 * book's section. `check`, the walk and the labs all give these. */
#ifndef TUTOR_HINT_H
#define TUTOR_HINT_H

#include "tutor/tutor.h"

/* All but `task` may be 0. */
typedef struct hints {
    const task *task; /* with no line, the tutor adds none of its own */
    /* A lab's own hints come first, in place of the tutor's reason. */
    char *const *written;
    size_t written_count;
    const book_section *section; /* in place of the line's own */
    /* The number of a question whose answer the numbers would give away. */
    size_t waits_for;
} hints;

size_t hints_count(const hints *h);
/* "Hint 1 of 4. ...". The first stage is 0. */
void hints_add(const hints *h, size_t stage, text *out);
/* Where the book explains it; or NULL. */
const book_section *hints_section(const hints *h);

/* The line whose formula gives the task's: for a root, the cubic. Or NULL. */
const sheet_line *hint_formula_line(const task *t);

#endif
