/* Kinds of quantity, and their units. */
#ifndef UNITS_UNIT_H
#define UNITS_UNIT_H

#include <stddef.h>

#include "units/parse.h"

typedef enum dimension {
    PURE_NUMBER,
    COEFFICIENT, /* of a fit: a pure number, shown with all its figures */
    PERCENTAGE,
    TEMPERATURE,
    PRESSURE,
    MOLAR_VOLUME,
    ATTRACTION,
    MOLAR_ENERGY,
    MOLAR_ENTROPY,
    MOLAR_MASS,
    RK_ATTRACTION, /* the a of a/√T */
    SPECIFIC_VOLUME,
    SPECIFIC_ENERGY,
    SPECIFIC_ENTROPY,
    MASS_DENSITY,
    MOLAR_DENSITY,
    TOTAL_MASS,
    TOTAL_MOLES,
    TOTAL_VOLUME,
    TOTAL_ENERGY,
    MASS_FLOW,
    MOLAR_FLOW,
    ENERGY_FLOW,
    SPEED,
    JOULE_THOMSON,
    TEMPERATURE_CHANGE, /* a difference: 1 °C is 1 K, and no pressure is gauge
                         */
    PRESSURE_CHANGE,
    LENGTH, /* this and the rest serve a lab's own lines */
    AREA,
    DURATION,
    VOLUME_FLOW,
    TOTAL_ENTROPY,
    DIMENSION_COUNT
} dimension;

typedef struct unit {
    dimension dimension;
    const char *name;
    double scale, offset; /* SI = (number + offset) * scale */
} unit;

/* "a pressure". */
const char *dimension_name(dimension d);
powers dimension_powers(dimension d);
/* A plain number, a coefficient or a percentage. */
bool dimension_is_number(dimension d);
/* Whether a calculation per mole, in T, P, V, a and energies, has no use for
 * it: a mass, a density, a whole amount, a rate. */
bool dimension_is_beyond_molar(dimension d);

/* The common units, which are those that messages list. */
const unit *unit_list(size_t *count);
/* The unit of bare numbers, and of text for people: K, bar, L/mol. */
const unit *unit_usual(dimension d);
const unit *unit_si(dimension d);

/* A common unit or one composed of parts, which then lasts as long as the
 * program; or NULL. Given a molar mass M that is not 0, a unit per mass serves
 * for a quantity per mole. */
const unit *unit_named(dimension d, const char *spelling);
const unit *unit_named_for(dimension d, const char *spelling, double M);

/* Under its own name: m³/kmol, where unit_named would give L/mol. */
bool unit_as_spelt(dimension d, const char *spelling, composed_unit *out);
bool unit_equals(const unit *a, const unit *b);

/* The same quantity per unit of mass; `d` itself if there is none. */
dimension dimension_per_mass(dimension d);

double unit_to_si(const unit *u, double number);
double unit_from_si(const unit *u, double si);
double unit_in_usual(double si, dimension d);

#endif
