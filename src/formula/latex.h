/* Reads the book's LaTeX into a tree. A symbol's text is its own LaTeX. */
#ifndef FORMULA_LATEX_H
#define FORMULA_LATEX_H

#include "formula/formula.h"

/* Of an equation it reads the right side, or the left if the right is 0, and
 * stops at a comma. False if that is not plain arithmetic. */
bool formula_read_latex(formula *f, const char *latex);
bool latex_equals_zero(const char *latex);

/* Adds the one symbol that the LaTeX begins with. */
int formula_latex_symbol(formula *f, const char *latex);

#endif
