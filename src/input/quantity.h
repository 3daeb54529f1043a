/* Numbers with units, in and out. Values are always SI. */
#ifndef INPUT_QUANTITY_H
#define INPUT_QUANTITY_H

#include "input/numeral.h"
#include "input/unit.h"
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

/* For people: "11.7488 bar", or just "11.7488". */
typedef struct shown {
    char text[64];
} shown;
shown show(double si, dimension d);
shown show_number(double si, dimension d);
/* The same for a value per mole of something whose molar mass is M, or 0 if
 * that is not known. It is shown per mass to a user who chose a unit of mass.
 */
shown show_for(double si, dimension d, double M);
shown show_number_for(double si, dimension d, double M);
/* The unit that such a value is shown in. */
unit shown_unit(dimension d, double M);
/* What to write over such numbers: "T/K", "V/(L/mol)". */
shown show_heading(const char *symbol, dimension d, double M);

#endif
