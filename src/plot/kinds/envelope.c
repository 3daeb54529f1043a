/* A mixture's phase boundary in T and P. */
#include <stdlib.h>

#include "plot/kinds/diagram.h"

static void draw_curves(plot *p, const diagram *d)
{
    series *bubble = plot_add(p, STYLE_LINE, 1, "bubble");
    series *dew = plot_add(p, STYLE_LINE, 2, "dew");
    series *liquids = plot_add(p, STYLE_LINE, 4, "two liquids");
    series *three = plot_add(p, STYLE_DASHED, 0, "three phases");
    for (const eos_mark *m = d->mark; m < d->mark + d->count; m++) {
        if (m->first)
            continue;
        const eos_mark *kind = diagram_chord_kind(m);
        series *s = kind->tie.bubble ? bubble : dew;
        if (!kind->real)
            s = three;
        else if (kind->two_liquids)
            s = liquids;
        series_add_chord(s, m[-1].tie.T, plot_bar(m[-1].tie.P), m->tie.T,
                         plot_bar(m->tie.P));
    }
}

/* The legend can give the place of only one. */
static void mark_critical_points(plot *p, const diagram *d)
{
    series *named = NULL, *others = NULL;
    for (const eos_mark *m = d->mark; m < d->mark + d->count; m++) {
        double T = m->tie.T, P = plot_bar(m->tie.P);
        if (!m->critical || (p->y.high > 0 && P > p->y.high))
            continue;
        if (!named)
            named = plot_add(p, STYLE_MARK, 0, "critical %s",
                             diagram_show_place(T, m->tie.P).text);
        else if (!others)
            others = plot_add(p, STYLE_MIDDLE, 0, "also critical");
        series_add(others ? others : named, T, P);
    }
}

static bool may_have_three_phases(const diagram *d)
{
    for (const eos_mark *m = d->mark; m < d->mark + d->count; m++)
        if (m->corner || (m->off_map && m->tie.P > EOS_LOW_P))
            return true;
    return false;
}

bool plot_envelope(plot *p, const plot_request *r, failure *why)
{
    const problem *q = r->problem;
    diagram d = diagram_blank(&q->system);
    plot_begin(p, r, "Phase envelope", plotted_P, plotted_T);
    eos_status status = eos_envelope(&q->system, q->z, diagram_collect, &d);
    draw_curves(p, &d);
    diagram_limit_pressure(p, &d, r->marks_state ? q->P : 0);
    mark_critical_points(p, &d);
    diagram_note_gaps(p, &d);
    diagram_note_status(p, status);
    if (q->system.n > EOS_MAX_WITH_THIRD && may_have_three_phases(&d))
        plot_note(p, "where a third phase forms is drawn for up to %d fluids",
                  EOS_MAX_WITH_THIRD);
    if (r->marks_state)
        diagram_mark_state(p, q->T, plot_bar(q->P));
    free(d.mark);
    return (status == EOS_NOT_CONVERGED && d.count > 0) ||
           failure_unless_ok(why, status);
}
