#include "units/unit.h"

#include <math.h>

#include "support/memory.h"
#include "support/number.h"
#include "support/numeral.h"
#include "units/symbols.h"

/* Relative differences that come of rounding: in one product, and in the few
 * of a composed unit. */
#define ONE_ROUNDING 4.5e-16
#define FEW_ROUNDINGS 1e-14

/* The powers are those of kg, m, s, K and mol. */
static const struct {
    const char *name;
    powers powers;
} dimensions[DIMENSION_COUNT] = {
    [PURE_NUMBER] = {"a number", {{0}}},
    [COEFFICIENT] = {"a number", {{0}}},
    [PERCENTAGE] = {"a percentage", {{0}}},
    [TEMPERATURE] = {"a temperature", {{0, 0, 0, 1, 0}}},
    [PRESSURE] = {"a pressure", {{1, -1, -2, 0, 0}}},
    [MOLAR_VOLUME] = {"a volume per mole", {{0, 3, 0, 0, -1}}},
    [ATTRACTION] = {"the constant a", {{1, 5, -2, 0, -2}}},
    [MOLAR_ENERGY] = {"an energy per mole", {{1, 2, -2, 0, -1}}},
    [MOLAR_ENTROPY] = {"an entropy per mole", {{1, 2, -2, -1, -1}}},
    [MOLAR_MASS] = {"a molar mass", {{1, 0, 0, 0, -1}}},
    [RK_ATTRACTION] = {"the a of a/√T", {{1, 5, -2, 0.5, -2}}},
    [SPECIFIC_VOLUME] = {"a volume per mass", {{-1, 3, 0, 0, 0}}},
    [SPECIFIC_ENERGY] = {"an energy per mass", {{0, 2, -2, 0, 0}}},
    [SPECIFIC_ENTROPY] = {"an entropy per mass", {{0, 2, -2, -1, 0}}},
    [MASS_DENSITY] = {"a density", {{1, -3, 0, 0, 0}}},
    [MOLAR_DENSITY] = {"a molar density", {{0, -3, 0, 0, 1}}},
    [TOTAL_MASS] = {"a mass", {{1, 0, 0, 0, 0}}},
    [TOTAL_MOLES] = {"a number of moles", {{0, 0, 0, 0, 1}}},
    [TOTAL_VOLUME] = {"a volume", {{0, 3, 0, 0, 0}}},
    [TOTAL_ENERGY] = {"an energy", {{1, 2, -2, 0, 0}}},
    [MASS_FLOW] = {"a flow of mass", {{1, 0, -1, 0, 0}}},
    [MOLAR_FLOW] = {"a flow of moles", {{0, 0, -1, 0, 1}}},
    [ENERGY_FLOW] = {"a power", {{1, 2, -3, 0, 0}}},
    [SPEED] = {"a speed", {{0, 1, -1, 0, 0}}},
    [JOULE_THOMSON] = {"a temperature per pressure", {{-1, 1, 2, 1, 0}}},
    [TEMPERATURE_CHANGE] = {"a change of temperature", {{0, 0, 0, 1, 0}}},
    [PRESSURE_CHANGE] = {"a change of pressure", {{1, -1, -2, 0, 0}}},
    [LENGTH] = {"a length", {{0, 1, 0, 0, 0}}},
    [AREA] = {"an area", {{0, 2, 0, 0, 0}}},
    [DURATION] = {"a time", {{0, 0, 1, 0, 0}}},
    [VOLUME_FLOW] = {"a flow of volume", {{0, 3, -1, 0, 0}}},
    [TOTAL_ENTROPY] = {"an entropy", {{1, 2, -2, -1, 0}}},
};

