/* Values that other people, or other programs, computed. */
#include "fixtures.h"

/* Smith, Van Ness and Abbott's n-butane, as quoted in public code. */
TEST(the_textbook_table_for_butane)
{
    const struct {
        const eos_model *model;
        double V_vapour, V_liquid, Z, H, S;
    } rows[] = {
        {&eos_vdw, 2667, 191.0, 0.6608, -3937, -5.424},
        {&eos_rk, 2555, 133.3, 0.6850, -4505, -6.546},
        {&eos_srk, 2520, 127.8, 0.7222, -4824, -7.413},
        {&eos_pr, 2486, 112.6, 0.6907, -4988, -7.426},
    };
    for (size_t i = 0; i < 4; i++) {
        const eos_system *butane = pure(rows[i].model, 425.1, 37.96e5, 0.200);
        eos_state boiling = state_at(butane, 350, 9.4573e5, NULL);
        assert_within(boiling.phase[1].V * 1e6, rows[i].V_vapour, 1);
        assert_within(boiling.phase[0].V * 1e6, rows[i].V_liquid, 0.1);
        eos_phase hot = state_at(butane, 500, 50e5, NULL).phase[0];
        assert_close(hot.Z, rows[i].Z, 1e-3);
        assert_close(hot.H_dep, rows[i].H, 1e-3);
        assert_close(hot.S_dep, rows[i].S, 1e-3);
    }
}

static const eos_fluid reference_toluene = {
    .Tc = 591.75, .Pc = 41.26e5, .Vc = 0.315557e-3, .omega = 0.2657};

/* From a 40-digit implementation; its SRK and PR used five-figure Omegas. */
TEST(saturated_toluene_by_five_models)
{
    const struct {
        const eos_model *model;
        double P, V_liquid, V_vapour, ln_phi, h_liquid, h_vapour, s_liquid,
            s_vapour;
    } rows[] = {
        {&eos_srk, 11.99518, 0.16771, 2.76271, -0.18419, -6.61513, -0.63607,
         -6.43094, -0.45188},
        {&eos_pr, 11.83627, 0.14776, 2.76797, -0.19418, -6.59928, -0.63504,
         -6.40510, -0.44087},
        {&eos_als, 11.81287, 0.15048, 2.77594, -0.19359, -6.59268, -0.63245,
         -6.39909, -0.43886},
        {&eos_tcc, 11.83399, 0.14486, 2.75162, -0.19935, -6.54332, -0.63456,
         -6.34397, -0.43521},
        {&eos_sbc, 11.72470, 0.14890, 2.72915, -0.21341, -6.49102, -0.68600,
         -6.27761, -0.47259},
    };
    eos_fluid f = reference_toluene;
    f.tcc = (eos_tcc_parameters){0.298329, 0.18954, 0.82121, 2};
    f.sbc = (eos_sbc_parameters){
        .X = {[2] = 0.51685, [3] = -0.11923, [7] = -0.65586}, .has_X = true};
    for (size_t i = 0; i < 5; i++) {
        double tolerance = rows[i].model == &eos_pr ? 3e-4 : 5e-5,
               RT = EOS_R * 500;
        eos_saturation sat =
            saturation_at(system_of(rows[i].model, &f, 1), 500);
        assert_close(sat.P / 1e5, rows[i].P, tolerance);
        assert_close(sat.liquid.V * 1e3, rows[i].V_liquid, tolerance);
        assert_close(sat.vapour.V * 1e3, rows[i].V_vapour, tolerance);
        assert_close(sat.liquid.ln_phi[0], rows[i].ln_phi, tolerance);
        assert_close(sat.liquid.H_dep / RT, rows[i].h_liquid, tolerance);
        assert_close(sat.vapour.H_dep / RT, rows[i].h_vapour, tolerance);
        assert_close(sat.liquid.S_dep / EOS_R, rows[i].s_liquid, tolerance);
        assert_close(sat.vapour.S_dep / EOS_R, rows[i].s_vapour, tolerance);
    }
}

TEST(two_point_closures_agree_with_an_independent_solution)
{
    const eos_component *c =
        system_of(&eos_tcc, &reference_toluene, 1)->component;
    assert_within(c->tcc.Z_star, 0.298810, 1e-6);
    assert_within(c->tcc.L, 0.94901, 1e-5);
    c = system_of(&eos_sbc, &reference_toluene, 1)->component;
    assert_within(c->sbc.a_c, 2.296587, 1e-6);
    assert_within(c->sbc.c_c, 4.914529, 1e-6);
    assert_within(c->sbc.e, 1.416050, 1e-6);
    assert_within(c->sbc.X[2], 0.56170, 1e-5);
    assert_within(c->sbc.X[7], -0.80723, 1e-5);
}

