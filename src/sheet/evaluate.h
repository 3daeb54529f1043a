/* The value of a formula whose symbols stand for lines of a sheet. */
#ifndef SHEET_EVALUATE_H
#define SHEET_EVALUATE_H

#include "sheet/sheet.h"

/* A right formula gives the same in any of these. One with a slip may not. */
typedef enum unit_system {
    UNITS_SI,
    UNITS_BAR_LITRE,
    UNITS_BAR_CM3
} unit_system;

/* The size in SI of the system's unit. */
double unit_system_size(unit_system units, dimension d);
/* SI for a row with energies or amounts in it; otherwise bar and litres. */
unit_system unit_system_of_row(const sheet_row *row);

typedef struct evaluation {
    const sheet *sheet;
    place at; /* of the line being worked */
    unit_system units;
    /* In SI. The symbol is the one that asks for the line. */
    double (*input)(const sheet_line *line, const node *symbol, void *context);
    void *context;
} evaluation;

/* One that reads the right values. */
evaluation evaluation_of_right_values(sheet *s, place at, unit_system units);

/* Of the part under `top`, in the evaluation's units. */
double evaluation_value(const evaluation *e, const formula *f, int top);

#endif
