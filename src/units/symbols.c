#include "units/symbols.h"

#include "support/memory.h"

#define OF(...)                                                                \
    {                                                                          \
        {                                                                      \
            __VA_ARGS__                                                        \
        }                                                                      \
    }
#define A_FORCE OF(1, 1, -2)
#define A_PRESSURE OF(1, -1, -2)
#define AN_ENERGY OF(1, 2, -2)

/* Case seldom matters, so a symbol takes the prefix m or M, but not both. */
static const unit_symbol symbols[] = {
    {"m", "m meter metre meters metres ", "mcd", OF([METRE] = 1), 1, 0},
    {"in", "in inch inches ", "", OF([METRE] = 1), INCH, 0},
    {"ft", "ft foot feet ", "", OF([METRE] = 1), FOOT, 0},

    {"L", "L l liter litre liters litres ", "m", OF([METRE] = 3), 1e-3, 0},
    {"cc", "cc ", "", OF([METRE] = 3), 1e-6, 0},
    {"cuft", "cuft ", "", OF([METRE] = 3), (FOOT * FOOT * FOOT), 0},
    {"gal", "gal gallon gallons ", "", OF([METRE] = 3),
     (231 * INCH * INCH * INCH), 0},

    {"g", "g gram grams ", "mk", OF([KILOGRAM] = 1), 1e-3, 0},
    {"lb", "lb lbm lbs pound pounds ", "", OF([KILOGRAM] = 1), POUND, 0},
    {"tonne", "tonne tonnes ", "", OF([KILOGRAM] = 1), 1e3, 0},

    {"mol", "mol mole moles gmol gmole gmoles ", "mk", OF([MOLE] = 1), 1, 0},
    {"lbmol", "lbmol lbmole lbmoles ", "", OF([MOLE] = 1), 1e3 * POUND, 0},

    {"s", "s sec second ", "", OF([SECOND] = 1), 1, 0},
    {"min", "min minute ", "", OF([SECOND] = 1), 60, 0},
    {"h", "h hr hour ", "", OF([SECOND] = 1), 3600, 0},
    {"day", "day ", "", OF([SECOND] = 1), 86400, 0},

    {"K", "K kelvin ", "", OF([KELVIN] = 1), 1, 0},
    {"°C", "C celsius oC ", "", OF([KELVIN] = 1), 1, ZERO_CELSIUS},
    {"°F", "F fahrenheit oF ", "", OF([KELVIN] = 1), RANKINE, ZERO_FAHRENHEIT},
    {"°R", "R rankine oR ", "", OF([KELVIN] = 1), RANKINE, 0},

    /* Older books write kg/cm² and lb/in² for these forces. */
    {"N", "N newton ", "kM", A_FORCE, 1, 0},
    {"kgf", "kgf kg ", "", A_FORCE, GRAVITY, 0},
    {"lbf", "lbf lb ", "", A_FORCE, POUND_FORCE, 0},

    {"Pa", "Pa pascal pascals ", "hkMG", A_PRESSURE, 1, 0},
    {"bar", "bar bars ", "mk", A_PRESSURE, 1e5, 0},
    {"atm", "atm atmosphere atmospheres ", "", A_PRESSURE, STANDARD_ATMOSPHERE,
     0},
    {"psi", "psi psia ", "", A_PRESSURE, PSI, 0},
    {"mmHg", "mmHg torr ", "", A_PRESSURE, TORR, 0},
    {"cmHg", "cmHg ", "", A_PRESSURE, 10 * TORR, 0},
    {"inHg", "inHg ", "", A_PRESSURE, 25.4 * TORR, 0},

    {"J", "J joule joules ", "kMG", AN_ENERGY, 1, 0},
    {"cal", "cal calorie calories ", "k", AN_ENERGY, CALORIE, 0},
    {"Btu", "Btu ", "", AN_ENERGY, BTU, 0},

    {"W", "W watt watts ", "kM", OF(1, 2, -3), 1, 0},
    {"hp", "hp ", "", OF(1, 2, -3), (550 * FOOT * POUND_FORCE), 0},
};

const unit_symbol *unit_symbols(size_t *count)
{
    *count = COUNT_OF(symbols);
    return symbols;
}
