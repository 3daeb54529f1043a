/* A lab's own lines, added at the foot of an open sheet. Attempts and slips
 * treat them like any other. Such a sheet must not be restated. */
#ifndef SHEET_CUSTOM_LINES_H
#define SHEET_CUSTOM_LINES_H

#include "sheet/sheet.h"

typedef struct custom_line {
    const char *name;
    bool is_minor; /* it has a name only in formulas */
    dimension dimension;
    bool is_fugacity;
    composed_unit unit; /* to show it in; none if its scale is 0 */
} custom_line;

/* For a copy of the line, under that name. */
custom_line custom_line_like(const sheet_line *line, const char *name);

/* Call first, while nothing points at the sheet's lines. */
void custom_lines_make_room(sheet *s);

/* Each gives NULL if the sheet is full. A value that is not `given` is one for
 * the student to find. A formula's slots are rows that have one line each. */
const sheet_line *custom_line_add_value(sheet *s, const custom_line *spec,
                                        double si, bool given, failure *why);
const sheet_line *custom_line_add_formula(sheet *s, const custom_line *spec,
                                          const formula *tree, failure *why);
/* A row of one line, with the value of another line under another name. */
const sheet_line *custom_line_add_alias(sheet *s, const sheet_line *line,
                                        const char *name, failure *why);

bool line_is_custom(const sheet_line *line);
/* NULL if it is the book's line, or has no unit of its own. */
const composed_unit *custom_line_unit(const sheet_line *line);

#endif
