#include "problem/bare_values.h"

#include <math.h>

#include "support/memory.h"

/* Of the size of a value, in SI. */
typedef struct range {
    double least, most;
} range;

typedef struct other_unit {
    const char *spelling, *in_words;
} other_unit;

enum { MOST_OTHER_UNITS = 3 };

typedef struct custom {
    input_id input;
    range ordinary;
    other_unit others[MOST_OTHER_UNITS];
} custom;

/* What courses and chemical plants deal in, and the units of their books. */
static const custom customs[] = {
    /* Colder than this is only for a fluid that is known to be light. */
    {INPUT_T, {60, INFINITY}, {{"C", "Celsius"}}},
    /* Up to a polyethylene reactor's. */
    {INPUT_P,
     {0, 3000e5},
     {{"Pa", "pascals"}, {"kPa", "kilopascals"}, {"psia", "psi"}}},
    /* From helium's to past water's. */
    {INPUT_PC,
     {1e5, 300e5},
     {{"Pa", "pascals"}, {"kPa", "kilopascals"}, {"psia", "psi"}}},
    /* Up to a gas at room temperature and a quarter of a bar. */
    {INPUT_V,
     {1e-5, 0.1},
     {{"m3/mol", "m³/mol"}, {"m3/kg", "m³/kg"}, {"cm3/mol", "cm³/mol"}}},
    /* These three run from below helium's to above a wax's. */
    {INPUT_VC, {3e-5, 3e-3}, {{"m3/mol", "m³/mol"}, {"cm3/mol", "cm³/mol"}}},
    {INPUT_B, {1e-5, 2e-3}, {{"m3/mol", "m³/mol"}, {"cm3/mol", "cm³/mol"}}},
    {INPUT_A,
     {2e-3, 50},
     {{"Pa.m6/mol2", "Pa m⁶/mol²"},
      {"kPa.L2/mol2", "kPa L²/mol²"},
      {"bar.cm6/mol2", "bar cm⁶/mol²"}}},
    {INPUT_MOLAR_MASS, {1e-3, 1}, {{"kg/mol", "kg/mol"}}},
    /* From a monatomic gas's 5R/2, rounded down. */
    {INPUT_CP,
     {20, 600},
     {{"kJ/kg/K", "kJ/(kg K)"},
      {"J/kg/K", "J/(kg K)"},
      {"cal/mol/K", "cal/(mol K)"}}},
    /* Anything less is a gas within a few kelvin of the reference state. */
    {INPUT_H, {100, 1e6}, {{"kJ/mol", "kJ/mol"}, {"J/kmol", "J/kmol"}}},
    {INPUT_S,
     {0.2, 1000},
     {{"kJ/mol/K", "kJ/(mol K)"}, {"J/kg/K", "J/(kg K)"}}},
    /* Up to liquid xenon's. */
    {INPUT_RHO, {0, 3500}, {{"mol/m3", "mol/m³"}}},
    {INPUT_FLOW, {0, 3000}, {{"kg/h", "kg/h"}}},
    /* These are absurd only beside one another. */
    {INPUT_VOLUME, {0, INFINITY}, {{"m3", "cubic metres"}, {"cm3", "cm³"}}},
    {INPUT_MASS, {0, INFINITY}, {{"g", "grams"}}},
    {INPUT_QUALITY, {0, 1}, {{"%", "per cent"}}},
};

/* The input whose customs this one shares. */
static input_id kin_of(input_id which)
{
    switch (which) {
    case INPUT_T2:
        return INPUT_T;
    case INPUT_P2:
        return INPUT_P;
    case INPUT_V2:
        return INPUT_V;
    case INPUT_U:
        return INPUT_H;
    case INPUT_EFFICIENCY:
        return INPUT_QUALITY;
    default:
        return which;
    }
}

static const custom *custom_of(input_id which)
{
    for (const custom *c = customs; c < customs + COUNT_OF(customs); c++)
        if (c->input == kin_of(which))
            return c;
    return NULL;
}

/* Nearly every fluid has frozen by this share of its Tc. */
#define COLDEST_TR 0.3
/* In units of b. To squeeze a liquid further takes thousands of bar. */
#define TIGHTEST_V 1.05
/* A fluid with a Pc below 8 bar is as light as helium or as heavy as a wax. */
#define LEAST_MIDDLING_PC 8e5
static const range middling_Tc = {20, 700};
/* In kg/mol: air's serves to judge a unit per mass, if M is not known. */
#define TYPICAL_M 0.029