/* The first unit of each dimension is the usual one, and one must be SI. */
static const unit common[] = {
    {PURE_NUMBER, "", 1, 0},
    {PURE_NUMBER, "%", 0.01, 0},
    {COEFFICIENT, "", 1, 0},
    {PERCENTAGE, "%", 0.01, 0},
    {TEMPERATURE, "K", 1, 0},
    {TEMPERATURE, "°C", 1, ZERO_CELSIUS},
    {TEMPERATURE, "°F", RANKINE, ZERO_FAHRENHEIT},
    {TEMPERATURE, "°R", RANKINE, 0},
    {PRESSURE, "bar", 1e5, 0},
    {PRESSURE, "Pa", 1, 0},
    {PRESSURE, "kPa", 1e3, 0},
    {PRESSURE, "MPa", 1e6, 0},
    {PRESSURE, "atm", STANDARD_ATMOSPHERE, 0},
    {PRESSURE, "psia", PSI, 0},
    {PRESSURE, "mmHg", TORR, 0},
    {PRESSURE, "mbar", 100, 0},
    {PRESSURE, "GPa", 1e9, 0},
    {PRESSURE, "barg", 1e5, STANDARD_ATMOSPHERE / 1e5},
    {PRESSURE, "psig", PSI, STANDARD_ATMOSPHERE / PSI},
    {MOLAR_VOLUME, "L/mol", 1e-3, 0},
    {MOLAR_VOLUME, "cm³/mol", 1e-6, 0},
    {MOLAR_VOLUME, "m³/mol", 1, 0},
    {ATTRACTION, "L² bar/mol²", 0.1, 0},
    {ATTRACTION, "Pa m⁶/mol²", 1, 0},
    {ATTRACTION, "cm⁶ bar/mol²", 1e-7, 0},
    {ATTRACTION, "L² atm/mol²", STANDARD_ATMOSPHERE / 1e6, 0},
    {MOLAR_ENERGY, "J/mol", 1, 0},
    {MOLAR_ENERGY, "kJ/mol", 1e3, 0},
    {MOLAR_ENERGY, "L bar/mol", 100, 0},
    {MOLAR_ENERGY, "cal/mol", CALORIE, 0},
    {MOLAR_ENTROPY, "J/(mol K)", 1, 0},
    {MOLAR_ENTROPY, "kJ/(mol K)", 1e3, 0},
    {MOLAR_MASS, "g/mol", 1e-3, 0},
    {MOLAR_MASS, "kg/mol", 1, 0},
    {RK_ATTRACTION, "L² bar K^0.5/mol²", 0.1, 0},
    {RK_ATTRACTION, "Pa m⁶ K^0.5/mol²", 1, 0},
    {SPECIFIC_VOLUME, "m³/kg", 1, 0},
    {SPECIFIC_ENERGY, "kJ/kg", 1e3, 0},
    {SPECIFIC_ENERGY, "J/kg", 1, 0},
    {SPECIFIC_ENTROPY, "kJ/(kg K)", 1e3, 0},
    {SPECIFIC_ENTROPY, "J/(kg K)", 1, 0},
    {MASS_DENSITY, "kg/m³", 1, 0},
    {MOLAR_DENSITY, "mol/L", 1e3, 0},
    {MOLAR_DENSITY, "mol/m³", 1, 0},
    {TOTAL_MASS, "kg", 1, 0},
    {TOTAL_MOLES, "mol", 1, 0},
    {TOTAL_VOLUME, "L", 1e-3, 0},
    {TOTAL_VOLUME, "m³", 1, 0},
    {TOTAL_ENERGY, "kJ", 1e3, 0},
    {TOTAL_ENERGY, "J", 1, 0},
    {MASS_FLOW, "kg/s", 1, 0},
    {MOLAR_FLOW, "mol/s", 1, 0},
    {ENERGY_FLOW, "kW", 1e3, 0},
    {ENERGY_FLOW, "W", 1, 0},
    {SPEED, "m/s", 1, 0},
    {JOULE_THOMSON, "K/bar", 1e-5, 0},
    {JOULE_THOMSON, "K/Pa", 1, 0},
    {TEMPERATURE_CHANGE, "K", 1, 0},
    {PRESSURE_CHANGE, "bar", 1e5, 0},
    {PRESSURE_CHANGE, "Pa", 1, 0},
    {LENGTH, "m", 1, 0},
    {AREA, "m²", 1, 0},
    {DURATION, "s", 1, 0},
    {VOLUME_FLOW, "m³/s", 1, 0},
    {TOTAL_ENTROPY, "kJ/K", 1e3, 0},
    {TOTAL_ENTROPY, "J/K", 1, 0},
};

const char *dimension_name(dimension d)
{
    return dimensions[d].name;
}

bool dimension_is_number(dimension d)
{
    return d == PURE_NUMBER || d == COEFFICIENT || d == PERCENTAGE;
}

bool dimension_is_beyond_molar(dimension d)
{
    switch (d) {
    case TEMPERATURE:
    case PRESSURE:
    case MOLAR_VOLUME:
    case ATTRACTION:
    case MOLAR_ENERGY:
    case MOLAR_ENTROPY:
        return false;
    default:
        return !dimension_is_number(d);
    }
}

powers dimension_powers(dimension d)
{
    return dimensions[d].powers;
}

dimension dimension_per_mass(dimension d)
{
    switch (d) {
    case MOLAR_VOLUME:
        return SPECIFIC_VOLUME;
    case MOLAR_ENERGY:
        return SPECIFIC_ENERGY;
    case MOLAR_ENTROPY:
        return SPECIFIC_ENTROPY;
    default:
        return d;
    }
}

