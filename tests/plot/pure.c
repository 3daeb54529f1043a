/* The other pictures of a pure fluid agree with their numbers. */
#include "looking.h"
#include "plot/clip.h"
#include "support/memory.h"

typedef void state_check(const eos_system *system, double T, double P);

static void at_many_states(state_check *check)
{
    static const char *const fluids[] = {"methane", "water", "n-dodecane"};
    static const double Tr[] = {0.3, 0.6, 0.85, 0.95, 0.9999, 1, 1.5},
                        Pr[] = {1e-9, 1e-3, 0.25, 0.55, 0.7, 0.9993, 1, 20};
    for (int m = 0; m < EOS_MODEL_COUNT; m++) {
        const eos_system *system = named(eos_models[m], fluids[m % 3]);
        eos_critical top = system->component->critical;
        for (size_t i = 0; i < COUNT_OF(Tr); i++)
            for (size_t k = 0; k < COUNT_OF(Pr); k++)
                check(system, Tr[i] * top.T, Pr[k] * top.P);
    }
}

static double distance_on_page(const plot *p, const double at[2],
                               const series *s)
{
    double x = axis_fraction(&p->x, at[0]), y = axis_fraction(&p->y, at[1]),
           least = INFINITY;
    for (size_t i = 1; i < s->count; i++) {
        double x0 = axis_fraction(&p->x, s->points[i - 1][0]) - x,
               y0 = axis_fraction(&p->y, s->points[i - 1][1]) - y,
               dx = axis_fraction(&p->x, s->points[i][0]) - x - x0,
               dy = axis_fraction(&p->y, s->points[i][1]) - y - y0;
        double t = fmin(1, fmax(0, -(x0 * dx + y0 * dy) / (dx * dx + dy * dy)));
        least = fmin(least, hypot(x0 + t * dx, y0 + t * dy));
    }
    return least;
}

static void check_marks(const eos_system *system, double T, double P)
{
    static const char *const kinds[] = {"areas", "cubic", "phi",        "mu",
                                        "z",     "alpha", "attraction", "dome"};
    for (size_t k = 0; k < COUNT_OF(kinds); k++) {
        plot p = plot_of(kinds[k], system, T, P);
        for (const series *mark = p.series; mark < p.series + p.count; mark++) {
            double least = INFINITY;
            if (series_is_curve(mark) || series_is_region(mark))
                continue;
            for (const series *s = p.series; s < p.series + p.count; s++)
                if (s->style <= STYLE_BOLD)
                    least =
                        fmin(least, distance_on_page(&p, mark->points[0], s));
            if (!plot_shows(&p, mark) || !(least < 0.01))
                fail_msg("%s, %g K, %g Pa: \"%s\" is %g from a curve", p.title,
                         T, P, mark->label, least);
        }
        plot_free(&p);
    }
}

TEST(every_mark_is_inside_the_frame_and_on_a_curve)
{
    at_many_states(check_marks);
}

static int crossings(const series *s)
{
    int count = 0;
    for (size_t i = 1; i < s->count; i++)
        count += (s->points[i - 1][1] < 0) != (s->points[i][1] < 0);
    return count;
}

static void check_roots(const eos_system *system, double T, double P)
{
    plot p = plot_of("cubic", system, T, P);
    eos_state state = state_at(system, T, P, NULL);
    const series *marks[] = {styled(&p, STYLE_LIQUID), styled(&p, STYLE_MIDDLE),
                             styled(&p, STYLE_VAPOUR)};
    assert_int_equal(crossings(styled(&p, STYLE_LINE)), 2 * state.count - 1);
    for (size_t k = 0; k < state.count; k++)
        if (state.phase[k].label != EOS_SUPERCRITICAL)
            assert_close(
                marks[state.phase[k].label == EOS_LIQUID ? 0 : 2]->points[0][0],
                state.phase[k].Z, 1e-12);
    for (int k = 0; k < 2 && state.count == 2; k++) {
        double gap = 0;
        for (const plot *panel = &p; panel; panel = panel->close_up) {
            double left = axis_fraction(&panel->x, marks[k]->points[0][0]),
                   right = axis_fraction(&panel->x, marks[k + 1]->points[0][0]);
            gap = left >= 0 && right <= 1 ? fmax(gap, right - left) : gap;
        }
        assert_true(gap > 0.06);
    }
    plot_free(&p);
}

TEST(the_cubic_crosses_zero_at_its_roots_and_a_panel_parts_each_pair)
{
    at_many_states(check_roots);
}

