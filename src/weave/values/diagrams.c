/* The phase diagrams, and the fit of k_ij. */
#include <stdlib.h>

#include "support/number.h"
#include "weave/values/writer.h"

enum { SAMPLES = 60 };

static void write_fit(writer *w, const char *data_path)
{
    problem_inputs pair = {.mix = "carbon-dioxide,n-decane"};
    problem *before = writer_example(w, pair), *after = writer_example(w, pair);
    measurements m = {0};
    lines in;
    plot figure;
    writer_require(
        w, lines_open(&in, data_path, &w->why) &&
               measurements_read(&in, &before->system, 0, 0, &m, &w->why));
    writer_require_ok(w, eos_fit_kij(&after->system, m.data, m.count));
    put_figures(w, "fit.kij", after->system.kij[0][1], 3);
    put_figures(w, "fit.before",
                100 * eos_deviations_of(&before->system, m.data, m.count).P, 2);
    put_figures(w, "fit.after",
                100 * eos_deviations_of(&after->system, m.data, m.count).P, 2);
    plot_fitted(&figure, &before->system, &after->system, &m);
    put_plot(w, "fit", &figure);
    free(m.data);
    free(before);
    free(after);
}

static void note_corner(const eos_mark *mark, void *context)
{
    if (mark->corner)
        *(double *)context = mark->tie.T;
}

/* Mixtures that make a second liquid. */
static void write_hard_cases(writer *w)
{
    problem *p = writer_example(
        w, (problem_inputs){.mix = "hydrogen-sulfide=0.0187,methane=0.9813",
                            .T = "190",
                            .P = "40.53"});
    writer_require_ok(w, eos_system_set_kij(&p->system, 0, 1, 0.08));
    put_value(w, "hidden.T", p->T, TEMPERATURE);
    put_value(w, "hidden.P", p->P, PRESSURE);
    put_value(w, "hidden.kij", p->system.kij[0][1], PURE_NUMBER);
    put_figure(w, "hidden", "tangent", (plot_request){p, .count = 1});
    free(p);

    p = writer_example(
        w, (problem_inputs){
               .mix = "methane=0.9,propane=0.08,n-hexane=0.018,water=0.002",
               .T = "300",
               .P = "1"});
    put_figure(w, "wet", "envelope", (plot_request){.problem = p});
    free(p);

    double T = 0;
    p = writer_example(
        w, (problem_inputs){
               .eos = "pr", .mix = "water,toluene", .T = "300", .P = "1"});
    writer_require_ok(w,
                      eos_binary_diagram(&p->system, 0, p->P, note_corner, &T));
    writer_require(w, T != 0);
    put_value(w, "steam.T", number_round(T, 4), TEMPERATURE);
    put_figure(w, "steam", "txy", (plot_request){.problem = p});
    free(p);
}

static eos_point boundary_of(writer *w, const problem *p, eos_kind kind,
                             double z1)
{
    const double z[] = {z1, 1 - z1};
    eos_point point;
    writer_require_ok(
        w, eos_boundary_point(&(eos_question){&p->system, z, kind, p->T, 0},
                              NULL, &point));
    return point;
}

/* Returns the highest point. */
static eos_point add_pxy(writer *w, plot *figure, const problem *p, int colour,
                         const char *label)
{
    eos_point top = {0};
    series *bubble = plot_add(figure, STYLE_LINE, colour, "%s", label);
    series *dew = plot_add(figure, STYLE_LINE, colour, "%s", "");
    for (int i = 0; i <= SAMPLES; i++) {
        eos_point at = boundary_of(w, p, EOS_BUBBLE, (double)i / SAMPLES);
        series_add(bubble, at.x[0], plot_bar(at.P));
        series_add(dew, at.y[0], plot_bar(at.P));
        top = at.P > top.P ? at : top;
    }
    return top;
}