const unit *unit_list(size_t *count)
{
    *count = COUNT_OF(common);
    return common;
}

const unit *unit_usual(dimension d)
{
    const unit *u = common;
    while (u->dimension != d)
        u++;
    return u;
}

const unit *unit_si(dimension d)
{
    const unit *u = unit_usual(d == PERCENTAGE ? PURE_NUMBER : d);
    while (u->scale != 1 || u->offset != 0)
        u++;
    return u;
}

/* Words that are not made of parts. "kg/kg" is left out on purpose: a mass
 * fraction must not pass for a mole fraction. */
static const unit *idiom_named(dimension d, const char *spelling)
{
    static const struct {
        dimension dimension;
        const char *letters;
        double scale;
    } idioms[] = {
        {PURE_NUMBER, "molmol", 1},        {PURE_NUMBER, "molefraction", 1},
        {PURE_NUMBER, "molefrac", 1},      {PURE_NUMBER, "fraction", 1},
        {PURE_NUMBER, "dimensionless", 1}, {PURE_NUMBER, "%", 0.01},
        {PURE_NUMBER, "mol%", 0.01},       {PERCENTAGE, "%", 0.01},
        {MOLAR_ENTROPY, "jkmol", 1}};
    for (size_t i = 0; i < COUNT_OF(idioms); i++) {
        if (idioms[i].dimension != d ||
            !unit_is_spelt(spelling, idioms[i].letters))
            continue;
        const unit *u = unit_usual(d);
        while (u->scale != idioms[i].scale)
            u++;
        return u;
    }
    return NULL;
}

static bool is_worth(const unit *u, dimension d, const composed_unit *c)
{
    return u->dimension == d && fabs(u->scale / c->scale - 1) < FEW_ROUNDINGS &&
           fabs(u->offset - c->offset) <= FEW_ROUNDINGS * c->offset;
}

/* Each value is kept once, so a long table does not use more memory. */
static const unit *keep(dimension d, const composed_unit *c)
{
    enum { MOST_KEPT = 4096 };
    static struct kept {
        unit unit;
        composed_unit parts;
        struct kept *next;
    } * first;
    size_t count = 0;
    for (size_t i = 0; i < COUNT_OF(common); i++)
        if (is_worth(&common[i], d, c))
            return &common[i];
    for (const struct kept *k = first; k; k = k->next, count++)
        if (is_worth(&k->unit, d, c))
            return &k->unit;
    if (count == MOST_KEPT)
        return NULL;
    struct kept *k = memory_zeroed(1, sizeof *k);
    *k = (struct kept){{d, k->parts.name, c->scale, c->offset}, *c, first};
    first = k;
    return &k->unit;
}

bool unit_as_spelt(dimension d, const char *spelling, composed_unit *out)
{
    return unit_compose(spelling, dimensions[d].powers, out);
}

bool unit_equals(const unit *a, const unit *b)
{
    return fabs(a->scale / b->scale - 1) < SAME_SCALE &&
           fabs(a->offset - b->offset) <= SAME_SCALE * b->offset;
}

const unit *unit_named(dimension d, const char *spelling)
{
    const unit *u = idiom_named(d, spelling);
    composed_unit c;
    if (u || dimension_is_number(d))
        return u;
    if (!unit_as_spelt(d, spelling, &c))
        return NULL;
    if (d == TEMPERATURE_CHANGE || d == PRESSURE_CHANGE)
        c.offset = 0;
    return keep(d, &c);
}

const unit *unit_named_for(dimension d, const char *spelling, double M)
{
    const unit *u = unit_named(d, spelling);
    dimension specific = dimension_per_mass(d);
    composed_unit c;
    if (u || specific == d || !(M > 0) ||
        !unit_as_spelt(specific, spelling, &c))
        return u;
    c.scale *= M;
    return keep(d, &c);
}

double unit_to_si(const unit *u, double number)
{
    /* 226.85 °C is 500 K, not 499.99999999999994. */
    double si = (number + u->offset) * u->scale, tidy = 0;
    numeral n;
    if (u->scale == 1 && u->offset == 0)
        return number;
    if (numeral_read(number_rounded(si, 15).digits, MARK_POINT, &n))
        tidy = n.value;
    return fabs(tidy - si) <= ONE_ROUNDING * fabs(si) ? tidy : si;
}

double unit_from_si(const unit *u, double si)
{
    double number = si / u->scale - u->offset; /* 0 °C must not be 6e-14 */
    return fabs(number) < 10 * FEW_ROUNDINGS * u->offset ? 0 : number;
}

double unit_in_usual(double si, dimension d)
{
    return unit_from_si(unit_usual(d), si);
}
