/* What a lab's own value or formula measures, and the unit to show it in. */
#ifndef SHEET_DIMENSIONS_H
#define SHEET_DIMENSIONS_H

#include "sheet/custom_lines.h"
#include "sheet/line_unit.h"

/* A number with any unit, or none: "25 ft3", "20 F difference". It fills in the
 * line's dimension and unit. False if the string is something else. */
bool literal_read(const char *string, custom_line *line, double *si);

/* Does the same for a formula over the sheet's rows, which must be consistent.
 * `unit` is the one that the lab asks for, or NULL. */
bool formula_measure(sheet *s, const formula *f, const char *unit,
                     custom_line *line, failure *why);

bool dimensions_agree(dimension a, dimension b);
/* The first that has them; DIMENSION_COUNT if none does. */
dimension dimension_with_powers(powers wanted);

#endif
