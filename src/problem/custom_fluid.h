/* A fluid made from a problem's own data, and from a known one if there is one.
 * Only the inputs that are per fluid count, and each is then one value. */
#ifndef PROBLEM_CUSTOM_FLUID_H
#define PROBLEM_CUSTOM_FLUID_H

#include "eoslab.h"
#include "problem/inputs.h"
#include "support/failure.h"
#include "support/text.h"

/* Whether the data describe a fluid with no need of a known one. */
bool custom_fluid_stand_alone(const problem_inputs *d, const eos_model *model);

/* `f` comes in as a copy of `known`, or with only a name if that is NULL. A
 * formula for Cp lasts as long as the program. `notes` may be NULL. */
bool custom_fluid_apply(const problem_inputs *d, const eos_model *model,
                        const eos_fluid *known, eos_fluid *f, text *notes,
                        failure *why);

#endif