TEST(given_sbc_constants_move_the_critical_point)
{
    eos_fluid f = reference_toluene;
    f.sbc =
        (eos_sbc_parameters){.a_c = 2.296587, .c_c = 4.914529, .e = 1.416050};
    assert_close(system_of(&eos_sbc, &f, 1)->component->critical.T, f.Tc, 1e-5);
    f.sbc.a_c *= 1.03;
    const eos_system *system = system_of(&eos_sbc, &f, 1);
    eos_critical c = system->component->critical;
    assert_true(c.T > f.Tc + 1);
    assert_close(saturation_at(system, c.T - 1e-6).vapour.V, c.V, 1e-3);
}

/* Leave each real state out, and interpolate it from the others. */
TEST(the_real_fluid_is_interpolated_closely)
{
    size_t count;
    const eos_fluid *fluids = eos_fluids(&count);
    assert_int_equal(count, 228);
    for (size_t i = 0; i < count; i++) {
        for (size_t gone = 1; gone + 1 < fluids[i].real_count; gone++) {
            eos_fluid f = fluids[i];
            eos_real_point rest[32], want = f.real[gone], got;
            for (size_t k = 0; k + 1 < f.real_count; k++)
                rest[k] = f.real[k + (k >= gone)];
            f.real = rest;
            f.real_count--;
            assert_ok(eos_real_saturation(&f, want.T, &got));
            assert_close(got.P, want.P, 4e-3);
            assert_close(got.V_liquid, want.V_liquid, 1e-2);
            assert_close(got.V_vapour, want.V_vapour, 2e-2);
        }
    }
}

/* The JANAF tables of 1998, as compiled by the `chemicals` package. */
TEST(heat_capacities_are_those_of_the_janaf_tables)
{
    const struct {
        const char *name;
        double T, Cp;
    } rows[] = {{"sulfur-dioxide", 298.15, 39.878},
                {"sulfur-dioxide", 600, 49.049},
                {"carbon-dioxide", 298.15, 37.129},
                {"carbon-dioxide", 600, 47.321}};
    for (size_t i = 0; i < sizeof rows / sizeof *rows; i++) {
        const double *a = eos_fluid_named(rows[i].name)->cp.a;
        double Cp = 0;
        for (int k = 0; k < 5; k++)
            Cp += EOS_R * a[k] * pow(rows[i].T, k);
        assert_close(Cp, rows[i].Cp, 0.012);
    }
}

TEST(every_fluid_suits_every_model_or_says_that_it_does_not)
{
    static eos_system system;
    size_t count, unclosed = 0;
    const eos_fluid *fluids = eos_fluids(&count);
    assert_string_equal(fluids[0].name, "methane");
    assert_string_equal(fluids[51].name, "r152a");
    for (size_t m = 0; m < EOS_MODEL_COUNT; m++) {
        for (size_t i = 0; i < count; i++) {
            eos_status status =
                eos_system_init(&system, eos_models[m], &fluids[i], 1);
            if (status == EOS_NO_CLOSURE && i > 51)
                unclosed++;
            else
                assert_ok(status);
        }
    }
    assert_int_equal(unclosed, 12);
}

/* Antoine's constants were fitted to other data than omega was. */
TEST(each_fluids_constants_agree_with_its_vapour_pressure)
{
    size_t count;
    const eos_fluid *fluids = eos_fluids(&count);
    for (const eos_fluid *f = fluids; f < fluids + count; f++) {
        double T = fmax(0.8 * f->Tc, f->antoine.T_min);
        if (f->antoine.B > 0)
            assert_close(saturation_at(system_of(&eos_srk, f, 1), T).P,
                         eos_antoine_pressure(&f->antoine, T),
                         strcmp(f->name, "nitric-acid") == 0 ? 0.25 : 0.13);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_textbook_table_for_butane),
        cmocka_unit_test(saturated_toluene_by_five_models),
        cmocka_unit_test(two_point_closures_agree_with_an_independent_solution),
        cmocka_unit_test(given_sbc_constants_move_the_critical_point),
        cmocka_unit_test(the_real_fluid_is_interpolated_closely),
        cmocka_unit_test(heat_capacities_are_those_of_the_janaf_tables),
        cmocka_unit_test(
            every_fluid_suits_every_model_or_says_that_it_does_not),
        cmocka_unit_test(each_fluids_constants_agree_with_its_vapour_pressure),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
