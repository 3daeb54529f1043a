/* The unit that a line's value is read and shown in. */
#ifndef SHEET_LINE_UNIT_H
#define SHEET_LINE_UNIT_H

#include "sheet/sheet.h"

/* Of the fluid or the phase that the line is about; 0 if that is not known, and
 * for a line about one component of several. */
double line_molar_mass(const sheet_line *line);

/* The unit that the user chose, as for shown_unit; but no gauge reads a
 * fugacity. */
unit line_shown_unit(const sheet_line *line, double M);
shown line_show(const sheet_line *line, double si);

/* The one that suits the line in a lab, where it may have its own. */
composed_unit line_unit(const sheet_line *line);
/* The named one, unless the name is NULL. A unit per mass serves for a line per
 * mole. */
bool line_unit_named(const sheet_line *line, const char *name,
                     composed_unit *out, failure *why);

/* A unit that keeps its spelling. The word "difference" after it changes *d. */
bool unit_read_composed(const char *spelling, dimension *d, composed_unit *out);
bool unit_refuse(const char *name, dimension d, failure *why);
composed_unit unit_as_composed(unit u);
shown show_composed(double si, dimension d, const composed_unit *u);

/* A change of temperature for a temperature, and likewise for a pressure;
 * otherwise d itself. */
dimension dimension_of_difference(dimension d);
bool dimension_is_difference(dimension d);

#endif
