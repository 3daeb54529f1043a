/* TCC and SBC above Tc, where the kit's parameters have no liquid to go by. */
#include "fixtures.h"

#include "support/memory.h"

static const eos_model *const closed[] = {&eos_tcc, &eos_sbc};

static double Z_of_gas(const eos_system *system, double T, double P,
                       const double *x)
{
    eos_state state = state_at(system, T, P, x);
    assert_int_equal(state.count, 1);
    return state.phase[0].Z;
}

/* Tries each model that has parameters for the fluid, and counts them. */
static int try_fluid(const eos_fluid *f, void (*check)(const eos_system *))
{
    static eos_system system;
    int count = 0;
    for (size_t m = 0; m < COUNT_OF(closed); m++) {
        eos_status status = eos_system_init(&system, closed[m], f, 1);
        if (status == EOS_NO_CLOSURE)
            continue;
        assert_ok(status);
        check(&system);
        count++;
    }
    return count;
}

static void try_built_in(void (*check)(const eos_system *))
{
    size_t count;
    const eos_fluid *fluids = eos_fluids(&count);
    int tried = 0;
    for (size_t i = 0; i < count; i++)
        tried += try_fluid(&fluids[i], check);
    assert_true(tried >= 444); /* as many as have ever had parameters */
}

/* From below helium's omega to well above any built-in one. Further out, PR's
 * own alpha turns upward, and is no standard. */
static void try_invented(void (*check)(const eos_system *))
{
    int tried = 0;
    for (int w = -8; w <= 24; w++) {
        /* Only small, simple molecules have a negative omega. */
        for (int z = w < 0 ? 26 : 18; z <= 32; z++) {
            eos_fluid f = {.Tc = 400, .Pc = 40e5, .omega = w * 0.05};
            f.Vc = z * 0.01 * EOS_R * f.Tc / f.Pc;
            snprintf(f.name, sizeof f.name, "omega %g, Zc 0.%d", f.omega, z);
            tried += try_fluid(&f, check);
        }
    }
    assert_true(tried > 600);
}

static void is_near_PR(const eos_system *system)
{
    const eos_fluid *f = &system->component->fluid;
    const eos_system *pr = system_of(&eos_pr, f, 1);
    const double Tr[] = {1.5, 1.6, 1.8, 2, 2.3, 2.6, 3, 4, 5};
    for (size_t i = 0; i < COUNT_OF(Tr); i++) {
        for (int third = 1; third <= 3; third++) {
            double T = Tr[i] * f->Tc, P = third * f->Pc / 3;
            double ratio =
                Z_of_gas(system, T, P, NULL) / Z_of_gas(pr, T, P, NULL);
            if (!(fabs(ratio - 1) < 0.05))
                fail_msg("%s, %s, Tr %g: Z is %g of PR's", f->name,
                         system->model->name, Tr[i], ratio);
        }
    }
}

TEST(a_hot_gas_is_within_5_per_cent_of_PR)
{
    try_built_in(is_near_PR);
    try_invented(is_near_PR);
}

static void never_condenses(const eos_system *system)
{
    const eos_fluid *f = &system->component->fluid;
    for (int i = 0; i < 24; i++) { /* to 200 Tc */
        double T = f->Tc * (1.01 + 0.02 * pow(1.5, i)), last = 0;
        eos_mixture mix;
        eos_mixture_at(system, T, NULL, &mix);
        for (int k = 1; k < 40; k++) {
            double P = system->model->pressure(&mix, mix.b * 40 / k);
            if (!(P > last))
                fail_msg("%s, %s: a loop at %g K", f->name, system->model->name,
                         T);
            last = P;
        }
        if (T > 5 * f->Tc && T < 1e5)
            assert_within(Z_of_gas(system, T, f->Pc, NULL), 1, 0.05);
    }
}

TEST(no_isotherm_above_Tc_has_a_loop)
{
    try_built_in(never_condenses);
    try_invented(never_condenses);
}

static double ln_phi_at(const eos_system *system, double T, double P)
{
    return state_at(system, T, P, NULL).phase[0].ln_phi[0];
}

static double H_dep_at(const eos_system *system, double T, double P)
{
    return state_at(system, T, P, NULL).phase[0].H_dep;
}

static void is_smooth_and_consistent(const eos_system *system)
{
    const eos_fluid *f = &system->component->fluid;
    double P = 3 * f->Pc, h = 1e-6 * f->Tc, H = H_dep_at(system, f->Tc, P);
    double Cp_below = (H - H_dep_at(system, f->Tc - h, P)) / h;
    double Cp_above = (H_dep_at(system, f->Tc + h, P) - H) / h;
    assert_within(Cp_above, Cp_below, 0.01 * EOS_R);
    for (int i = 0; i < 4; i++) { /* Gibbs and Helmholtz's relation */
        double T = f->Tc * (1.1 + 0.4 * i * i);
        double slope =
            (ln_phi_at(system, T + h, P) - ln_phi_at(system, T - h, P)) /
            (2 * h);
        assert_within(H_dep_at(system, T, P) / (EOS_R * T), -T * slope, 1e-6);
    }
}

TEST(enthalpy_and_heat_capacity_do_not_jump_at_Tc)
{
    try_built_in(is_smooth_and_consistent);
}

TEST(steam_is_near_the_steam_tables)
{
    for (size_t m = 0; m < COUNT_OF(closed); m++) /* IAPWS-95 */
        assert_close(Z_of_gas(named(closed[m], "water"), 1000, 200e5, NULL),
                     0.948, 0.025);
}

/* Else a wet state's V and U would be those of a hot one too. */
TEST(hot_steam_has_more_energy_than_at_Tc)
{
    const eos_system *system = named(&eos_sbc, "water");
    const eos_fluid *f = &system->component->fluid;
    for (int half = 1; half <= 8; half++) {
        double U_at_Tc = NAN;
        for (int step = 0; step <= 20; step++) {
            eos_streams found;
            assert_ok(eos_streams_from(
                system, NULL, (eos_given){EOS_T, f->Tc * (1.001 + 0.03 * step)},
                (eos_given){EOS_V, f->Vc * half / 2}, &found));
            if (step == 0)
                U_at_Tc = found.stream[0].U;
            else
                assert_true(found.stream[0].U > U_at_Tc);
        }
    }
}

TEST(light_gases_stay_gases_in_a_mixture)
{
    const char *const pairs[] = {"helium nitrogen", "hydrogen methane",
                                 "neon helium", "helium hydrogen"};
    const double x[] = {0.8, 0.2};
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        for (int T = 300; T <= 1500; T += 400) {
            double pr = Z_of_gas(named(&eos_pr, pairs[i]), T, 50e5, x);
            assert_close(Z_of_gas(named(&eos_tcc, pairs[i]), T, 50e5, x), pr,
                         0.03);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_hot_gas_is_within_5_per_cent_of_PR),
        cmocka_unit_test(no_isotherm_above_Tc_has_a_loop),
        cmocka_unit_test(enthalpy_and_heat_capacity_do_not_jump_at_Tc),
        cmocka_unit_test(steam_is_near_the_steam_tables),
        cmocka_unit_test(hot_steam_has_more_energy_than_at_Tc),
        cmocka_unit_test(light_gases_stay_gases_in_a_mixture),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
