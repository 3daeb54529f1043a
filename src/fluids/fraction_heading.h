/* Headings of mole fractions, as papers and data banks word them. */
#ifndef FLUIDS_FRACTION_HEADING_H
#define FLUIDS_FRACTION_HEADING_H

#include "model.h"

typedef struct fraction_heading {
    bool of_vapour, in_percent;
    int component; /* 0 or 1 */
    bool names_fluid, has_number;
} fraction_heading;

/* Understands "x (decane)", "y₁ / mol %" and "Mole fraction of CO2 (Liquid)".
 * False for a mass fraction, or a fluid that is not one of the pair. */
bool fraction_heading_read(const char *cell, const eos_system *pair,
                           fraction_heading *out);

#endif
