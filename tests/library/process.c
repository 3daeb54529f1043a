/* Changes of state, against integrals of Cp and of V dP. */
#include "fixtures.h"

static eos_stream stream_at(const eos_system *system, double T, double P,
                            const double *z)
{
    eos_stream stream;
    assert_ok(eos_stream_at(system, T, P, z, &stream));
    return stream;
}

static const double air[] = {0.79, 0.21};

static double ideal_cp(double T, void *context)
{
    const eos_system *system = context;
    double sum = 0;
    for (size_t i = 0; i < 2; i++)
        for (int k = 0; k < 5; k++)
            sum += air[i] * system->component[i].fluid.cp.a[k] * pow(T, k);
    return EOS_R * sum;
}

static double ideal_cp_over_T(double T, void *context)
{
    return ideal_cp(T, context) / T;
}

TEST(a_dilute_gas_follows_its_heat_capacity)
{
    eos_system *system = named(&eos_pr, "nitrogen oxygen");
    eos_stream cold = stream_at(system, 250, 1e-3, air),
               hot = stream_at(system, 800, 1e-2, air);
    assert_close(hot.H - cold.H, quadrature(ideal_cp, system, 250, 800), 1e-9);
    assert_close(
        hot.S - cold.S,
        quadrature(ideal_cp_over_T, system, 250, 800) - EOS_R * log(10), 1e-9);
    assert_int_equal(eos_stream_at(system, 1600, 1e5, air, &hot),
                     EOS_OUTSIDE_CP_RANGE);
    assert_int_equal(
        eos_stream_at(pure(&eos_pr, 300, 4e6, 0), 300, 1e5, NULL, &hot),
        EOS_NEEDS_CP);
}

static double dilute_H(double T, void *context)
{
    return stream_at(context, T, 1e-3, NULL).H;
}

static double dilute_S(double T, void *context)
{
    return stream_at(context, T, 1e-3, NULL).S;
}

TEST(beyond_its_range_cp_goes_straight_on)
{
    eos_system *system = named(&eos_srk, "n-butane");
    const eos_heat_capacity *cp = &system->component->fluid.cp;
    for (int hot = 0; hot < 2; hot++) {
        double edge = hot ? cp->T_max : cp->T_min, T = edge * (hot ? 1.4 : 0.7);
        double inside = edge + (hot ? -0.03 : 0.03), step = inside - edge;
        double C = derivative(dilute_H, system, inside, 0.01);
        double slope =
            (derivative(dilute_H, system, inside + step, 0.01) - C) / step;
        double beyond = derivative(dilute_H, system, T, 0.01);
        assert_close(beyond, C + slope * (T - inside), 1e-3);
        assert_close(T * derivative(dilute_S, system, T, 0.01), beyond, 1e-6);
    }
}

TEST(a_trace_beyond_its_cp_range_does_not_stop_a_valve)
{
    const eos_system *system = named(&eos_srk, "methane ethane n-butane");
    const double z[] = {0.95, 0.04, 0.01};
    eos_stream in = stream_at(system, 230, 80e5, z), out;
    assert_ok(eos_throttle(system, z, &in, 20e5, &out));
    assert_within(out.T, 181.3, 0.05);
    assert_within(out.flash.vapour_fraction, 0.934, 5e-4);
}

TEST(a_valve_finds_the_outlet_of_a_nearly_pure_or_pure_mixture)
{
    const eos_system *system = named(&eos_srk, "propane");
    eos_stream in = stream_at(system, 300, 15e5, NULL), alone, out;
    assert_ok(eos_throttle(system, NULL, &in, 2e5, &alone));
    system = named(&eos_srk, "propane n-butane");
    for (int k = 0; k < 3; k++) {
        const double trace = k == 0 ? 0 : k == 1 ? 1e-7 : 1e-4;
        const double z[] = {1 - trace, trace};
        in = stream_at(system, 300, 15e5, z);
        assert_ok(eos_throttle(system, z, &in, 2e5, &out));
        assert_within(out.flash.vapour_fraction, alone.flash.vapour_fraction,
                      1e-6 + trace);
    }
}

struct path {
    const eos_system *system;
    eos_stream in;
};

static double volume_on_isentrope(double P, void *context)
{
    const struct path *path = context;
    eos_stream out;
    assert_ok(eos_compress(path->system, NULL, &path->in, P, 1, &out));
    return out.flash.phase[0].V;
}

TEST(isentropic_work_is_the_integral_of_V_dP)
{
    for (size_t m = 0; m < EOS_MODEL_COUNT; m++) {
        struct path path = {.system = named(eos_models[m], "methane")};
        eos_stream ideal, real;
        path.in = stream_at(path.system, 280, 20e5, NULL);
        assert_ok(eos_compress(path.system, NULL, &path.in, 90e5, 1, &ideal));
        assert_ok(eos_compress(path.system, NULL, &path.in, 90e5, 0.8, &real));
        double work = quadrature(volume_on_isentrope, &path, 20e5, 90e5);
        assert_close(ideal.H - path.in.H, work, 1e-9);
        assert_close(real.H - path.in.H, work / 0.8, 1e-9);
        assert_true(real.S > path.in.S);
    }
}

TEST(a_throttled_liquid_comes_out_wet)
{
    const eos_system *system = named(&eos_srk, "propane");
    eos_stream in = stream_at(system, 300, 15e5, NULL), out;
    assert_ok(eos_throttle(system, NULL, &in, 2e5, &out));
    assert_close(saturation_at(system, out.T).P, 2e5, 1e-10);
    double liquid = stream_at(system, out.T - 1e-7, 2e5, NULL).H;
    double vapour = stream_at(system, out.T + 1e-7, 2e5, NULL).H;
    assert_within(out.flash.vapour_fraction,
                  (in.H - liquid) / (vapour - liquid), 1e-7);
    assert_true(out.S > in.S);
}

TEST(a_throttled_mixture_keeps_its_enthalpy_in_two_phases)
{
    const eos_system *system = named(&eos_pr, "methane propane");
    const double z[] = {0.8, 0.2};
    eos_stream in = stream_at(system, 280, 150e5, z), out;
    assert_ok(eos_throttle(system, z, &in, 20e5, &out));
    assert_int_equal(out.flash.count, 2);
    assert_within(stream_at(system, out.T, 20e5, z).H, in.H, 1e-4);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_dilute_gas_follows_its_heat_capacity),
        cmocka_unit_test(beyond_its_range_cp_goes_straight_on),
        cmocka_unit_test(a_trace_beyond_its_cp_range_does_not_stop_a_valve),
        cmocka_unit_test(
            a_valve_finds_the_outlet_of_a_nearly_pure_or_pure_mixture),
        cmocka_unit_test(isentropic_work_is_the_integral_of_V_dP),
        cmocka_unit_test(a_throttled_liquid_comes_out_wet),
        cmocka_unit_test(a_throttled_mixture_keeps_its_enthalpy_in_two_phases),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
