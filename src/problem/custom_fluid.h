/* A fluid made from a problem's own data, and from a known one if there is one.
 */
#ifndef PROBLEM_CUSTOM_FLUID_H
#define PROBLEM_CUSTOM_FLUID_H

#include "eoslab.h"
#include "support/failure.h"
#include "support/text.h"

typedef enum fluid_constant {
    OWN_TC,
    OWN_PC,
    OWN_OMEGA,
    OWN_VC,
    OWN_A,
    OWN_B,
    OWN_M,
    OWN_CP,
    OWN_COUNT
} fluid_constant;
extern const char *const constant_names[OWN_COUNT];

typedef struct custom_fluid {
    const char *typed[OWN_COUNT]; /* NULL where nothing is given */
} custom_fluid;

/* Whether the data describe a fluid with no need of a known one. */
bool custom_fluid_stand_alone(const custom_fluid *d, const eos_model *model);

/* `f` comes in as a copy of `known`, or with only a name if that is NULL. A
 * formula for Cp lasts as long as the program. `notes` may be NULL. */
bool custom_fluid_apply(const custom_fluid *d, const eos_model *model,
                        const eos_fluid *known, eos_fluid *f, text *notes,
                        failure *why);

#endif
