/* Values for people, in the units that they chose. */
#ifndef UNITS_SHOW_H
#define UNITS_SHOW_H

#include "formula/render.h"
#include "units/choice.h"

/* "11.7488 bar", or just "11.7488". */
typedef struct shown {
    char text[96];
} shown;
shown show_quantity(double si, dimension d);
shown show_number(double si, dimension d);
/* The same for a value per mole of something whose molar mass is M, or 0 if
 * that is not known. It is shown per mass to a user who chose a unit of mass.
 */
shown show_for(double si, dimension d, double M);
shown show_number_for(double si, dimension d, double M);
/* What to write over such numbers: "T/K", "V/(L/mol)". */
shown show_heading(const char *symbol, dimension d, double M);

/* For printf: "%.1f %s". */
double shown_value(double si, dimension d);
const char *shown_name(dimension d);
shown show_figures(double si, dimension d, int figures);
shown show_in(double si, unit u);
shown show_number_in(double si, unit u);
shown show_heading_in(const char *symbol, unit u);
/* Whether the unit shown is not that of a bare number. */
bool shown_unusually(dimension d);
/* What was typed at a prompt that names the unit shown: a bare number or sum
 * gains that unit. The caller frees it. */
char *shown_unit_added(const char *typed, bool bare, dimension d);

/* For formulas on this terminal. */
notation show_notation(void);

#endif
