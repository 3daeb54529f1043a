/* The units that a line is worked in. A calculator that is given the numbers
 * shown must come to the result shown, whatever units the user has chosen. */
#ifndef SHEET_WORKING_UNITS_H
#define SHEET_WORKING_UNITS_H

#include "sheet/evaluate.h"
#include "units/quantity.h"

typedef struct line_working {
    sheet *sheet;
    const sheet_line *line;
    enum {
        IN_USUAL,    /* see unit_system_of_row */
        IN_COHERENT, /* see unit_coherent */
        IN_SHOWN     /* the same, but for the energy, if no P, V or a appears */
    } units;
} line_working;

line_working line_working_of(sheet *s, const sheet_line *line);
/* The number that stands for a symbol; the context is a worked_line. */
formula_outside line_working_number;

/* "500 K = 226.85 °C": what the working gives, then the same in the chosen unit
 * if that differs. */
shown line_result(sheet *s, const sheet_line *line);

#endif
