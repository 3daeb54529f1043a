/* The symbols that units are made of. */
#ifndef UNITS_SYMBOLS_H
#define UNITS_SYMBOLS_H

#include <stddef.h>

#include "units/parse.h"

#define STANDARD_ATMOSPHERE 101325.0

typedef struct unit_symbol {
    const char *name;
    const char *spellings; /* letters only, with a space after each */
    const char *prefixes;  /* those of "mcdhkMG" that it takes */
    powers powers;
    double scale, offset;
} unit_symbol;

const unit_symbol *unit_symbols(size_t *count);

#endif