static bool is_within(double si, range r)
{
    return fabs(si) >= r.least && fabs(si) <= r.most;
}

static range ordinary_T(const problem *p, range usual)
{
    double Tc = 0, first_to_melt = INFINITY;
    for (size_t i = 0; i < p->system.n; i++) {
        const eos_fluid *f = &p->system.component[i].fluid;
        Tc += p->z[i] * f->Tc;
        if (p->z[i] > 0)
            first_to_melt = fmin(first_to_melt, f->T_triple);
    }
    if (Tc > 0)
        usual.least = fmax(COLDEST_TR * Tc, first_to_melt);
    return usual;
}

static range ordinary_V(const problem *p)
{
    range r = custom_of(INPUT_V)->ordinary;
    double b = 0;
    for (size_t i = 0; i < p->system.n; i++)
        b += p->z[i] * p->system.component[i].b;
    r.least = fmax(r.least, TIGHTEST_V * b);
    return r;
}

/* Of a vessel's volume, or of the mass in it, by the V that the two give. */
static range ordinary_amount(const problem *p, const custom *c)
{
    const givens *s = &p->given;
    datum amount = s->has[DATUM_MASS] ? DATUM_MASS : DATUM_MOLES;
    double M = eos_molar_mass(&p->system, p->z), moles = 0;
    range V = ordinary_V(p);
    if (!s->has[DATUM_VOLUME] || !s->has[amount] ||
        !givens_molar(s, amount, M, &moles, &(failure){0}))
        return c->ordinary;
    if (c->input == INPUT_VOLUME)
        return (range){moles * V.least, moles * V.most};
    return (range){0, M * s->si[DATUM_VOLUME] / V.least};
}

static range ordinary_range(const problem *p, const custom *c)
{
    if (p && c->input == INPUT_T)
        return ordinary_T(p, c->ordinary);
    if (p && c->input == INPUT_V)
        return ordinary_V(p);
    if (p && (c->input == INPUT_VOLUME || c->input == INPUT_MASS))
        return ordinary_amount(p, c);
    return c->ordinary;
}

/* Whether it is the Pc of a component that should have a higher one. */
static bool is_low_Pc(const problem *p, double Pc)
{
    for (size_t i = 0; p && i < p->system.n; i++) {
        const eos_fluid *f = &p->system.component[i].fluid;
        if (f->Pc == Pc && is_within(f->Tc, middling_Tc))
            return Pc < LEAST_MIDDLING_PC;
    }
    return false;
}

/* What the number would be in that unit, in the SI of dimension d. */
static double value_in(const other_unit *u, double number, dimension d,
                       double M)
{
    if (d == MASS_DENSITY)
        return M * unit_to_si(unit_named(MOLAR_DENSITY, u->spelling), number);
    return unit_to_si(unit_named_for(d, u->spelling, M), number);
}

static void add_offer(text *offers, const other_unit *u, const char *number)
{
    text_addf(offers, "%s %s, write %s%s",
              offers->length ? "; if" : "If you meant", u->in_words, number,
              u->spelling);
}

void bare_value_note(const problem *p, input_id which, const char *name,
                     const char *typed, text *out)
{
    const custom *c = custom_of(which);
    dimension d = which == INPUT_CP ? MOLAR_ENTROPY : input_specs[which].way[0];
    const unit *usual = unit_usual(d);
    quantity q = {0};
    if (!c ||
        !quantity_read_as(typed, usual, MARK_UNKNOWN, &q, &(failure){0}) ||
        !q.bare || q.si == 0)
        return;
    range ordinary = ordinary_range(p, c);
    bool low_Pc = which == INPUT_PC && is_low_Pc(p, q.si);
    if (is_within(q.si, ordinary) && !low_Pc)
        return;
    double M = p ? eos_molar_mass(&p->system, p->z) : 0;
    double number = unit_from_si(usual, q.si);
    shown digits = show_number_in(q.si, *usual);
    text offers = {0};
    if (low_Pc)
        add_offer(&offers, &(other_unit){"MPa", "megapascals"}, digits.text);
    for (size_t k = 0; k < MOST_OTHER_UNITS && !low_Pc; k++) {
        const other_unit *u = &c->others[k];
        if (u->spelling &&
            is_within(value_in(u, number, d, M > 0 ? M : TYPICAL_M), ordinary))
            add_offer(&offers, u, digits.text);
    }
    if (offers.length)
        text_addf(out, "%s was read as %s. %s.\n", name,
                  show_in(q.si, *usual).text, offers.bytes);
    text_free(&offers);
}
