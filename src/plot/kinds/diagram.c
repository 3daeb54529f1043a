#include "plot/kinds/diagram.h"

#include <stdio.h>
#include <stdlib.h>

#include "support/memory.h"
#include "units/quantity.h"

diagram diagram_blank(const eos_system *system)
{
    return (diagram){system, memory_zeroed(1, sizeof(eos_mark)), 0};
}

void diagram_collect(const eos_mark *mark, void *context)
{
    diagram *d = context;
    MEMORY_GROW(d->mark, d->count);
    d->mark[d->count++] = *mark;
}

const eos_mark *diagram_chord_kind(const eos_mark *to)
{
    return to->critical ? to - 1 : to;
}

void series_add_chord(series *s, double x0, double y0, double x1, double y1)
{
    const double *last = s->count ? s->points[s->count - 1] : NULL;
    if (!last || last[0] != x0 || last[1] != y0) {
        series_break(s);
        series_add(s, x0, y0);
    }
    series_add(s, x1, y1);
}

static bool has_gas(const diagram *d, const eos_tie *tie)
{
    return !eos_is_dense(d->system, tie->z, tie->V_feed) ||
           !eos_is_dense(d->system, tie->w, tie->V_new);
}

/* A critical point, a corner, or the top of a curve. */
static bool is_landmark(const diagram *d, size_t k)
{
    const eos_mark *m = &d->mark[k];
    bool inside = !m->first && k + 1 < d->count && !m[1].first;
    return m->critical || m->corner ||
           (inside && m->tie.P > m[-1].tie.P && m->tie.P > m[1].tie.P);
}

/* As ratios of pressures, chosen by eye. A landmark beyond the first above the
 * gas, or a state beyond the second above the subject, would flatten it. A
 * curve that ends within the third above the subject is simply shown. */
#define FAR_LANDMARK 4
#define FAR_STATE 3
#define NEAR_END 1.3

/* The subject is the part with a gas in it, and any landmark not far above. */
static double top_of_subject(const diagram *d)
{
    double gas = 0, landmark = 0, summit = 0;
    for (size_t k = 0; k < d->count; k++)
        if (has_gas(d, &d->mark[k].tie))
            gas = fmax(gas, d->mark[k].tie.P);
    for (size_t k = 0; k < d->count; k++) {
        const eos_mark *m = &d->mark[k];
        if (!is_landmark(d, k) || m->tie.P > FAR_LANDMARK * gas)
            continue;
        landmark = fmax(landmark, m->tie.P);
        summit = m->corner || m->two_liquids ? summit : fmax(summit, m->tie.P);
    }
    if (landmark == 0)
        return 1.5 * gas;
    return fmax(landmark, summit > 0 ? fmin(gas, 2 * summit) : gas);
}

void diagram_limit_pressure(plot *p, const diagram *d, double P)
{
    double highest = 0, highest_open = 0;
    for (size_t k = 0; k < d->count; k++) {
        highest = fmax(highest, d->mark[k].tie.P);
        if (d->mark[k].off_map || d->mark[k].first)
            highest_open = fmax(highest_open, d->mark[k].tie.P);
    }
    double top = top_of_subject(d);
    top = P > top && P < FAR_STATE * top ? P : top;
    if (top == 0 || highest_open < NEAR_END * top)
        return;
    double step = axis_round_step(top / 10);
    p->y.high = plot_bar(step * ceil(1.25 * top / step));
    if (plot_bar(highest) > p->y.high)
        plot_note(p, "the boundary goes on above %s",
                  show_quantity(p->y.high / plot_bar(1), PRESSURE).text);
}

shown diagram_show_place(double T, double P)
{
    shown s;
    snprintf(s.text, sizeof s.text, "%.1f %s, %.4g %s",
             shown_value(T, TEMPERATURE), shown_name(TEMPERATURE),
             shown_value(P, PRESSURE), shown_name(PRESSURE));
    return s;
}

void diagram_note_gaps(plot *p, const diagram *d)
{
    for (size_t k = 0; k < d->count; k++) {
        const eos_tie *at = &d->mark[k].tie;
        if (d->mark[k].lost) {
            plot_note(p, "a curve could not be followed past %s",
                      diagram_show_place(at->T, at->P).text);
            return;
        }
    }
}

void diagram_mark_state(plot *p, double x, double y)
{
    series_add(plot_add(p, STYLE_POINTS, 3, "this state"), x, y);
    if (p->y.low != p->y.high && (y < p->y.low || y > p->y.high))
        plot_note(p, "this state is %s the plot",
                  y < p->y.low ? "below" : "above");
}

void plot_begin_binary(plot *p, const eos_system *pair, const char *what,
                       plotted on_y, const char *condition)
{
    const char *first = pair->component[0].fluid.name;
    p->title =
        text_format("%s: %s and %s%s%s, %s", what, first,
                    pair->component[1].fluid.name, *condition ? " at " : "",
                    condition, problem_model_initials(pair->model));
    char *fraction = text_format("mole fraction of %s", first);
    plot_set_quantities(p, on_y, plotted_as(fraction, PURE_NUMBER));
    free(fraction);
    p->x.high = 1;
}

void diagram_note_status(plot *p, eos_status status)
{
    if (status == EOS_NOT_CONVERGED)
        plot_note(p,
                  "a search failed, so a piece of the boundary may be missing");
}
