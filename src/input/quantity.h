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

/* For people, in the usual unit: "11.7488 bar", or just "11.7488". */
typedef struct shown {
    char text[64];
} shown;
shown show(double si, dimension d);
shown show_number(double si, dimension d);

#endif
