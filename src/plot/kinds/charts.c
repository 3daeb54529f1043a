/* The P-H and T-s charts of a pure fluid. */
#include <stdlib.h>

#include "plot/kinds/path.h"
#include "plot/kinds/pure.h"
#include "plot/units.h"
#include "units/quantity.h"

enum { SAMPLES = DOME_SAMPLES, CURVES = 6 };

typedef struct chart {
    plot *plot;
    const plot_request *request;
    const eos_system *system;
    eos_critical top;
    chart_pen *pen;
    process_path path;
    double low, high; /* the temperatures at which Cp is known */
    double from;      /* the foot of the dome */
    bool has_dome;
} chart;

static void on_ph(series *s, const eos_stream *at)
{
    series_add(s, at->H / 1000, plot_bar(at->P));
}

static void on_ts(series *s, const eos_stream *at)
{
    series_add(s, at->S, at->T);
}

static void add_phase(const chart *c, series *s, double T, double P,
                      const eos_phase *phase)
{
    eos_energy e = eos_phase_energy(c->system, T, P, (double[]){1}, phase);
    c->pen(s, &(eos_stream){.T = T, .P = P, .H = e.H, .S = e.S});
}

static void add_stable(const chart *c, series *s, double T, double P)
{
    eos_state state;
    if (eos_state_at(c->system, T, P, NULL, &state) == EOS_OK)
        add_phase(c, s, T, P, eos_stable_phase(&state));
}

static bool open_chart(chart *c, plot *p, const plot_request *r, chart_pen *pen,
                       failure *why)
{
    const eos_system *system = &r->problem->system;
    *c = (chart){p, r, system, system->component->critical, .pen = pen};
    if (!failure_unless_ok(why,
                           eos_cp_range(system, NULL, &c->low, &c->high)) ||
        !plot_dome_foot(r, &c->from, why))
        return false;
    path_find(p, r, &c->path);
    if (path_exists(&c->path)) {
        /* The process has been allowed a little way beyond the data. */
        double cold = fmin(c->path.inlet.T, c->path.outlet.T);
        c->low = fmin(c->low, cold);
        c->high = fmax(c->high, fmax(c->path.inlet.T, c->path.outlet.T));
        c->from = r->from != 0 ? c->from : fmin(c->from, 0.97 * cold);
    }
    c->from = fmax(c->from, c->low);
    c->has_dome = c->from < c->top.T && c->high >= c->top.T;
    if (!c->has_dome)
        plot_note(p, "the dome is outside the range of the Cp data");
    return c->has_dome || path_exists(&c->path) ||
           failure_unless_ok(why, EOS_OUTSIDE_CP_RANGE);
}

static void add_dome(const chart *c, double from)
{
    if (!c->has_dome)
        return;
    series *dome = plot_add(c->plot, STYLE_BOLD, 0, "saturation");
    eos_saturation sat;
    for (int i = -SAMPLES; i <= SAMPLES; i++)
        if (eos_saturation_at_T(
                c->system,
                plot_dome_temperature(from, c->top.T, SAMPLES - abs(i)), NULL,
                &sat) == EOS_OK)
            add_phase(c, dome, sat.T, sat.P, i < 0 ? &sat.liquid : &sat.vapour);
}

static void add_subject(const chart *c)
{
    const problem *q = c->request->problem;
    eos_stream here;
    if (path_exists(&c->path))
        path_draw(c->plot, q, &c->path, c->pen);
    else if (!c->request->marks_state)
        return;
    else if (q->T >= c->low && q->T <= c->high &&
             plot_request_stream(c->request, &here, &(failure){0}))
        c->pen(plot_add(c->plot, STYLE_MARK, 0, "this state"), &here);
    else
        plot_note(
            c->plot,
            "this state is not drawn: %s is outside the range of the Cp data",
            show_quantity(q->T, TEMPERATURE).text);
}

static series *add_curve(const chart *c, int k, shown label)
{
    return plot_add(c->plot, STYLE_LINE,
                    k + 1 + (k + 1 >= PATH_COLOUR && path_exists(&c->path)),
                    "%s", label.text);
}

static void add_isotherm(const chart *c, int k, double T)
{
    series *s = add_curve(c, k, show_quantity(T, TEMPERATURE));
    eos_saturation sat;
    bool boils = eos_saturation_at_T(c->system, T, NULL, &sat) == EOS_OK;
    for (int i = 0; i <= SAMPLES; i++) {
        double P = axis_value(&c->plot->y, (double)i / SAMPLES) / plot_bar(1);
        if (boils && P > sat.P) {
            add_phase(c, s, T, sat.P, &sat.vapour);
            add_phase(c, s, T, sat.P, &sat.liquid);
            boils = false;
        }
        add_stable(c, s, T, P);
    }
}

