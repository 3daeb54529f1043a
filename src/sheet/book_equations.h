/* The book's numbered equations and sections, extracted when it is built. */
#ifndef SHEET_BOOK_EQUATIONS_H
#define SHEET_BOOK_EQUATIONS_H

#include <stddef.h>

typedef struct book_section {
    const char *label, *number, *title;
} book_section;

typedef struct equation {
    const char *label, *number;
    const book_section *section;
    const char *latex;
    const char *function, *place, *code; /* all "" if it has no code */
} equation;

const equation *book_equations(size_t *count);

/* The number of the equation or section with this label, or NULL. */
const char *book_number_of(const char *label);

/* The label must exist. */
const equation *book_equation_labelled(const char *label);
const book_section *book_section_labelled(const char *label);

#endif
