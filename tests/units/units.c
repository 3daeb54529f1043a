/* Units as textbooks print them. */
#include "../testing.h"

#include <string.h>

#include "units/quantity.h"
#include "support/memory.h"

typedef struct example {
    dimension dimension;
    const char *typed;
    double si;
} example;

static void check(const example *cases, size_t count, double tolerance)
{
    for (const example *e = cases; e < cases + count; e++) {
        double si = NAN;
        failure why = {0};
        if (!quantity_read("x", e->typed, e->dimension, &si, &why) ||
            !(fabs(si / e->si - 1) <= tolerance))
            fail_msg("%s is %.10g. %s", e->typed, si, why.message);
    }
}

/* The factors of GNU Units 2.22, to seven figures. */
TEST(conversions_match_the_published_factors)
{
    const example cases[] = {{PRESSURE, "1 lbf/in2", 6.894757e3},
                             {PRESSURE, "1 lb/ft²", 4.788026e1},
                             {PRESSURE, "1 kgf/cm2", 9.80665e4},
                             {PRESSURE, "1 in Hg", 3.386389e3},
                             {TOTAL_VOLUME, "1 ft3", 2.831685e-2},
                             {TOTAL_VOLUME, "1 cu ft", 2.831685e-2},
                             {TOTAL_VOLUME, "1 in^3", 1.638706e-5},
                             {TOTAL_VOLUME, "1 gal", 3.785412e-3},
                             {TOTAL_MASS, "1 lbm", 4.535924e-1},
                             {TOTAL_ENERGY, "1 Btu", 1.055056e3},
                             {TOTAL_ENERGY, "1 ft·lbf", 1.355818},
                             {TOTAL_ENERGY, "1 kWh", 3.6e6},
                             {TOTAL_ENERGY, "1 kcal", 4.184e3},
                             {MASS_DENSITY, "1 lb/ft3", 1.601846e1},
                             {MASS_DENSITY, "1 lb/gal", 1.198264e2},
                             {SPECIFIC_ENERGY, "1 Btu/lb", 2.326e3},
                             {SPECIFIC_ENTROPY, "1 Btu/(lb °F)", 4.1868e3},
                             {MASS_FLOW, "1 lb/h", 1.259979e-4},
                             {MASS_FLOW, "1 lb/min", 7.559873e-3},
                             {ENERGY_FLOW, "1 hp", 7.456999e2},
                             {ENERGY_FLOW, "1 Btu/hr", 2.930711e-1}};
    check(cases, COUNT_OF(cases), 5e-7);
}

TEST(the_gas_constant_is_the_same_in_every_textbooks_units)
{
    static const char *const R[] = {
        "8.31446 J mol-1 K-1",       "8.31446 J⋅mol⁻¹⋅K⁻¹",
        "8.31446 m3 Pa/(mol K)",     "8.31446 kPa·m³/kmol·K",
        "8.31446 kJ/(kg mol K)",     "8.31446 J/mol/°C",
        "8.31446 J per mol per K",   "8314.46 J/kmol-K",
        "8314.46 N.m/kgmol.K",       "83.1446 cm^3 bar mol^(-1) K^{-1}",
        "0.0831446 dm3 bar/(K mol)", "0.0820574 liter atm/g-mole K",
        "82.0574 cc atm/gmol K",     "62.3636 L torr/mol K",
        "1.98720 cal/(mol K)",       "1.98588 Btu/(lb mol °R)",
        "10.7316 psia ft3/lbmol-R",  "0.730240 ft³ atm/(lb-mole degR)",
        "1545.35 ft lbf/lbmol R"};
    for (size_t i = 0; i < COUNT_OF(R); i++)
        check(&(example){MOLAR_ENTROPY, R[i], 8.314462618}, 1, 5e-6);
}

