/* Formulas and names that more than one substance answers to. */
#ifndef FLUIDS_ISOMERS_H
#define FLUIDS_ISOMERS_H

#include "fluid.h"
#include "support/text.h"

/* `word` was taken for the fluid. If it could have meant another substance,
 * whether or not the kit has that one, adds a line that says so. */
void isomers_add_note(const char *word, const eos_fluid *f, text *notes);

#endif