static void draw_tie_line(writer *w, plot *figure, const problem *p)
{
    eos_flash f;
    double P = plot_bar(p->P);
    writer_require_ok(w, eos_flash_at(&p->system, p->T, p->P, p->z, NULL, &f));
    figure_line(figure, STYLE_LINE, 3, (double[]){f.x[0], P, f.y[0], P});
    series_add(plot_add(figure, STYLE_LIQUID, 3, "x"), f.x[0], P);
    series_add(plot_add(figure, STYLE_POINTS, 3, "z"), p->z[0], P);
    series_add(plot_add(figure, STYLE_VAPOUR, 3, "y"), f.y[0], P);
}

static void write_raoult(writer *w)
{
    problem *p = writer_example(
        w, (problem_inputs){.mix = "propane,n-pentane", .T = "330", .P = "7"});
    double P1 = eos_wilson_K(&p->system.component[0].fluid, p->T, 1);
    double P2 = eos_wilson_K(&p->system.component[1].fluid, p->T, 1);
    put_value(w, "raoult.T", p->T, TEMPERATURE);
    put_value(w, "wilson.bubble", number_round((P1 + P2) / 2, 4), PRESSURE);
    put_value(w, "wilson.dew", number_round(2 / (1 / P1 + 1 / P2), 4),
              PRESSURE);
    plot figure = figure_blank((axis){"mole fraction of propane", 0, 1, false},
                               (axis){"P / bar", 0, 21, false});
    add_pxy(w, &figure, p, 1, "SRK");
    series *law = plot_add(&figure, STYLE_DASHED, 2, "Raoult");
    series_add(law, 1, plot_bar(P1));
    for (int i = 0; i <= SAMPLES; i++) {
        double y = (double)i / SAMPLES;
        series_add(law, y, plot_bar(1 / (y / P1 + (1 - y) / P2)));
    }
    draw_tie_line(w, &figure, p);
    figure_arrow(w, 0.5, 16, 0.5, 1);
    double bubble = plot_bar(boundary_of(w, p, EOS_BUBBLE, 0.5).P);
    double dew = plot_bar(boundary_of(w, p, EOS_DEW, 0.5).P);
    series *ends = plot_add(&figure, STYLE_MARK, 0, "%s", "");
    series_add(ends, 0.5, bubble);
    series_add(ends, 0.5, dew);
    figure_words(w, 0.515, bubble - 0.9, "left", "bubble point");
    figure_words(w, 0.515, dew - 1.1, "left", "dew point");
    figure_words(w, 0.2, 15, "center", "all liquid");
    figure_words(w, 0.87, 2.5, "center", "all vapour");
    put_plot(w, "raoult", &figure);
    free(p);
}

static void write_pxy(writer *w)
{
    problem *p = writer_example(
        w, (problem_inputs){
               .mix = "methane=0.4,n-butane=0.6", .T = "300", .P = "30"});
    plot figure = figure_of_kind(w, "pxy", "pxy", (plot_request){.problem = p});
    draw_tie_line(w, &figure, p);
    figure_words(w, 0.2, 100, "center", "liquid");
    figure_words(w, 0.66, 70, "center", "two phases");
    figure_words(w, 0.95, 12, "center", "vapour");
    put_plot(w, "pxy", &figure);
    free(p);
}

