/* Borders in the plane of T and P: boiling, and the inversion curve. */
#include <stdio.h>

#include "plot/kinds/diagram.h"
#include "plot/kinds/path.h"
#include "plot/kinds/pure.h"
#include "units/quantity.h"

enum { SAMPLES = 160 };

static void on_pt(series *s, const eos_stream *at)
{
    series_add(s, at->T, plot_bar(at->P));
}

static void on_tp(series *s, const eos_stream *at)
{
    series_add(s, plot_bar(at->P), at->T);
}

static void add_boiling(plot *p, const eos_system *system, double from,
                        chart_pen *pen)
{
    series *s = plot_add(p, STYLE_LINE, 1, "vapour pressure");
    eos_critical top = system->component->critical;
    eos_saturation sat;
    for (int i = 0; i <= DOME_SAMPLES; i++)
        if (eos_saturation_at_T(system, plot_dome_temperature(from, top.T, i),
                                NULL, &sat) == EOS_OK)
            pen(s, &(eos_stream){.T = sat.T, .P = sat.P});
    s = plot_add(p, STYLE_MIDDLE, 0, "critical point");
    series_detail(s, diagram_show_place(top.T, top.P).text);
    pen(s, &(eos_stream){.T = top.T, .P = top.P});
}

static void add_subject(plot *p, const plot_request *r, chart_pen *pen)
{
    process_path path;
    path_find(p, r, &path);
    if (path_exists(&path))
        path_draw(p, r->problem, &path, pen);
    else if (r->marks_state)
        pen(plot_add(p, STYLE_MARK, 0, "this state"),
            &(eos_stream){.T = r->problem->T, .P = r->problem->P});
}

/* The triple point, unless it is unknown or leaves too little of the curve. */
static double coldest_liquid(const eos_component *c)
{
    const double highest_Tr = 0.9, usual_Tr = 0.45;
    double triple = c->fluid.T_triple, Tc = c->critical.T;
    return triple > 0 && triple < highest_Tr * Tc ? triple : usual_Tr * Tc;
}

/* The inlet takes over the critical point's mark, and the frame's lid, if it
 * has one, must not hide the path. */
static bool envelope_with_path(plot *p, const plot_request *r, failure *why)
{
    process_path path;
    plot_request plain = *r;
    path_find(p, r, &path);
    plain.marks_state = r->marks_state && !path_exists(&path);
    if (!plot_envelope(p, &plain, why))
        return false;
    if (path_exists(&path)) {
        for (series *s = p->series; s < p->series + p->count; s++)
            s->style = s->style == STYLE_MARK ? STYLE_MIDDLE : s->style;
        path_draw(p, r->problem, &path, on_pt);
        if (p->y.high > 0)
            p->y.high = fmax(p->y.high,
                             plot_bar(1.1 * fmax(path.inlet.P, path.outlet.P)));
    }
    return true;
}

bool plot_pt(plot *p, const plot_request *r, failure *why)
{
    const eos_system *system = &r->problem->system;
    const eos_component *c = system->component;
    if (system->n > 1)
        return envelope_with_path(p, r, why);
    double from = r->from != 0 ? r->from : coldest_liquid(c);
    if (from >= c->critical.T)
        return failure_unless_ok(why, EOS_ABOVE_CRITICAL);
    plot_begin(p, r, "Vapour pressure", plotted_P, plotted_T);
    text_add(&p->caption, "Liquid lies above the curve, and vapour below.");
    add_boiling(p, system, from, on_pt);
    add_subject(p, r, on_pt);
    return true;
}

static void add_inversion(plot *p, const eos_system *system, double densest)
{
    series *s = plot_add(p, STYLE_LINE, 3, "μ = 0");
    char detail[sizeof s->detail];
    double T, P, hottest = 0;
    for (int i = 0; i <= SAMPLES; i++) {
        if (eos_inversion_at(system, densest * i / SAMPLES, &T, &P) != EOS_OK) {
            series_break(s);
            plot_note(p, "by this model the curve does not close");
            continue;
        }
        series_add(s, plot_bar(P), T);
        hottest = fmax(hottest, T);
    }
    snprintf(detail, sizeof detail, "up to %.40s",
             show_figures(hottest, TEMPERATURE, 4).text);
    series_detail(s, detail);
}

bool plot_inversion(plot *p, const plot_request *r, failure *why)
{
    const eos_system *system = &r->problem->system;
    eos_saturation foot;
    if (eos_inversion_foot(system, &foot) != EOS_OK)
        return failure_set(why, FAILURE_NO_ANSWER,
                           "this model gives this fluid no inversion curve");
    plot_begin(p, r, "Joule-Thomson inversion", plotted_T, plotted_P);
    text_add(&p->caption, "A valve cools the fluid to the left of the curves, "
                          "and warms it elsewhere.");
    add_inversion(p, system, system->component->b / foot.liquid.V);
    add_boiling(p, system, fmin(foot.T, coldest_liquid(system->component)),
                on_tp);
    add_subject(p, r, on_tp);
    return true;
}