/* Every sign change of the isotherm's own polynomial, by a plain scan. */
static void check_dropped(const eos_system *system, double T, double P)
{
    plot p = plot_of("cubic", system, T, P);
    eos_mixture fluid;
    eos_mixture_at(system, T, NULL, &fluid);
    eos_cubic f = (system->model->cubic ? system->model->cubic
                                        : eos_general_cubic)(&fluid, P);
    double B = eos_B(fluid.b, T, P);
    int changes = 0, marks = 0;
    for (int i = 0; i < 4000; i++)
        changes += (eos_cubic_value(f, B * (1 - i / 100.0)) < 0) !=
                   (eos_cubic_value(f, B * (1 - (i + 1) / 100.0)) < 0);
    for (const series *s = p.series; s < p.series + p.count; s++) {
        if (strncmp(s->label, "dropped", 7) != 0)
            continue;
        double Z = s->points[0][0], h = 1e-7 * B;
        assert_true(Z < B &&
                    eos_cubic_value(f, Z - h) * eos_cubic_value(f, Z + h) < 0);
        marks++;
    }
    assert_int_equal(marks, changes);
    plot_free(&p);
}

TEST(real_roots_below_B_are_marked_as_dropped)
{
    at_many_states(check_dropped);
    plot p = plot_of("cubic", named(&eos_pr, "methane"), 600, 50e5);
    assert_string_equal(styled(&p, STYLE_MIDDLE)->label, "dropped -0.033931");
    assert_non_null(p.close_up);
    plot_free(&p);
}

TEST(a_near_miss_gets_a_close_up_and_roots_far_apart_do_not)
{
    plot p = plot_of("cubic", named(&eos_srk, "toluene"), 570, 25e5);
    assert_true(p.close_up && crossings(styled(p.close_up, STYLE_LINE)) == 0);
    plot_free(&p);
    p = plot_of("cubic", named(&eos_srk, "toluene"), 560, 28e5);
    assert_null(p.close_up);
    plot_free(&p);
}

TEST(no_root_hides_another_at_any_size)
{
    static const int sizes[][2] = {{30, 7}, {45, 20}, {78, 9}, {200, 60}};
    plot p = plot_of("cubic", named(&eos_pr, "water"), 300, 3e3);
    for (series *s = p.series; s < p.series + p.count; s++)
        s->label[0] = '\0';
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        canvas c = {.columns = sizes[i][0], .rows = sizes[i][1]};
        draw(&c, &p);
        assert_true(canvas_says(&c, "●×") && canvas_says(&c, "△"));
        assert_int_equal(canvas_says(&c, "close-up"), i > 0);
        canvas_free(&c);
    }
    plot_free(&p);
}

TEST(the_dome_passes_through_the_ends_of_the_tie_lines)
{
    for (int m = 0; m < EOS_MODEL_COUNT; m++) {
        plot p = plot_of("isotherms", named(eos_models[m], "water"), 400, 1e5);
        const series *ties = styled(&p, STYLE_DASHED),
                     *dome = styled(&p, STYLE_BACKDROP);
        assert_true(ties->count > 10);
        for (size_t i = 0; i < ties->count; i++)
            assert_true(isnan(ties->points[i][0]) ||
                        distance_on_page(&p, ties->points[i], dome) < 0.002);
        plot_free(&p);
    }
}

TEST(the_dome_shows_on_a_terminal_and_hides_no_isotherm)
{
    plot p = plot_of("isotherm", named(&eos_srk, "toluene"), 500, 1e6);
    canvas with = {.columns = 78, .rows = 16}, without = with;
    int added = 0;
    draw(&with, &p);
    p.series[styled(&p, STYLE_BACKDROP) - p.series].count = 0;
    draw(&without, &p);
    for (int i = 0; i < with.columns * (with.rows - 1); i++) {
        bool differs = strcmp(with.cells[i].glyph, without.cells[i].glyph) != 0;
        assert_true(!differs || *without.cells[i].glyph == ' ');
        added += differs;
    }
    assert_true(added > 80);
    canvas_free(&with);
    canvas_free(&without);
    plot_free(&p);
}

TEST(the_P_H_chart_reaches_to_its_state)
{
    for (int decade = 1; decade <= 8; decade++) {
        plot p =
            plot_of("ph", named(&eos_srk, "toluene"), 500, pow(10, decade));
        assert_true(plot_shows(&p, styled(&p, STYLE_MARK)));
        plot_free(&p);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_mark_is_inside_the_frame_and_on_a_curve),
        cmocka_unit_test(
            the_cubic_crosses_zero_at_its_roots_and_a_panel_parts_each_pair),
        cmocka_unit_test(real_roots_below_B_are_marked_as_dropped),
        cmocka_unit_test(
            a_near_miss_gets_a_close_up_and_roots_far_apart_do_not),
        cmocka_unit_test(no_root_hides_another_at_any_size),
        cmocka_unit_test(the_dome_passes_through_the_ends_of_the_tie_lines),
        cmocka_unit_test(the_dome_shows_on_a_terminal_and_hides_no_isotherm),
        cmocka_unit_test(the_P_H_chart_reaches_to_its_state),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
