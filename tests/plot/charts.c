/* The charts of states, and the paths on them, against their definitions. */
#include "looking.h"

#include "plot/clip.h"
#include "support/memory.h"

static const series *labelled(const plot *p, const char *label)
{
    for (const series *s = p->series; s < p->series + p->count; s++)
        if (strcmp(s->label, label) == 0)
            return s;
    fail_msg("%s has no %s", p->title, label);
    return NULL;
}

static plot path_of(const char *kind, const eos_system *system, double T,
                    double P, double P2, double efficiency)
{
    static problem q;
    plot p;
    q = (problem){.system = *system, .z = {1}, .T = T, .P = P, .P2 = P2};
    if (P2 != 0)
        givens_set(&q.given, DATUM_P2, P2, PRESSURE, &(failure){0});
    q.given.has[DATUM_EFFICIENCY] = efficiency != 0;
    q.given.si[DATUM_EFFICIENCY] = efficiency;
    assert_true(plot_make(&p, kind, &(plot_request){&q, .marks_state = true},
                          &(failure){0}));
    return p;
}

TEST(van_der_waals_inverts_on_its_parabola)
{
    const eos_system *system = named(&eos_vdw, "argon");
    eos_critical top = system->component->critical;
    plot p = plot_of("inversion", system, 300, 1e5);
    const series *s = labelled(&p, "μ = 0");
    for (size_t i = 0; i < s->count; i++) {
        double Tr = s->points[i][1] / top.T,
               Pr = s->points[i][0] / plot_bar(top.P);
        assert_true(fabs(24 * sqrt(3 * Tr) - 12 * Tr - 27 - Pr) < 1e-3);
    }
    assert_close(s->points[0][1], 6.75 * top.T, 1e-4);
    plot_free(&p);
}

static double enthalpy_departure(const eos_system *system, double T, double P)
{
    eos_state state = state_at(system, T, P, NULL);
    return eos_stable_phase(&state)->H_dep;
}

TEST(on_the_inversion_curve_an_isotherms_enthalpy_is_least)
{
    static const char *const fluids[] = {"nitrogen", "water", "n-decane",
                                         "hydrogen"};
    for (size_t k = 0; k < COUNT_OF(fluids) * EOS_MODEL_COUNT; k++) {
        const eos_system *system = named(eos_models[k / 4], fluids[k % 4]);
        plot p = plot_of("inversion", system, 300, 1e5);
        const series *s = labelled(&p, "μ = 0");
        eos_saturation sat;
        for (size_t i = s->count / 2; i + 3 < s->count; i += 7) {
            double T = s->points[i][1], P = s->points[i][0] * 1e5,
                   H = enthalpy_departure(system, T, P);
            assert_true(H < enthalpy_departure(system, T, 1.002 * P) &&
                        H < enthalpy_departure(system, T, 0.998 * P));
        }
        const double *foot = s->points[s->count - 1];
        assert_int_equal(eos_saturation_at_T(system, foot[1], NULL, &sat),
                         EOS_OK);
        assert_close(foot[0], plot_bar(sat.P), 1e-3);
        plot_free(&p);
    }
}

/* The area under an isobar, through the dome, is the heat that it takes. */
TEST(an_isobar_of_the_ts_chart_encloses_the_change_of_enthalpy)
{
    const eos_system *system = named(&eos_pr, "propane");
    plot p = path_of("ts", system, 300, 15e5, 2e5, 0);
    const series *s = labelled(&p, "15 bar");
    eos_stream first, last;
    double area = 0;
    for (size_t i = 1; i < s->count; i++)
        area += (s->points[i][1] + s->points[i - 1][1]) / 2 *
                (s->points[i][0] - s->points[i - 1][0]);
    eos_stream_at(system, s->points[0][1], 15e5, NULL, &first);
    eos_stream_at(system, s->points[s->count - 1][1], 15e5, NULL, &last);
    assert_close(area, last.H - first.H, 1e-4);
    plot_free(&p);
}

