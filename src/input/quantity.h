/* Numbers with units, in and out. Values are always SI. */
#ifndef INPUT_QUANTITY_H
#define INPUT_QUANTITY_H

#include "input/numeral.h"
#include "input/unit_choice.h"
#include "support/failure.h"

typedef struct quantity {
    double si;
    const unit *unit;
    bool bare; /* no unit was written */
} quantity;

/* `bare` is the unit of a number that has none. */
bool quantity_read_as(const char *string, const unit *bare, decimal_mark mark,
                      quantity *out, failure *why);
/* `what` names the value in a message. */
bool quantity_read(const char *what, const char *string, dimension d,
                   double *si, failure *why);
/* The same for a fluid of molar mass M, if not 0: the value may be per mass. */
bool quantity_read_for(const char *what, const char *string, dimension d,
                       double M, double *si, failure *why);
/* A value whose unit tells which of two things it is, as with a flow of mass or
 * of moles: see out->unit->dimension. A bare number is of the first. */
bool quantity_read_either(const char *what, const char *string, dimension first,
                          dimension second, quantity *out, failure *why);

/* Whether it is a number with no unit. */
bool quantity_is_bare(const char *string);

/* For people, in the unit that they chose: "11.7488 bar", or just "11.7488". */
typedef struct shown {
    char text[96];
} shown;
shown show(double si, dimension d);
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
char *typed_in_shown_unit(const char *typed, bool bare, dimension d);

#endif
