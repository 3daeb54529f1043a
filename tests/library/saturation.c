/* Pure-fluid saturation, from the coldest liquid to the critical point. */
#include "fixtures.h"

TEST(srk_and_pr_match_fifty_digit_values)
{
    FILE *file = open_data("saturation.txt");
    char name[8];
    double v[7], worst_P = 0, worst_V = 0;
    int rows = 0;
    for (; read_row(file, name, v, 7); rows++) {
        eos_saturation sat =
            saturation_at(pure(eos_model_named(name), v[0], v[1], v[2]), v[3]);
        assert_close(sat.P, v[4], 1e-11);
        assert_close(sat.liquid.V, v[5], 1e-9);
        assert_close(sat.vapour.V, v[6], 1e-9);
        worst_P = fmax(worst_P, fabs(sat.P / v[4] - 1));
        worst_V = fmax(worst_V, fmax(fabs(sat.liquid.V / v[5] - 1),
                                     fabs(sat.vapour.V / v[6] - 1)));
    }
    fclose(file);
    assert_int_equal(rows, 88);
    print_message("# worst errors: P %.1e, V %.1e\n", worst_P, worst_V);
}

static void check_dome(const eos_system *system, size_t first)
{
    static const double reduced[] = {
        0.1,   0.2,    0.35,    0.5,     0.7,      0.9,     0.97,
        0.995, 0.9995, 0.99989, 0.99991, 1 - 1e-6, 1 - 1e-9};
    eos_critical critical = system->component->critical;
    eos_saturation before = {0}, again;
    for (size_t k = first; k < sizeof reduced / sizeof *reduced; k++) {
        eos_saturation sat = saturation_at(system, reduced[k] * critical.T);
        assert_true(sat.P > before.P && sat.P < critical.P);
        assert_true(sat.liquid.V < critical.V && sat.vapour.V > critical.V);
        assert_within(sat.liquid.ln_phi[0], sat.vapour.ln_phi[0], 1e-11);
        assert_ok(eos_saturation_at_P(system, sat.P, &again));
        assert_close(again.T, sat.T, 1e-12);
        before = sat;
    }
    assert_close(before.vapour.V, critical.V, 3e-4);
    assert_close(saturation_at(system, critical.T).liquid.V, critical.V, 1e-15);
    assert_ok(eos_saturation_at_P(system, critical.P, &again));
    assert_close(again.T, critical.T, 1e-15);
    assert_int_equal(
        eos_saturation_at_T(system, critical.T + 1e-9, NULL, &again),
        EOS_ABOVE_CRITICAL);
}

/* SBC cannot reach Tr = 0.1 for a few of the later fluids. */
TEST(every_dome_of_every_model_closes_at_its_critical_point)
{
    static eos_system system;
    size_t count;
    const eos_fluid *fluids = eos_fluids(&count);
    for (size_t m = 0; m < EOS_MODEL_COUNT; m++)
        for (size_t i = 0; i < count; i++)
            if (eos_system_init(&system, eos_models[m], &fluids[i], 1) !=
                EOS_NO_CLOSURE)
                check_dome(system_of(eos_models[m], &fluids[i], 1),
                           eos_models[m] == &eos_sbc && i >= 52);
}

static double vapour_pressure(double T, void *system)
{
    return saturation_at(system, T).P;
}

TEST(clapeyron_holds_for_every_model)
{
    for (size_t m = 0; m < EOS_MODEL_COUNT; m++) {
        eos_system *system = named(eos_models[m], "toluene");
        for (int T = 300; T < 590; T += 70) {
            eos_saturation sat = saturation_at(system, T);
            assert_close(eos_latent_heat(&sat) /
                             (T * (sat.vapour.V - sat.liquid.V)),
                         derivative(vapour_pressure, system, T, 0.05), 1e-8);
        }
    }
}

static double isotherm(double V, void *context)
{
    const eos_mixture *fluid = context;
    return fluid->system->model->pressure(fluid, V);
}

TEST(the_areas_and_spinodals_are_those_of_the_isotherm)
{
    for (size_t m = 0; m < EOS_MODEL_COUNT; m++) {
        const eos_system *system = named(eos_models[m], "toluene");
        eos_saturation sat = saturation_at(system, 550);
        eos_mixture fluid;
        eos_spinodal at[2];
        double Z[3], valley, hill;
        eos_mixture_at(system, 550, NULL, &fluid);
        system->model->roots(&fluid, sat.P, Z);
        double middle = eos_volume(Z[1], 550, sat.P);
        assert_ok(eos_loop_areas(&fluid, sat.P, &valley, &hill));
        assert_close(hill,
                     quadrature(isotherm, &fluid, middle, sat.vapour.V) -
                         sat.P * (sat.vapour.V - middle),
                     1e-9);
        assert_close(valley, hill, 1e-9);
        assert_ok(eos_spinodals(system, 550, at));
        for (int k = 0; k < 2; k++)
            assert_within(derivative(isotherm, &fluid, at[k].V, 1e-8) *
                              at[k].V / sat.P,
                          0, 1e-8);
        assert_true(at[0].P < sat.P && sat.P < at[1].P);
    }
}

static void count_lone_roots(void *count, const eos_trial *trial)
{
    *(int *)count += isnan(trial->mismatch);
}

TEST(any_guess_leads_to_the_same_pressure)
{
    const eos_system *system = named(&eos_srk, "toluene");
    int lone = 0;
    eos_observer watch = {count_lone_roots, &lone};
    eos_mixture fluid;
    eos_saturation sat;
    eos_mixture_at(system, 583, NULL, &fluid);
    for (int power = -20; power < 12; power++) {
        assert_ok(eos_match_potentials(&fluid, system->component->critical,
                                       pow(10, power), &watch, &sat));
        assert_close(sat.P, 3652396.5143335154, 1e-13);
    }
    assert_int_equal(lone, 32);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(srk_and_pr_match_fifty_digit_values),
        cmocka_unit_test(
            every_dome_of_every_model_closes_at_its_critical_point),
        cmocka_unit_test(clapeyron_holds_for_every_model),
        cmocka_unit_test(the_areas_and_spinodals_are_those_of_the_isotherm),
        cmocka_unit_test(any_guess_leads_to_the_same_pressure),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