TEST(problems_are_read_as_they_are_set)
{
    const example cases[] = {
        {PRESSURE, "4790 kPa gauge", 4891325},
        {PRESSURE, "2 bar(g)", 301325},
        {PRESSURE, "1 MPag", 1101325},
        {PRESSURE, "1 kg/cm2g", 199391.5},
        {PRESSURE, "1 atm, absolute", 101325},
        {PRESSURE, "5 kN/m²", 5000},
        {PRESSURE, "5 N/mm2", 5e6},
        {PRESSURE, "76 cm Hg", 101325},
        {TEMPERATURE, "25 degrees Celsius", 298.15},
        {ATTRACTION, "9.24e6 atm cm6/mol2", 0.936243},
        {ATTRACTION, "1.37 bar dm6/mol2", 0.137},
        {ATTRACTION, "1.474 bar (m³/kmol)²", 0.1474},
        {RK_ATTRACTION, "17.22 bar m6 K^0.5/kmol2", 1.722},
        {RK_ATTRACTION, "32.205 L2 bar K^(1/2) mol-2", 3.2205},
        {MOLAR_VOLUME, "2.5 m3/kg mol", 2.5e-3},
        {PURE_NUMBER, "0.4 mol·mol⁻¹", 0.4},
        {MOLAR_MASS, "44 lb/lbmol", 0.044},
        {MOLAR_MASS, "44 g/gmol", 0.044},
        {MASS_DENSITY, "133 g/L", 133},
        {TOTAL_MOLES, "2 lb mol", 907.18474},
        {SPEED, "36 ft/min", 0.18288},
        {JOULE_THOMSON, "9 °F/MPa", 5e-6},
        {TEMPERATURE_CHANGE, "9 °F", 5},
        {MOLAR_FLOW, "36 kmol/h", 10}};
    check(cases, COUNT_OF(cases), 1e-14);
    double si = NAN;
    assert_true(quantity_read_for("H", "100 kJ/kg", MOLAR_ENERGY, 0.044, &si,
                                  &(failure){0}));
    assert_close(si, 4400, 1e-14);
    quantity flow;
    assert_true(quantity_read_either("flow", "36 kmol/h", MASS_FLOW, MOLAR_FLOW,
                                     &flow, &(failure){0}));
    assert_int_equal(flow.unit->dimension, MOLAR_FLOW);
}

TEST(every_spelling_of_the_first_release_keeps_its_unit)
{
    static const struct {
        dimension dimension;
        const char *name, *spellings[6];
    } released[] = {
        {PURE_NUMBER,
         "",
         {"molmol", "molefraction", "molefrac", "fraction", "dimensionless"}},
        {PURE_NUMBER, "%", {"%", "mol%"}},
        {PERCENTAGE, "%", {"%"}},
        {TEMPERATURE, "K", {"k", "kelvin", "degk"}},
        {TEMPERATURE, "°C", {"c", "degc", "celsius", "℃", "oc"}},
        {TEMPERATURE, "°F", {"f", "degf", "fahrenheit", "℉"}},
        {TEMPERATURE, "°R", {"r", "degr", "rankine"}},
        {PRESSURE, "bar", {"bar", "bara", "bars"}},
        {PRESSURE, "Pa", {"pa", "pascal"}},
        {PRESSURE, "kPa", {"kpa"}},
        {PRESSURE, "MPa", {"mpa"}},
        {PRESSURE, "atm", {"atm"}},
        {PRESSURE, "psia", {"psia", "psi"}},
        {PRESSURE, "mmHg", {"mmhg", "torr"}},
        {PRESSURE, "mbar", {"mbar", "hpa"}},
        {PRESSURE, "GPa", {"gpa"}},
        {PRESSURE, "barg", {"barg"}},
        {PRESSURE, "psig", {"psig"}},
        {MOLAR_VOLUME, "L/mol", {"lmol", "dm3mol", "m3kmol"}},
        {MOLAR_VOLUME, "cm³/mol", {"cm3mol", "mlmol", "ccmol"}},
        {MOLAR_VOLUME, "m³/mol", {"m3mol"}},
        {ATTRACTION, "L² bar/mol²", {"l2barmol2", "barl2mol2"}},
        {ATTRACTION,
         "Pa m⁶/mol²",
         {"pam6mol2", "m6pamol2", "jm3mol2", "nm4mol2"}},
        {ATTRACTION, "cm⁶ bar/mol²", {"cm6barmol2", "barcm6mol2"}},
        {ATTRACTION, "L² atm/mol²", {"l2atmmol2", "atml2mol2"}},
        {MOLAR_ENERGY, "J/mol", {"jmol", "kjkmol"}},
        {MOLAR_ENERGY, "kJ/mol", {"kjmol"}},
        {MOLAR_ENERGY, "L bar/mol", {"lbarmol", "barlmol"}},
        {MOLAR_ENERGY, "cal/mol", {"calmol"}},
        {MOLAR_ENTROPY, "J/(mol K)", {"jmolk", "jkmol", "kjkmolk"}},
        {MOLAR_ENTROPY, "kJ/(mol K)", {"kjmolk"}},
        {MOLAR_MASS, "g/mol", {"gmol", "kgkmol"}},
        {MOLAR_MASS, "kg/mol", {"kgmol"}},
    };
    for (size_t i = 0; i < COUNT_OF(released); i++) {
        for (const char *const *s = released[i].spellings; *s; s++) {
            const unit *u = unit_named(released[i].dimension, *s);
            assert_string_equal(u ? u->name : *s, released[i].name);
            assert_non_null(u);
        }
    }
}

