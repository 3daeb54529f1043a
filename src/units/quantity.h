/* Reading numbers with units. Values are always SI. */
#ifndef UNITS_QUANTITY_H
#define UNITS_QUANTITY_H

#include "support/failure.h"
#include "support/numeral.h"
#include "units/show.h"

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

#endif
