/* A binary's diagrams against composition, alone or beside measurements. */
#include <stdlib.h>

#include "plot/kinds/diagram.h"
#include "plot/units.h"
#include "support/memory.h"
#include "units/quantity.h"

typedef enum view { PXY, TXY, YX } view;

static plotted height_in(view v)
{
    if (v == YX)
        return plotted_as("y", PURE_NUMBER);
    return v == PXY ? plotted_P : plotted_T;
}

static double level_of(const eos_mark *m, view v)
{
    return v == PXY ? plot_bar(m->tie.P) : m->tie.T;
}

/* Both ends of every tie line that has two liquids, or else a vapour. */
static void draw_sides(const diagram *d, view v, bool liquids, series *denser,
                       series *lighter)
{
    for (int side = 0; side < (v == YX ? 1 : 2); side++) {
        for (const eos_mark *m = d->mark; m < d->mark + d->count; m++) {
            if (m->first || diagram_chord_kind(m)->two_liquids != liquids)
                continue;
            bool of_feed = diagram_chord_kind(m)->tie.bubble != side;
            double x[2], y[2];
            for (int end = 0; end < 2; end++) {
                const eos_mark *at = m - 1 + end;
                x[end] = of_feed ? at->tie.z[0] : at->tie.w[0];
                double other = of_feed ? at->tie.w[0] : at->tie.z[0];
                y[end] = v == YX ? other : level_of(at, v);
            }
            series_add_chord(side ? lighter : denser, x[0], y[0], x[1], y[1]);
        }
    }
}

/* Each curve finds a corner for itself, to about this share of T and P. */
#define SAME_CORNER 1e-5

static bool same_corner(const eos_mark *a, const eos_mark *b)
{
    return b->corner &&
           fabs(a->tie.T / b->tie.T - 1) + fabs(a->tie.P / b->tie.P - 1) <
               SAME_CORNER;
}

/* The line joins all three phases; against y, it joins the two liquids. */
static void draw_three_phase_line(plot *p, const diagram *d, view v,
                                  const eos_mark *corner, bool isothermal)
{
    double left = 1, right = 0, height = level_of(corner, v);
    for (const eos_mark *m = d->mark; m < d->mark + d->count; m++) {
        const eos_tie *t = &m->tie;
        if (!same_corner(corner, m) || (v == YX && m->two_liquids))
            continue;
        double x = t->bubble ? t->z[0] : t->w[0];
        double y = t->bubble ? t->w[0] : t->z[0];
        left = fmin(left, v == YX ? x : fmin(x, y));
        right = fmax(right, v == YX ? x : fmax(x, y));
        height = v == YX ? y : height;
    }
    if (right <= left)
        return;
    series *line = plot_add(p, v == YX ? STYLE_LINE : STYLE_DASHED,
                            v == YX ? 4 : 0, "three phases");
    series_detail(line, isothermal
                            ? show_quantity(corner->tie.P, PRESSURE).text
                            : show_quantity(corner->tie.T, TEMPERATURE).text);
    series_add_chord(line, left, height, right, height);
}

static void draw_three_phase_lines(plot *p, const diagram *d, view v,
                                   bool isothermal)
{
    const eos_mark *drawn[8];
    size_t count = 0;
    for (const eos_mark *m = d->mark; m < d->mark + d->count; m++) {
        bool known = !m->corner || count == COUNT_OF(drawn);
        for (size_t k = 0; k < count; k++)
            known = known || same_corner(drawn[k], m);
        if (known)
            continue;
        drawn[count++] = m;
        draw_three_phase_line(p, d, v, m, isothermal);
    }
}

/* Two liquids go on down until they freeze; the subject is the boiling. */
static void limit_temperature(plot *p, const diagram *d, double T)
{
    double low = INFINITY, high = 0, coldest = INFINITY, warmest_liquids = 0;
    for (const eos_mark *m = d->mark; m < d->mark + d->count; m++) {
        coldest = fmin(coldest, m->tie.T);
        high = fmax(high, m->tie.T);
        if (m->two_liquids)
            warmest_liquids = fmax(warmest_liquids, m->tie.T);
        else
            low = fmin(low, m->tie.T);
        if (m->off_map && !m->two_liquids)
            plot_note(p, "the curves are not followed below %.0f %s",
                      shown_value(m->tie.T, TEMPERATURE),
                      shown_name(TEMPERATURE));
    }
    if (isinf(low) || coldest >= low)
        return;
    double span = fmax(high - low, 1);
    if (warmest_liquids > low - span)
        low = fmin(low, warmest_liquids);
    else
        plot_note(p, "two liquids form below %.0f %s, under the plot",
                  shown_value(warmest_liquids, TEMPERATURE),
                  shown_name(TEMPERATURE));
    if (T > low - span && T < high + span) {
        low = fmin(low, T);
        high = fmax(high, T);
    }
    axis_enclose(&p->y, fmax(coldest, low - 0.2 * (high - low)), high);
}

static void draw_binary(plot *p, const diagram *d, view v, bool isothermal)
{
    if (v == YX) {
        series_add_chord(plot_add(p, STYLE_DASHED, 0, "y = x"), 0, 0, 1, 1);
        p->y.high = 1;
    }
    series *bubble =
        plot_add(p, STYLE_LINE, 1, v == YX ? "equilibrium" : "bubble");
    draw_sides(d, v, false, bubble, plot_add(p, STYLE_LINE, 2, "dew"));
    series *liquids = plot_add(p, STYLE_LINE, 4, "two liquids");
    if (v != YX)
        draw_sides(d, v, true, liquids, liquids);
    draw_three_phase_lines(p, d, v, isothermal);
    series *critical = plot_add(p, STYLE_MARK, 0, "critical point");
    for (const eos_mark *m = d->mark; m < d->mark + d->count; m++)
        if (m->critical && !(v == YX && m->two_liquids))
            series_add(critical, m->tie.z[0],
                       v == YX ? m->tie.z[0] : level_of(m, v));
    diagram_note_gaps(p, d);
}

