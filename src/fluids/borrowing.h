/* A user's constants laid over those of a known fluid, which may or may not
 * be the substance that they mean. */
#ifndef FLUIDS_BORROWING_H
#define FLUIDS_BORROWING_H

#include "model.h"
#include "support/text.h"

#define CUSTOM_FLUID "custom fluid"

/* Whether Tc and Pc differ by no more than two handbooks might. */
bool borrowing_fluids_alike(const eos_fluid *a, const eos_fluid *b);

/* `f` is a copy of `known` with some constants changed. Drops from it what no
 * longer suits them; if it has become another substance, f->lender is set. */
void borrowing_settle(eos_fluid *f, const eos_fluid *known);

/* If the fluid has a lender, adds a line that says what it was lent. */
void borrowing_add_note(const eos_fluid *f, const eos_model *model, text *out);

#endif