static void assert_upright(const series *s, double from, double to)
{
    assert_close(s->points[0][1], from, 1e-9);
    assert_close(s->points[s->count - 1][1], to, 1e-9);
    for (size_t i = 1; i < s->count; i++)
        assert_true(fabs(s->points[i][0] - s->points[0][0]) < 1e-5);
}

TEST(a_valve_keeps_H_and_an_ideal_compressor_keeps_S)
{
    const eos_system *system = named(&eos_srk, "propane");
    plot p = path_of("ph", system, 300, 15e5, 2e5, 0);
    assert_upright(labelled(&p, "valve"), 15, 2);
    plot_free(&p);
    p = path_of("ts", system, 260, 2e5, 15e5, 0);
    assert_upright(labelled(&p, "compressor"), 260,
                   labelled(&p, "outlet")->points[0][1]);
    plot_free(&p);
    p = path_of("ph", system, 260, 2e5, 15e5, 0.5);
    const series *ideal = labelled(&p, "isentropic");
    assert_close(labelled(&p, "outlet")->points[0][0] - ideal->points[0][0],
                 2 * (ideal->points[ideal->count - 1][0] - ideal->points[0][0]),
                 1e-6);
    plot_free(&p);
}

TEST(both_ends_of_a_path_are_inside_every_frame)
{
    static const char *const kinds[] = {"ph", "ts", "pt", "inversion"};
    static const struct {
        const char *fluid;
        double T, P, P2, efficiency;
    } cases[] = {
        {"nitrogen", 300, 200e5, 1e5, 0},  {"water", 770, 80e5, 1e4, 0.85},
        {"methane", 300, 1e5, 200e5, 0.7}, {"helium", 6, 20e5, 1e5, 0},
        {"hydrogen", 300, 700e5, 1e5, 0},  {"n-decane", 600, 30e5, 1e3, 0}};
    for (size_t k = 0; k < COUNT_OF(kinds) * COUNT_OF(cases); k++) {
        plot p = path_of(kinds[k % 4], named(&eos_pr, cases[k / 4].fluid),
                         cases[k / 4].T, cases[k / 4].P, cases[k / 4].P2,
                         cases[k / 4].efficiency);
        assert_true(plot_shows(&p, labelled(&p, "inlet")));
        assert_true(plot_shows(&p, labelled(&p, "outlet")));
        plot_free(&p);
    }
}

/* ω is defined by the vapour pressure at 0.7 Tc, and SRK is fitted to it. */
TEST(the_vapour_pressure_curve_passes_through_omega_to_the_critical_point)
{
    const eos_system *system = named(&eos_srk, "propane");
    const eos_fluid *f = &system->component->fluid;
    plot p = plot_of("pt", system, 300, 1e5);
    const series *s = labelled(&p, "vapour pressure");
    size_t i = 0;
    while (s->points[i + 1][0] < 0.7 * f->Tc)
        i++;
    const double *a = s->points[i], *b = s->points[i + 1];
    assert_close(a[1] * pow(b[1] / a[1], (0.7 * f->Tc - a[0]) / (b[0] - a[0])),
                 plot_bar(f->Pc) * pow(10, -1 - f->omega), 3e-3);
    assert_close(s->points[s->count - 1][1], plot_bar(f->Pc), 1e-9);
    plot_free(&p);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(van_der_waals_inverts_on_its_parabola),
        cmocka_unit_test(on_the_inversion_curve_an_isotherms_enthalpy_is_least),
        cmocka_unit_test(
            an_isobar_of_the_ts_chart_encloses_the_change_of_enthalpy),
        cmocka_unit_test(a_valve_keeps_H_and_an_ideal_compressor_keeps_S),
        cmocka_unit_test(both_ends_of_a_path_are_inside_every_frame),
        cmocka_unit_test(
            the_vapour_pressure_curve_passes_through_omega_to_the_critical_point),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