TEST(milli_is_never_taken_for_mega_and_the_refusal_names_both)
{
    static const struct {
        dimension dimension;
        const char *typed, *both;
    } cases[] = {{TOTAL_VOLUME, "10 ML", "ML (mega) is not mL (milli)"},
                 {TOTAL_VOLUME, "10 Ml", "Ml (mega) is not ml (milli)"},
                 {VOLUME_FLOW, "1 ML/day", "ML/day (mega) is not mL/day"},
                 {TOTAL_MOLES, "1 Mmol", "Mmol (mega) is not mmol"},
                 {PRESSURE, "1 mPa", "mPa (milli) is not MPa (mega)"},
                 {PRESSURE, "1 mpascal", "mpascal (milli) is not Mpascal"},
                 {ENERGY_FLOW, "1 mW", "mW (milli) is not MW"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        failure why = {0};
        assert_false(quantity_read("x", cases[i].typed, cases[i].dimension,
                                   &(double){0}, &why));
        assert_non_null(strstr(why.message, cases[i].both));
    }
    assert_string_equal(unit_named(MOLAR_VOLUME, "ML/MOL")->name, "cm³/mol");
    assert_string_equal(unit_named(PRESSURE, "MBAR")->name, "mbar");
}

TEST(a_unit_of_something_else_is_refused)
{
    const example cases[] = {{PRESSURE, "1 mPa", 0},
                             {PRESSURE, "1 Mbar", 0},
                             {PRESSURE, "1 kPa2", 0},
                             {PRESSURE, "10⁻¹ bar", 0},
                             {PRESSURE, "1 gauge", 0},
                             {PRESSURE, "1 bar vacuum", 0},
                             {PRESSURE, "1 bar 2", 0},
                             {PRESSURE, "1 kg", 0},
                             {TEMPERATURE, "300 K-1", 0},
                             {TEMPERATURE, "300 K K/K", 0},
                             {MOLAR_VOLUME, "1 mol/L", 0},
                             {MOLAR_VOLUME, "1 m3/kg", 0},
                             {MOLAR_VOLUME, "1 L", 0},
                             {MOLAR_ENERGY, "1 mJ/mol", 0},
                             {MOLAR_ENTROPY, "1 kJ/kmol", 0},
                             {SPECIFIC_ENTROPY, "1 KJ/KG", 0},
                             {TOTAL_MASS, "1 Mg", 0},
                             {PURE_NUMBER, "10⁻¹%", 0},
                             {PURE_NUMBER, "1 kg/kg", 0},
                             {ATTRACTION, "1 bar L2 K^0.5/mol2", 0}};
    for (const example *e = cases; e < cases + COUNT_OF(cases); e++)
        if (quantity_read("x", e->typed, e->dimension, &(double){0},
                          &(failure){0}))
            fail_msg("%s was read", e->typed);
}

TEST(a_units_name_reads_back_as_the_same_unit)
{
    size_t count;
    const unit *all = unit_list(&count);
    for (const unit *u = all; u < all + count; u++)
        if (*u->name)
            assert_ptr_equal(unit_named(u->dimension, u->name), u);
    for (dimension d = 0; d < DIMENSION_COUNT; d++)
        assert_true(d == PERCENTAGE || unit_si(d)->dimension == d);
    const unit *u = unit_named(MOLAR_ENTROPY, "BTU/LBMOL-R");
    assert_string_equal(u->name, "Btu/(lbmol °R)");
    assert_ptr_equal(unit_named(MOLAR_ENTROPY, u->name), u);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(conversions_match_the_published_factors),
        cmocka_unit_test(the_gas_constant_is_the_same_in_every_textbooks_units),
        cmocka_unit_test(problems_are_read_as_they_are_set),
        cmocka_unit_test(every_spelling_of_the_first_release_keeps_its_unit),
        cmocka_unit_test(
            milli_is_never_taken_for_mega_and_the_refusal_names_both),
        cmocka_unit_test(a_unit_of_something_else_is_refused),
        cmocka_unit_test(a_units_name_reads_back_as_the_same_unit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
