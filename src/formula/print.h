/* A tree as text: in symbols, or with the numbers put in. */
#ifndef FORMULA_PRINT_H
#define FORMULA_PRINT_H

#include "formula/formula.h"
#include "formula/render.h"

typedef struct printing {
    notation notation;
    bool pure; /* leave out the subscript i */
    /* Gives each symbol's number, which is printed to five figures. If this is
     * NULL, a symbol's text is taken to be LaTeX. */
    formula_outside *number;
    void *context;
    /* Or else this may add each symbol's LaTeX, in place of its text. */
    void (*symbol)(text *latex, const node *symbol, void *context);
} printing;

/* Prints the part under `at`, with only the brackets that it needs. */
void formula_print(text *out, const formula *f, int at, const printing *how);

#endif
