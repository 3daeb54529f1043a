/* A fluid made from a problem's own data, and from a known one if there is one.
 */
#ifndef PROBLEM_CUSTOM_FLUID_H
#define PROBLEM_CUSTOM_FLUID_H

#include "eoslab.h"
#include "support/failure.h"
#include "support/text.h"

typedef enum constant {
    OWN_TC,
    OWN_PC,
    OWN_OMEGA,
    OWN_VC,
    OWN_A,
    OWN_B,
    OWN_M,
    OWN_CP,
    OWN_COUNT
} constant;
extern const char *const constant_names[OWN_COUNT];

typedef struct own_data {
    const char *typed[OWN_COUNT]; /* NULL where nothing is given */
} own_data;

/* Whether the data describe a fluid with no need of a known one. */
bool own_data_stand_alone(const own_data *d, const eos_model *model);

/* `f` comes in as a copy of `known`, or with only a name if that is NULL. A
 * formula for Cp lasts as long as the program. `notes` may be NULL. */
bool own_data_apply(const own_data *d, const eos_model *model,
                    const eos_fluid *known, eos_fluid *f, text *notes,
                    failure *why);

#endif