static void write_azeotrope(writer *w)
{
    problem *p =
        writer_example(w, (problem_inputs){.mix = "CO2,ethane", .T = "250"});
    plot figure =
        figure_blank((axis){"mole fraction of carbon dioxide", 0, 1, false},
                     (axis){.label = "P / bar"});
    eos_point top = add_pxy(w, &figure, p, 2, "k₁₂ = 0");
    writer_require_true(w, top.x[0] == 1, "k = 0 misses the azeotrope");
    writer_require_ok(w, eos_system_set_kij(&p->system, 0, 1, 0.13));
    top = add_pxy(w, &figure, p, 1, "k₁₂ = 0.13");
    writer_require_true(w, top.x[0] < 1,
                        "carbon dioxide and ethane form an azeotrope");
    series_add(plot_add(&figure, STYLE_MARK, 0, "azeotrope"), top.x[0],
               plot_bar(top.P));
    put_plot(w, "azeotrope", &figure);
    put_value(w, "azeotrope.T", p->T, TEMPERATURE);
    put_value(w, "azeotrope.kij", p->system.kij[0][1], PURE_NUMBER);
    double P = boundary_of(w, p, EOS_BUBBLE, 0.5).P;
    writer_require_ok(w, eos_system_set_kij(&p->system, 0, 1, 0.14));
    double rise = boundary_of(w, p, EOS_BUBBLE, 0.5).P / P - 1;
    put_figures(w, "azeotrope.tolerance", 0.01 * 0.01 / rise, 1);
    free(p);
}

struct extremes {
    eos_tie highest, hottest;
};

static void note_extremes(const eos_mark *mark, void *context)
{
    struct extremes *e = context;
    e->highest = mark->tie.P > e->highest.P ? mark->tie : e->highest;
    e->hottest = mark->tie.T > e->hottest.T ? mark->tie : e->hottest;
}

static void draw_envelope(writer *w, const problem *p, const eos_points *dew)
{
    struct extremes e = {0};
    double T = dew->point->T;
    plot figure =
        figure_of_kind(w, "envelope", "envelope", (plot_request){.problem = p});
    writer_require_ok(w, eos_envelope(&p->system, p->z, note_extremes, &e));
    series *marks = plot_add(&figure, STYLE_POINTS, 0, "%s", "");
    series_add(marks, e.highest.T, plot_bar(e.highest.P));
    series_add(marks, e.hottest.T, plot_bar(e.hottest.P));
    figure.y.high = 1.2 * plot_bar(e.highest.P);
    figure.x.high = e.hottest.T + 70;
    figure_words(w, e.highest.T, 1.08 * plot_bar(e.highest.P), "center",
                 "cricondenbar");
    figure_words(w, e.hottest.T + 4, plot_bar(e.hottest.P), "left",
                 "cricondentherm");
    figure_words(w, 240, 45, "center", "two phases");
    figure_words(w, 150, 90, "center", "liquid");
    figure_words(w, e.hottest.T + 25, 18, "center", "vapour");
    figure_arrow(w, T, 1.12 * plot_bar(dew->point[1].P), T, 2);
    put_plot(w, "envelope", &figure);
}

static void write_envelope(writer *w)
{
    problem *p = writer_example(
        w, (problem_inputs){.mix = "methane=0.8,propane=0.12,n-pentane=0.08",
                            .T = "330"});
    eos_critical critical;
    eos_points dew;
    text name = {0};
    problem_add_name(p, &name);
    put_words(w, "gas.fluid", name.bytes);
    writer_require_ok(w, eos_mixture_critical(&p->system, p->z, &critical));
    put_value(w, "gas.critical_T", number_round(critical.T, 4), TEMPERATURE);
    put_value(w, "gas.critical_P", number_round(critical.P, 4), PRESSURE);
    writer_require_ok(
        w, eos_boundary_points(
               &(eos_question){&p->system, p->z, EOS_DEW, p->T, 0}, &dew));
    writer_require_true(w, dew.count == 2, "the gas has two dew points");
    put_value(w, "retro.T", p->T, TEMPERATURE);
    put_value(w, "retro.P_low", number_round(dew.point[0].P, 4), PRESSURE);
    put_value(w, "retro.P_high", number_round(dew.point[1].P, 4), PRESSURE);
    draw_envelope(w, p, &dew);
    text_free(&name);
    free(p);
}

void values_write_diagrams(writer *w, const char *data_path)
{
    write_raoult(w);
    write_azeotrope(w);
    write_envelope(w);
    write_hard_cases(w);
    write_fit(w, data_path);
    write_pxy(w);
}