bool plot_ph(plot *p, const plot_request *r, failure *why)
{
    chart c;
    eos_saturation sat;
    if (!open_chart(&c, p, r, on_ph, why))
        return false;
    plot_begin(p, r, "P-H chart", plotted_P,
               (plotted){"H", MOLAR_ENERGY, .unit = "kJ/mol"});
    if (eos_saturation_at_T(c.system, c.from, NULL, &sat) != EOS_OK)
        sat.P = c.top.P;
    double here = r->marks_state ? r->problem->P : c.top.P, there = here,
           warm = c.top.T;
    if (path_exists(&c.path)) {
        here = c.path.inlet.P;
        there = c.path.outlet.P;
        warm = fmax(warm, fmax(c.path.inlet.T, c.path.outlet.T));
    }
    p->y.low = plot_bar(fmin(sat.P, fmin(here, there) / 1.5));
    p->y.high = plot_bar(fmax(2.5 * c.top.P, 1.5 * fmax(here, there)));
    p->y.logarithmic = true;
    double step = plot_temperature_step((1.15 * warm - c.from) / (CURVES - 1));
    for (int k = 0; k < CURVES; k++) {
        double T = plot_temperature_at(
            floor(plot_temperature_place(c.from, step)) + 1 + k, step);
        if (T < fmin(1.2 * warm, c.high))
            add_isotherm(&c, k, T);
    }
    bool reaches =
        eos_saturation_at_P(c.system, p->y.low / plot_bar(1), &sat) == EOS_OK;
    add_dome(&c, reaches ? fmax(sat.T, c.low) : c.from);
    add_subject(&c);
    return true;
}

static void add_isobar(const chart *c, int k, double P, shown label)
{
    series *s = add_curve(c, k, label);
    axis range = c->plot->y;
    eos_saturation sat;
    range.low = fmax(range.low, c->low);
    range.high = fmin(range.high, c->high);
    bool boils =
        eos_saturation_at_P(c->system, P, &sat) == EOS_OK && sat.T >= range.low;
    for (int i = 0; i <= 2 * SAMPLES; i++) {
        double T = axis_value(&range, 0.5 * i / SAMPLES);
        if (boils && T > sat.T) {
            add_phase(c, s, sat.T, P, &sat.liquid);
            add_phase(c, s, sat.T, P, &sat.vapour);
            boils = false;
        }
        add_stable(c, s, T, P);
    }
}

/* Round pressures, from the foot of the dome to above its top. */
static void add_round_isobars(const chart *c)
{
    unit u = unit_coherent(PRESSURE);
    eos_saturation foot = {.P = 0.02 * c->top.P};
    eos_saturation_at_T(c->system, c->from, NULL, &foot);
    axis range = {"", 1.2 * foot.P / u.scale, 1.2 * c->top.P / u.scale, true};
    double last = 0;
    for (int k = 0; k < CURVES - 1; k++) {
        double P =
            u.scale * axis_round_step(axis_value(&range, k / (CURVES - 2.0)));
        if (P > last)
            add_isobar(c, k, P, show_in(P, u));
        last = P;
    }
}

bool plot_ts(plot *p, const plot_request *r, failure *why)
{
    chart c;
    if (!open_chart(&c, p, r, on_ts, why))
        return false;
    plot_begin(p, r, "T-s chart", plotted_T, plotted_as("S", MOLAR_ENTROPY));
    const eos_stream *in = &c.path.inlet, *out = &c.path.outlet;
    bool has_path = path_exists(&c.path);
    double T = r->marks_state ? r->problem->T : c.top.T;
    T = fmin(fmax(T, c.low), c.high);
    double cold = fmin(c.from, has_path ? fmin(in->T, out->T) : T),
           warm = fmax(1.1 * c.top.T, has_path ? fmax(in->T, out->T) : T);
    p->y.low = cold - 0.03 * (warm - cold);
    p->y.high = warm + 0.08 * (warm - cold);
    if (has_path) {
        add_isobar(&c, 0, in->P, show_quantity(in->P, PRESSURE));
        add_isobar(&c, 1, out->P, show_quantity(out->P, PRESSURE));
    } else {
        add_round_isobars(&c);
    }
    add_dome(&c, fmax(p->y.low, c.low));
    add_subject(&c);
    return true;
}