static bool has_curves(const diagram *d, view v)
{
    for (size_t k = 0; k < d->count; k++)
        if (v != YX || !d->mark[k].two_liquids)
            return true;
    return false;
}

static bool plot_binary(plot *p, const plot_request *r, view v, failure *why)
{
    static const char *const names[] = {
        [PXY] = "P-x-y", [TXY] = "T-x-y", [YX] = "y-x"};

    const problem *q = r->problem;
    bool isothermal = v == PXY || (v == YX && !r->holds_P);
    shown condition = isothermal ? show_quantity(q->T, TEMPERATURE)
                                 : show_quantity(q->P, PRESSURE);
    diagram d = diagram_blank(&q->system);
    plot_begin_binary(p, &q->system, names[v], height_in(v), condition.text);
    eos_status status =
        eos_binary_diagram(&q->system, isothermal ? q->T : 0,
                           isothermal ? 0 : q->P, diagram_collect, &d);
    bool found = has_curves(&d, v);
    diagram_note_status(p, status);
    draw_binary(p, &d, v, isothermal);
    if (v == PXY)
        diagram_limit_pressure(p, &d, r->marks_state ? q->P : 0);
    if (v == TXY)
        limit_temperature(p, &d, r->marks_state ? q->T : 0);
    if (r->marks_state && v != YX)
        diagram_mark_state(p, q->z[0], v == PXY ? plot_bar(q->P) : q->T);
    free(d.mark);
    if (!found && status == EOS_NOT_CONVERGED)
        return failure_unless_ok(why, status);
    return found ||
           failure_set(why, FAILURE_NO_ANSWER,
                       "these two fluids have no vapour-liquid region at %s",
                       condition.text);
}

bool plot_pxy(plot *p, const plot_request *r, failure *why)
{
    return plot_binary(p, r, PXY, why);
}

bool plot_txy(plot *p, const plot_request *r, failure *why)
{
    return plot_binary(p, r, TXY, why);
}

bool plot_yx(plot *p, const plot_request *r, failure *why)
{
    return plot_binary(p, r, YX, why);
}

/* Data at so many values of T, or of P, are scattered, and have no curves. */
enum { SCATTERED = 5 };
/* The share by which a T or a P that is being held may wander. */
#define SAME_T 1e-3
#define SAME_P 5e-3

/* How many different values T (or P) takes, up to SCATTERED, and what they are.
 */
static size_t levels(const measurements *m, bool of_T, double found[SCATTERED])
{
    size_t count = 0;
    for (size_t i = 0; i < m->count && count < SCATTERED; i++) {
        double value = of_T ? m->data[i].T : m->data[i].P;
        bool known = false;
        for (size_t k = 0; k < count; k++)
            known =
                known || fabs(found[k] / value - 1) < (of_T ? SAME_T : SAME_P);
        if (!known)
            found[count++] = value;
    }
    return count;
}

static void add_predictions(series *s, const eos_system *system,
                            const measurements *m)
{
    for (size_t i = 0; i < m->count; i++) {
        eos_datum model;
        if (eos_predict(system, &m->data[i], &model) == EOS_OK)
            series_add(s, model.x, plot_bar(model.P));
    }
}

static void add_model(plot *p, const eos_system *system, const measurements *m,
                      view v, bool fitted)
{
    double held[SCATTERED], kij = system->kij[0][1];
    size_t count = levels(m, v == PXY, held);
    int colour = fitted ? 1 : 2;
    if (count == SCATTERED) {
        add_predictions(plot_add(p, STYLE_MARK, colour, "k_ij = %.3g", kij),
                        system, m);
        return;
    }
    for (size_t k = 0; k < count; k++) {
        series *s =
            plot_add(p, fitted ? STYLE_LINE : STYLE_DASHED,
                     count > 1 ? 1 + (int)k : colour, "k_ij = %.3g", kij);
        if (count > 1) {
            char *at = text_format(
                "at %s",
                show_quantity(held[k], v == PXY ? TEMPERATURE : PRESSURE).text);
            series_detail(s, at);
            free(at);
        }
        series *other = plot_add(p, s->style, s->colour, "%s", "");
        diagram d = diagram_blank(system);
        diagram_note_status(
            p, eos_binary_diagram(system, v == PXY ? held[k] : 0,
                                  v == PXY ? 0 : held[k], diagram_collect, &d));
        draw_sides(&d, v, false, s, other);
        diagram_note_gaps(p, &d);
        free(d.mark);
    }
}

void plot_fitted(plot *p, const eos_system *before, const eos_system *after,
                 const measurements *m)
{
    double held[SCATTERED], highest = 0;
    view v = levels(m, true, held) > levels(m, false, held) ? TXY : PXY;
    *p = (plot){0};
    plot_begin_binary(p, after, "Fit of k_ij", height_in(v), "");
    add_model(p, before, m, v, false);
    add_model(p, after, m, v, true);
    series *data = plot_add(p, STYLE_POINTS, 0, "data");
    for (size_t i = 0; i < m->count; i++) {
        double height = v == PXY ? plot_bar(m->data[i].P) : m->data[i].T;
        series_add(data, m->data[i].x, height);
        series_add(data, m->data[i].y, height);
        highest = fmax(highest, height);
    }
    p->y.high = v == PXY ? 1.25 * highest : 0;
    plot_convert(p, 0);
    plot_fit(p);
}
