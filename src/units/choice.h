/* The units that a user has chosen to be shown, as with --units kPa,C,kg. */
#ifndef UNITS_CHOICE_H
#define UNITS_CHOICE_H

#include "support/failure.h"
#include "units/unit.h"

/* Replaces any earlier choice. Units of temperature, pressure, mass, amount,
 * volume and energy settle those that are made from them. */
bool units_choose(const char *list, failure *why);
/* Sets the choice aside, or takes it up; returns whether it was in force. */
bool units_apply(bool in_force);
bool units_are_chosen(void);

/* A lab sets its own units, or the usual ones if the list is NULL, until the
 * user's are given back. One of its questions may then prefer another unit. */
bool units_borrow(const char *list, failure *why);
void units_prefer(dimension d, const composed_unit *u);
void units_give_back(void);

/* NULL where the usual unit stands. */
const unit *unit_chosen(dimension d);
/* The chosen or the usual unit. A quantity per mole is per mass if the user
 * wants that and the molar mass M is not 0; its scale is still to SI per mole.
 */
unit shown_unit(dimension d, double M);
bool shown_per_mass(dimension d);
bool shown_anything_per_mass(void);

/* Units in which any formula of P, V, T and R holds as it stands: temperature
 * and pressure are absolute, and an energy is a pressure times a volume. */
unit unit_coherent(dimension d);

#endif
