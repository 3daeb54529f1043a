/* A line's formula, with words of one's own in place of its symbols. */
#ifndef TUTOR_FORMULA_WORDS_H
#define TUTOR_FORMULA_WORDS_H

#include "sheet/print.h"

typedef void symbol_writer(text *out, const sheet_line *input,
                           const node *symbol);

void formula_add_with(text *out, const sheet_line *line, notation n,
                      symbol_writer *write);

/* "(70.7 lb)". A lab's own formula may mix any units, so each number has its
 * own; a temperature or pressure is absolute. */
symbol_writer add_value_and_unit;

#endif
