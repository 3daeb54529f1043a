/* Cp, Cv, the Joule-Thomson coefficient and the speed of sound, each against
 * its definition; and a piston's work against the integral of P dV. */
#include "fixtures.h"

/* A line on which one quantity is held, another varies, and a third is read. */
typedef struct line {
    const eos_system *system;
    const double *z;
    eos_given held;
    eos_quantity varied, read;
} line;

static eos_stream stream_of(const line *l, double value)
{
    eos_streams found;
    assert_ok(eos_streams_from(l->system, l->z, l->held,
                               (eos_given){l->varied, value}, &found));
    assert_int_equal(found.count, 1);
    return found.stream[0];
}

static double along(double value, void *context)
{
    const line *l = context;
    eos_stream s = stream_of(l, value);
    return eos_value_of(&s, l->read);
}

static double partial(line l, const eos_stream *at, eos_quantity of,
                      eos_quantity by, eos_quantity held, double step)
{
    l.held = (eos_given){held, eos_value_of(at, held)};
    l.varied = by;
    l.read = of;
    return derivative(along, &l, eos_value_of(at, by),
                      step * eos_value_of(at, by));
}

static void check(const eos_system *system, const double *z, double T, double P)
{
    line l = {.system = system, .z = z};
    eos_stream s;
    assert_ok(eos_stream_at(system, T, P, z, &s));
    assert_int_equal(s.flash.count, 1);
    eos_properties p = eos_phase_properties(system, T, P, z, s.flash.phase);
    double mu = partial(l, &s, EOS_T, EOS_P, EOS_H, 3e-3);
    assert_close(p.Cp, partial(l, &s, EOS_H, EOS_T, EOS_P, 1e-4), 1e-7);
    assert_close(p.Cv, partial(l, &s, EOS_U, EOS_T, EOS_V, 1e-4), 1e-7);
    assert_true(fabs(p.mu_JT - mu) < 1e-4 * fabs(mu) + 1e-12);
    assert_close(p.sound * p.sound,
                 -s.V * s.V / p.M * partial(l, &s, EOS_P, EOS_V, EOS_S, 1e-4),
                 1e-5);
    assert_close(p.U, s.H - P * s.V, 1e-12);
}

TEST(every_model_meets_the_definitions)
{
    static const double states[][2] = {
        {200, 2e7}, {300, 1e7}, {350, 1e5}, {380, 6e6}, {700, 5e7}};
    for (size_t m = 0; m <= EOS_MODEL_COUNT; m++) {
        const eos_model *model =
            m < EOS_MODEL_COUNT ? eos_models[m] : &eos_ideal_gas;
        for (size_t k = 0; k < sizeof states / sizeof *states; k++)
            check(named(model, "propane"), NULL, states[k][0], states[k][1]);
        if (model->pure_only)
            continue;
        eos_system *system = named(model, "methane propane");
        assert_ok(eos_system_set_kij(system, 0, 1,
                                     model->asymmetric_kij ? 15 : 0.05));
        check(system, (double[]){0.3, 0.7}, 250, 2e7);
        check(system, (double[]){0.3, 0.7}, 450, 5e6);
    }
}

static eos_properties properties_at(const eos_system *system, double T,
                                    double P)
{
    eos_state state = state_at(system, T, P, NULL);
    return eos_phase_properties(system, T, P, NULL, eos_stable_phase(&state));
}

TEST(a_kink_at_Tc_does_not_blur_either_side)
{
    eos_fluid f = *eos_fluid_named("propane");
    f.sbc = named(&eos_sbc, "propane")->component->sbc;
    f.sbc.has_X = true;
    f.sbc.X[5] = f.sbc.X[3] + 1;
    const eos_system *system = system_of(&eos_sbc, &f, 1);
    double Cv[2];
    for (int side = 0; side < 2; side++) {
        double step = (side ? 1e-5 : -1e-5) * f.Tc, T = f.Tc + step;
        eos_stream s;
        assert_ok(eos_stream_at(system, T, 2e7, NULL, &s));
        Cv[side] = properties_at(system, T, 2e7).Cv;
        assert_close(
            Cv[side],
            partial((line){.system = system}, &s, EOS_U, EOS_T, EOS_V, 2e-6),
            1e-6);
    }
    assert_true(fabs(Cv[1] - Cv[0]) > 1);
}

TEST(van_der_waals_has_its_textbook_limits)
{
    const eos_system *system = named(&eos_vdw, "nitrogen");
    const eos_component *c = system->component;
    double Cp = eos_ideal_cp(&c->fluid.cp, 300);
    assert_close(properties_at(system, 300, 1e-9).mu_JT,
                 (2 * c->a_c / (EOS_R * 300) - c->b) / Cp, 1e-8);
    assert_close(properties_at(system, 70, 5e5).Cv,
                 eos_ideal_cp(&c->fluid.cp, 70) - EOS_R, 1e-8);
    eos_properties top = properties_at(system, c->critical.T, c->critical.P);
    assert_true(top.Cp > 1e6 && top.sound > 100 && top.sound < 400);
}

static double P_dV(double ln_V, void *context)
{
    return exp(ln_V) * along(exp(ln_V), context);
}

TEST(a_piston_does_the_integral_of_P_dV)
{
    const eos_system *system = named(&eos_pr, "carbon-dioxide");
    eos_stream from;
    assert_ok(eos_stream_at(system, 350, 1e6, NULL, &from));
    for (int k = 0; k < 2; k++) {
        line l = {system,
                  NULL,
                  {k ? EOS_S : EOS_T, k ? from.S : from.T},
                  EOS_V,
                  EOS_P};
        eos_stream to = stream_of(&l, from.V / 20);
        eos_transfer moved = eos_closed_path(&from, &to);
        assert_close(moved.work, -quadrature(P_dV, &l, log(from.V), log(to.V)),
                     1e-9);
        assert_true(k ? moved.heat == 0 : moved.heat < -moved.work);
    }
    eos_stream elsewhere;
    assert_ok(eos_stream_at(system, 400, 1e6, NULL, &elsewhere));
    assert_true(isnan(eos_closed_path(&from, &elsewhere).work));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_model_meets_the_definitions),
        cmocka_unit_test(a_kink_at_Tc_does_not_blur_either_side),
        cmocka_unit_test(van_der_waals_has_its_textbook_limits),
        cmocka_unit_test(a_piston_does_the_integral_of_P_dV),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
