/* Handbook values of propane, typed without their units. */
#include "problem/bare_values.h"

#include <stdlib.h>
#include <string.h>

#include "../testing.h"
#include "problem/parse.h"
#include "support/memory.h"

static problem p;
static catalogue fluids;

/* Of the problem with that one value in it, as the command line would say. */
static char *note_on(problem_inputs inputs, input_id which, const char *typed)
{
    text note = {0};
    catalogue_init(&fluids);
    inputs.typed[which] = typed;
    bool ok = problem_parse(&inputs, &fluids, &p, NULL, &(failure){0});
    bare_value_note(ok ? &p : NULL, which, "it", typed, &note);
    catalogue_free(&fluids);
    return text_take(&note);
}

static const problem_inputs tank = {
    .fluid = "propane", .mass = "4", .volume = "50"};

static const struct {
    input_id input;
    const char *absurd, *meant, *ordinary;
} cases[] = {
    {INPUT_T, "100", "100C", "231"},
    {INPUT_T2, "25", "25C", "298"},
    {INPUT_P, "101325", "101325Pa", "1000"},
    {INPUT_P2, "4500", "4500kPa", "0.001"},
    {INPUT_PC, "4248", "4248kPa", "42.48"},
    {INPUT_PC, "616", "616psia", "42.48"},
    {INPUT_PC, "4.248", "4.248MPa", "42.48"},
    {INPUT_VC, "200", "200cm3/mol", "0.2"},
    {INPUT_A, "938.5", "938.5kPa.L2/mol2", "9.385"},
    {INPUT_B, "90.44", "90.44cm3/mol", "0.09044"},
    {INPUT_B, "9e-5", "9e-5m3/mol", "0.09"},
    {INPUT_MOLAR_MASS, "0.0441", "0.0441kg/mol", "44.1"},
    {INPUT_CP, "1.67", "1.67kJ/kg/K", "73.6"},
    {INPUT_CP, "1670", "1670J/kg/K", "73.6"},
    {INPUT_V, "0.0245", "0.0245m3/mol", "24.5"},
    {INPUT_V2, "2040", "2040cm3/mol", "0.09"},
    {INPUT_RHO, "11200", "11200mol/m3", "493"},
    {INPUT_H, "-16.3", "-16.3kJ/mol", "-16300"},
    {INPUT_U, "5.2", "5.2kJ/mol", "0"},
    {INPUT_S, "-0.07", "-0.07kJ/mol/K", "-70"},
    {INPUT_VOLUME, "0.05", "0.05m3", "50"},
    {INPUT_MASS, "4000", "4000g", "4"},
    {INPUT_FLOW, "7200", "7200kg/h", "2"},
    {INPUT_QUALITY, "90", "90%", "0.9"},
    {INPUT_EFFICIENCY, "80", "80%", "0.8"},
};

TEST(an_absurd_number_is_offered_a_unit_that_can_be_read)
{
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        char *note = note_on(tank, cases[i].input, cases[i].absurd);
        if (!strstr(note, cases[i].meant))
            fail_msg("no %s in \"%s\"", cases[i].meant, note);
        free(note);
        problem_inputs mended = tank;
        mended.typed[cases[i].input] = cases[i].meant;
        catalogue_init(&fluids);
        assert_true(problem_parse(&mended, &fluids, &p, NULL, &(failure){0}));
        catalogue_free(&fluids);
    }
}

TEST(an_ordinary_number_or_one_with_a_unit_gets_no_note)
{
    for (size_t i = 0; i < 2 * COUNT_OF(cases); i++) {
        char *note =
            note_on(tank, cases[i / 2].input,
                    i % 2 ? cases[i / 2].meant : cases[i / 2].ordinary);
        assert_string_equal(note, "");
        free(note);
    }
}

TEST(the_constants_of_every_fluid_in_the_table_are_ordinary)
{
    text notes = {0};
    catalogue_init(&fluids);
    for (size_t i = 0; i < fluids.count; i++) {
        assert_true(
            problem_parse(&(problem_inputs){.fluid = fluids.fluids[i].name},
                          &fluids, &p, NULL, &(failure){0}));
        const eos_component *c = p.system.component;
        const double si[INPUT_COUNT] = {[INPUT_PC] = c->fluid.Pc,
                                        [INPUT_VC] = c->fluid.Vc,
                                        [INPUT_A] = c->a_c,
                                        [INPUT_B] = c->b,
                                        [INPUT_MOLAR_MASS] = c->fluid.M,
                                        [INPUT_T] = c->fluid.Tc};
        for (input_id k = 0; k < INPUT_COUNT; k++)
            bare_value_note(&p, k, c->fluid.name,
                            show_number(si[k], input_specs[k].way[0]).text,
                            &notes);
    }
    catalogue_free(&fluids);
    assert_string_equal(text_string(&notes), "");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_absurd_number_is_offered_a_unit_that_can_be_read),
        cmocka_unit_test(an_ordinary_number_or_one_with_a_unit_gets_no_note),
        cmocka_unit_test(
            the_constants_of_every_fluid_in_the_table_are_ordinary),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
