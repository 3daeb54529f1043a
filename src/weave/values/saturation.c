/* Figures of the instructor's fluid at saturation. */
#include <stdlib.h>

#include "plot/kinds/pure.h"
#include "support/memory.h"
#include "support/number.h"
#include "weave/values/writer.h"

enum { SAMPLES = 100 };

/* The loop at a round T near Tr, cut at Psat: a figure, with its T and its
 * area. */
static void write_areas(writer *w, const problem *p, const char *name,
                        double Tr)
{
    double T = number_round(Tr * p->system.component->critical.T, 3);
    problem *at = memory_zeroed(1, sizeof *at);
    char *T_name = text_format("%s.T", name),
         *area_name = text_format("%s.area", name);
    eos_saturation sat;
    eos_mixture fluid;
    double valley = NAN, hill = NAN;
    writer_require_ok(w, eos_saturation_at_T(&p->system, T, NULL, &sat));
    eos_mixture_at(&p->system, T, NULL, &fluid);
    writer_require_ok(w, eos_loop_areas(&fluid, sat.P, &valley, &hill));
    put_value(w, T_name, T, TEMPERATURE);
    put_value(w, area_name, hill, MOLAR_ENERGY);
    *at = *p;
    at->T = T;
    at->P = sat.P;
    put_figure(w, name, "areas", (plot_request){.problem = at});
    free(T_name);
    free(area_name);
    free(at);
}

/* One root's fugacity, from the vapour pressure to another. */
static void add_fugacities(series *s, const problem *p, bool liquid, double to)
{
    for (int i = 0; i <= SAMPLES; i++) {
        double P = p->P + (to - p->P) * i / (SAMPLES + 0.001);
        eos_state state;
        if (eos_state_at(&p->system, p->T, P, NULL, &state) != EOS_OK)
            continue;
        const eos_phase *root = &state.phase[liquid ? 0 : state.count - 1];
        series_add(s, plot_bar(P),
                   plot_bar(eos_fugacity(1, root->ln_phi[0], P)));
    }
}

static void draw_fugacity(writer *w, const problem *p)
{
    eos_spinodal turn[2];
    double top = 1.8 * p->P, Psat = plot_bar(p->P);
    writer_require_ok(w, eos_spinodals(&p->system, p->T, turn));
    plot figure = figure_blank((axis){"P / bar", 0, plot_bar(top), false},
                               (axis){"f / bar", 0, 1.4 * Psat, false});
    series *ideal = plot_add(&figure, STYLE_LINE, 7, "ideal gas");
    series_add(ideal, 0, 0);
    series_add(ideal, plot_bar(top), plot_bar(top));
    series *liquid = plot_add(&figure, STYLE_BOLD, 1, "liquid");
    add_fugacities(liquid, p, true, top);
    add_fugacities(plot_add(&figure, STYLE_DASHED, 1, "%s", ""), p, true,
                   fmax(0, turn[0].P));
    add_fugacities(plot_add(&figure, STYLE_BOLD, 2, "vapour"), p, false, 0);
    add_fugacities(plot_add(&figure, STYLE_DASHED, 2, "%s", ""), p, false,
                   fmin(top, turn[1].P));
    series_add(plot_add(&figure, STYLE_POINTS, 0, "Psat %s",
                        show_quantity(p->P, PRESSURE).text),
               Psat, liquid->points[0][1]);
    put_plot(w, "fugacity", &figure);
}

static void draw_dome(writer *w, const problem *p)
{
    const eos_component *c = p->system.component;
    plot figure = figure_of_kind(w, "dome", "dome",
                                 (plot_request){p, .marks_state = true});
    series *spinodal = plot_add(&figure, STYLE_DASHED, 7, "spinodal");
    for (int side = 0; side < 2; side++) {
        for (int i = 0; i <= DOME_SAMPLES; i++) {
            double T =
                plot_dome_temperature(0.4 * c->critical.T, c->critical.T, i);
            eos_spinodal turn[2];
            if (eos_spinodals(&p->system, T, turn) == EOS_OK)
                series_add(spinodal, plot_litres(turn[side].V),
                           plot_bar(turn[side].P));
        }
        series_break(spinodal);
    }
    series *real = plot_add(&figure, STYLE_POINTS, 0, "real fluid");
    for (size_t i = 0; i < c->fluid.real_count; i++) {
        const eos_real_point *at = &c->fluid.real[i];
        series_add(real, plot_litres(at->V_liquid), plot_bar(at->P));
        series_add(real, plot_litres(at->V_vapour), plot_bar(at->P));
    }
    figure.x.low = fmin(figure.x.low, plot_litres(0.8 * c->b));
    put_plot(w, "dome", &figure);
}

void values_write_saturation_figures(writer *w, const problem *p)
{
    write_areas(w, p, "areas", 0.95);
    write_areas(w, p, "weighted", 0.7);
    draw_fugacity(w, p);
    draw_dome(w, p);
    put_figure(w, "mu", "mu", (plot_request){.problem = p});
    put_figure(w, "domes", "domes", (plot_request){.problem = p});
}
