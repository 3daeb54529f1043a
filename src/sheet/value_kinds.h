/* What sort of value a line holds. The book's word for VALUE_MOLAR_MASS is
 * molar-mass. */
#ifndef SHEET_VALUE_KINDS_H
#define SHEET_VALUE_KINDS_H

#include "units/unit.h"

typedef enum value_kind_name {
    VALUE_NUMBER,
    VALUE_SIGNED,
    VALUE_ROOT,
    VALUE_LOGARITHM,
    VALUE_FRACTION,
    VALUE_PERCENTAGE,
    VALUE_COEFFICIENT,
    VALUE_TEMPERATURE,
    VALUE_PRESSURE,
    VALUE_FUGACITY, /* a pressure that no gauge reads */
    VALUE_TENSION,
    VALUE_VOLUME,
    VALUE_VOLUME_SLOPE,
    VALUE_ATTRACTION,
    VALUE_ATTRACTION_SLOPE,
    VALUE_ENERGY,
    VALUE_POTENTIAL,
    VALUE_ENTROPY,
    VALUE_CHANGE,
    VALUE_ENTROPY_CHANGE,
    VALUE_MOLAR_MASS,
    VALUE_RK_ATTRACTION,
    VALUE_SPECIFIC_VOLUME,
    VALUE_DENSITY,
    VALUE_MOLAR_DENSITY,
    VALUE_MASS,
    VALUE_MOLES,
    VALUE_TOTAL_VOLUME,
    VALUE_TOTAL_ENERGY,
    VALUE_MASS_FLOW,
    VALUE_MOLAR_FLOW,
    VALUE_POWER,
    VALUE_SPEED,
    VALUE_JOULE_THOMSON,
    VALUE_CUSTOM, /* of a lab's own line, which brings its dimension */
    VALUE_KIND_COUNT
} value_kind_name;

typedef struct value_kind {
    dimension dimension;
    enum { EITHER_SIGN, POSITIVE, ABOVE_B } range; /* that is physical */
    /* One that passes through zero cannot be marked by ratio alone. */
    enum {
        NO_SLACK,
        SLACK_OF_LN,
        SLACK_OF_MU,
        SLACK_OF_S,
        SLACK_OF_FRACTION
    } slack;
} value_kind;

extern const value_kind value_kinds[VALUE_KIND_COUNT];

#endif
