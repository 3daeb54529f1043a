/* The symbols that units are made of. */
#ifndef UNITS_SYMBOLS_H
#define UNITS_SYMBOLS_H

#include <stddef.h>

#include "units/parse.h"

/* In SI, and exact by definition. The Btu is the International Table's, the
 * calorie the thermochemical one, and the gallon the US one. */
#define STANDARD_ATMOSPHERE 101325.0
#define POUND 0.45359237
#define INCH 0.0254
#define FOOT (12 * INCH)
#define GRAVITY 9.80665
#define POUND_FORCE (POUND * GRAVITY)
#define PSI (POUND_FORCE / (INCH * INCH))
#define TORR (STANDARD_ATMOSPHERE / 760)
#define BTU 1055.05585262
#define CALORIE 4.184
#define RANKINE (5.0 / 9)
/* In degrees of their own size, above absolute zero. */
#define ZERO_CELSIUS 273.15
#define ZERO_FAHRENHEIT 459.67

typedef struct unit_symbol {
    const char *name;
    const char *spellings; /* letters only, with a space after each */
    const char *prefixes;  /* those of "mcdhkMG" that it takes */
    powers powers;
    double scale, offset;
} unit_symbol;

const unit_symbol *unit_symbols(size_t *count);

#endif
