/* Lines and formulas of a sheet, as text. */
#ifndef SHEET_PRINT_H
#define SHEET_PRINT_H

#include "formula/render.h"
#include "sheet/evaluate.h"

/* "α", "H − H*": the row's quantity, in no particular phase. */
void row_add_symbol(text *out, const sheet *s, const sheet_row *row,
                    notation n);
/* "Z (liquid)", "a_i (methane)". */
void line_add_caption(text *out, const sheet *s, const sheet_line *line,
                      notation n);

/* The part under `top` of a formula whose slots are the sheet's rows. */
void sheet_add_formula(text *out, const sheet *s, const formula *f, int top,
                       notation n);
/* "φ = exp(ln φ)". The row must be a formula. */
void row_add_equation(text *out, sheet *s, const sheet_row *row, notation n);

/* The line's formula with the right numbers in it, in its working units; a
 * polynomial is multiplied out. False,
 * adding nothing, if it has no formula or that has a sum. */
bool line_add_numbers(text *out, sheet *s, const sheet_line *line, notation n);

/* The line's formula, with words of one's own in place of its symbols. */
typedef void symbol_writer(text *out, const sheet_line *input,
                           const node *symbol);
void line_add_formula_with(text *out, const sheet_line *line, notation n,
                           symbol_writer *write);
/* "(70.7 lb)". A lab's own formula may mix any units, so each number has its
 * own; a temperature or pressure is absolute. */
symbol_writer line_add_value_and_unit;

#endif
