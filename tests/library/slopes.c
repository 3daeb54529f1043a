/* The slopes that steer Newton's method, against differences. */
#include "fixtures.h"

static const double feed[] = {0.5, 0.2, 0.3};

struct nudge {
    const eos_system *system;
    double T, V, P;
    size_t of, by; /* of = 3 is the pressure; by = 3 is ln T */
};

static double at_fixed_volume(double step, void *context)
{
    const struct nudge *n = context;
    eos_isotherm iso;
    double c[3], r[4];
    eos_isotherm_at(n->system, n->T * exp(n->by == 3 ? step : 0), &iso);
    for (size_t i = 0; i < 3; i++)
        c[i] = (feed[i] + (i == n->by ? step : 0)) / n->V;
    r[3] = eos_potentials_at(&iso, c, r) * n->V / (EOS_R * n->T);
    return r[n->of];
}

static double ln_phi_at_fixed_P(double step, void *context)
{
    const struct nudge *n = context;
    double x[3];
    for (size_t i = 0; i < 3; i++)
        x[i] = (feed[i] + (i == n->by ? step : 0)) / (1 + step);
    return state_at(n->system, n->T, n->P, x).phase[0].ln_phi[n->of];
}

static void check_slopes(const eos_system *system, double T, double P)
{
    struct nudge n = {system, T, state_at(system, T, P, feed).phase[0].V,
                      P,      0, 0};
    eos_isotherm iso;
    eos_slopes s;
    eos_matrix N;
    eos_isotherm_at(system, T, &iso);
    eos_slopes_at(&iso, feed, n.V, &s);
    eos_ln_phi_slopes(&iso, feed, n.V, N);
    for (n.of = 0; n.of < 4; n.of++) {
        for (n.by = 0; n.by < 4; n.by++) {
            double of_P = n.by == 3 ? s.P_dot * n.V / (EOS_R * T) : s.p[n.by];
            double got = n.of == 3   ? of_P
                         : n.by == 3 ? s.r_dot[n.of]
                                     : s.M[n.of][n.by];
            assert_within(got, derivative(at_fixed_volume, &n, 0, 1e-4),
                          1e-8 * (1 + fabs(got)));
            if (n.of < 3 && n.by < 3)
                assert_within(N[n.of][n.by],
                              derivative(ln_phi_at_fixed_P, &n, 0, 1e-4), 1e-8);
        }
    }
}

TEST(every_model_of_mixtures_has_the_right_slopes)
{
    for (size_t m = 0; m < EOS_MODEL_COUNT; m++) {
        const eos_model *model = eos_models[m];
        if (model->pure_only)
            continue;
        eos_system *system = named(model, "methane carbon-dioxide n-hexane");
        assert_ok(
            eos_system_set_kij(system, 0, 1, model->asymmetric_kij ? 30 : 0.1));
        check_slopes(system, 280, 200e5);
        check_slopes(system, 500, 30e5);
        check_slopes(system, 500, 1e-3);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_model_of_mixtures_has_the_right_slopes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
