/* Every kind of plot, in chosen units, is the same picture. */
#include "looking.h"

#include "problem/parse.h"
#include "units/choice.h"
#include "support/memory.h"

/* From the usual unit to english,lb: published factors, for propane. */
static double in_english(const char *label, const char *now, double value)
{
    const double psi = 14.503774, ft3 = 16.018463 / 44.09562,
                 Btu = 1 / 2.326 / 44.09562;
    const struct {
        const char *was, *is;
        double factor, shift;
    } axes[] = {{"ln(Psat / bar)", "ln(Psat / psia)", 1, log(psi)},
                {"ln(V / (L/mol))", "ln(V / (ft³/lb))", 1, log(ft3)},
                {"/ bar", "/ psia", psi, 0},
                {"/ K", "/ °F", 1.8, -459.67},
                {"/ (L/mol)", "/ (ft³/lb)", ft3, 0},
                {"/ (kJ/mol)", "/ (Btu/lb)", 1000 * Btu, 0},
                {"/ (J/mol)", "/ (Btu/lb)", Btu, 0},
                {"/ (J/(mol K))", "/ (Btu/(lb °R))", Btu / 1.8, 0},
                {"/ (L² bar/mol²)", "/ (ft⁶ psia/lbmol²)",
                 psi * 16.018463 * 16.018463, 0}};
    for (size_t k = 0; k < COUNT_OF(axes); k++) {
        if (strstr(label, axes[k].was)) {
            assert_non_null(strstr(now, axes[k].is));
            return value * axes[k].factor + axes[k].shift;
        }
    }
    assert_string_equal(label, now);
    return value;
}

static void assert_no_usual_unit(const char *words)
{
    if (strstr(words, " bar") || strstr(words, "/mol") || strstr(words, " K"))
        fail_msg("%s", words);
}

/* Of the k-th series from the end. */
static void compare_points(const plot *usual, const plot *chosen, size_t k)
{
    const series *a = &usual->series[usual->count - k],
                 *b = &chosen->series[chosen->count - k];
    assert_int_equal(a->count, b->count);
    for (size_t i = 0; i < 2 * a->count; i++) {
        const axis *was = i % 2 ? &usual->y : &usual->x,
                   *is = i % 2 ? &chosen->y : &chosen->x;
        double value =
            in_english(was->label, is->label, a->points[i / 2][i % 2]);
        assert_false(fabs(b->points[i / 2][i % 2] - value) >
                     2e-5 * (fabs(value) + is->high - is->low));
    }
}

static void compare(const plot_kind *kind, const problem *q)
{
    plot usual, chosen;
    plot_request r = {q, .marks_state = true, .from = 250, .count = 3};
    units_apply(false);
    assert_true(plot_make(&usual, kind->name, &r, &(failure){0}));
    units_apply(true);
    assert_true(plot_make(&chosen, kind->name, &r, &(failure){0}));
    assert_no_usual_unit(chosen.title);
    assert_no_usual_unit(text_string(&chosen.caption));
    assert_no_usual_unit(text_string(&chosen.notes));
    for (size_t k = 0; k < chosen.count; k++) {
        assert_no_usual_unit(chosen.series[k].label);
        assert_no_usual_unit(chosen.series[k].detail);
    }
    /* A chart's family of curves is at round values of the unit shown, so only
     * its last series, which is the state, is the same. */
    size_t same = strstr(kind->summary, "chart") ? 1 : chosen.count;
    for (size_t k = 1; k <= same; k++)
        compare_points(&usual, &chosen, k);
    plot_free(&usual);
    plot_free(&chosen);
}

TEST(every_plot_converts_back)
{
    static const problem_inputs cases[] = {
        {.fluid = "propane", .T = "260", .P = "3"},
        {.fluid = "propane", .T = "355", .P = "32"},
        {.fluid = "propane", .T = "355", .P = "60"},
        {.mix = "methane=1,propane=1", .T = "260", .P = "30"}};
    static problem q;
    size_t count;
    const plot_kind *kinds = plot_kinds(&count);
    catalogue fluids;
    catalogue_init(&fluids);
    assert_true(units_choose("english,lb", &(failure){0}));
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_true(problem_parse(&cases[i], &fluids, &q, NULL, &(failure){0}));
        for (const plot_kind *kind = kinds; kind < kinds + count; kind++)
            if (plot_kind_suits(kind, &q))
                compare(kind, &q);
    }
    catalogue_free(&fluids);
}

TEST(a_gauge_pressure_never_reaches_an_axis)
{
    static problem q;
    catalogue fluids;
    catalogue_init(&fluids);
    assert_true(problem_parse(&(problem_inputs){.fluid = "propane"}, &fluids,
                              &q, NULL, &(failure){0}));
    assert_true(units_choose("kPa gauge", &(failure){0}));
    plot p = plot_of("ph", &q.system, 300, 0.5e5);
    assert_string_equal(p.y.label, "P / kPa");
    assert_close(styled(&p, STYLE_MARK)->points[0][1], 50, 1e-12);
    assert_non_null(strstr(p.notes.bytes, "absolute"));
    plot_free(&p);
    catalogue_free(&fluids);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_plot_converts_back),
        cmocka_unit_test(a_gauge_pressure_never_reaches_an_axis),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
