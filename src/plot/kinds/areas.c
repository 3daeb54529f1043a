/* The loop of an isotherm, cut by a trial pressure P0 into a valley and a hill.
 * Whenever there are lobes, the axes keep their areas and the frame holds the
 * whole of both. The book derives the two views, beside eos_loop_areas. */
#include "plot/kinds/pure.h"
#include "units/quantity.h"

enum { SAMPLES = 200 };

typedef enum view {
    PLAIN,   /* P against V */
    NEAR_TC, /* P - P0 against V, where P's own figures would not differ */
    WEIGHTED /* (P - P0) V against ln V */
} view;

typedef struct loop {
    eos_mixture fluid;
    double P0, Z[3], V[3];
    size_t roots;
    bool turns, boils; /* whether `turn` and `sat` are known */
    eos_spinodal turn[2];
    eos_saturation sat;
    view view;
} loop;

static void cut_at(loop *l, double P0)
{
    l->P0 = P0;
    l->roots = l->fluid.system->model->roots(&l->fluid, P0, l->Z);
    for (size_t k = 0; k < l->roots; k++)
        l->V[k] = eos_volume(l->Z[k], l->fluid.T, P0);
}

/* A pressure that nobody chose gives way to Psat, if it misses the loop. */
static void study(loop *l, const plot_request *r)
{
    const eos_system *system = &r->problem->system;
    double T = r->problem->T;
    *l = (loop){0};
    eos_mixture_at(system, T, NULL, &l->fluid);
    l->turns = T < system->component->critical.T &&
               eos_spinodals(system, T, l->turn) == EOS_OK;
    l->boils =
        l->turns && eos_saturation_at_T(system, T, NULL, &l->sat) == EOS_OK;
    cut_at(l, r->problem->P);
    if (l->roots < 3 && l->boils && !r->marks_state && !r->holds_P)
        cut_at(l, l->sat.P);
}

/* In heights of the hill, and in volumes of the saturated vapour. */
enum { DEEPEST_VALLEY = 4, LONGEST_HILL = 2 };

/* On cooling, the valley becomes a crack and the hill a film. We judge by the
 * loop at saturation, so that the view stays while a student moves P0. */
static bool plain_view_shows_both(const loop *l)
{
    if (!l->boils)
        return false;
    double hill = l->turn[1].P - l->sat.P, valley = l->sat.P - l->turn[0].P;
    return valley < DEEPEST_VALLEY * hill &&
           l->V[l->roots - 1] < LONGEST_HILL * l->sat.vapour.V;
}

static double x_of(const loop *l, double V)
{
    return l->view == WEIGHTED ? log(plot_litres(V)) : plot_litres(V);
}

static double y_of(const loop *l, double V, double P)
{
    if (l->view == WEIGHTED)
        return (P - l->P0) * V;
    return plot_bar(l->view == NEAR_TC ? P - l->P0 : P);
}

/* Closest together at the ends, where a long lobe does all its bending. */
static void add_stretch(series *s, const loop *l, double from, double to)
{
    const eos_mixture *fluid = &l->fluid;
    axis gap = {"", from - fluid->b, to - fluid->b, true};
    for (int i = 0; i <= SAMPLES; i++) {
        double V =
            fluid->b + axis_value(&gap, (1 - cos(M_PI * i / SAMPLES)) / 2);
        series_add(s, x_of(l, V),
                   y_of(l, V, fluid->system->model->pressure(fluid, V)));
    }
}

static void add_lobes(plot *p, const loop *l)
{
    double size[2] = {NAN, NAN};
    eos_loop_areas(&l->fluid, l->P0, &size[0], &size[1]);
    for (int k = 0; k < 2; k++) {
        series *lobe = k ? plot_add(p, STYLE_HILL, 3, "hill")
                         : plot_add(p, STYLE_VALLEY, 2, "valley");
        series_detail(lobe, show_for(size[k], MOLAR_ENERGY,
                                     l->fluid.system->component->fluid.M)
                                .text);
        lobe->level = y_of(l, l->V[k], l->P0);
        add_stretch(lobe, l, l->V[k], l->V[k + 1]);
    }
}

static void set_range(axis *a, double low, double high, double margin)
{
    a->low = low;
    a->high = high;
    low = axis_value(a, -margin);
    a->high = axis_value(a, 1 + margin);
    a->low = low;
}

/* The lobes are the first two series. */
static void frame_lobes(plot *p, const loop *l)
{
    double low = p->series[0].level, high = low, from = l->V[0], to = l->V[2];
    for (const series *s = p->series; s < p->series + 2; s++) {
        for (size_t i = 0; i < s->count; i++) {
            low = fmin(low, s->points[i][1]);
            high = fmax(high, s->points[i][1]);
        }
    }
    if (l->view != WEIGHTED) {
        from = fmin(from, l->sat.liquid.V);
        to = fmax(to, l->sat.vapour.V);
    }
    set_range(&p->x, x_of(l, from), x_of(l, to), 0.06);
    set_range(&p->y, low, high > low ? high : low + 1, 0.06);
}

/* With one root there is no area to keep, so V may be logarithmic. */
static void frame_lone_root(plot *p, const loop *l)
{
    eos_critical top = l->fluid.system->component->critical;
    double from = 0.5 * top.V, to = 10 * top.V, low = 0,
           high = 2 * l->fluid.system->model->pressure(&l->fluid, top.V);
    if (l->turns) {
        from = l->boils ? l->sat.liquid.V : l->turn[0].V;
        to = fmin(l->boils ? l->sat.vapour.V : INFINITY, 10 * l->turn[1].V);
        high = l->turn[1].P;
        low = fmax(l->turn[0].P, -4 * fmax(high, l->P0));
    }
    p->x.logarithmic = !plain_view_shows_both(l);
    set_range(&p->x, plot_litres(fmin(from, l->V[0])),
              plot_litres(fmax(to, l->V[0])), 0.06);
    set_range(&p->y, plot_bar(fmin(low, l->P0)), plot_bar(fmax(high, l->P0)),
              0.1);
    axis span = {"", shown_value(l->turn[0].P, PRESSURE),
                 shown_value(l->turn[1].P, PRESSURE), false};
    if (!l->turns)
        text_add(&p->caption,
                 "No areas: T is not below the critical temperature.");
    else
        text_addf(&p->caption,
                  "No areas: P misses the loop, which spans %s to %s %s.",
                  axis_tick_label(&span, span.low).digits,
                  axis_tick_label(&span, span.high).digits,
                  shown_name(PRESSURE));
}

/* From one side of the frame, or from just above b, to the other. */
static void add_isotherm(plot *p, const loop *l)
{
    double b = l->fluid.b, edge[] = {p->x.low, p->x.high};
    series *s = plot_add(p, STYLE_LINE, 1, "%s",
                         show_quantity(l->fluid.T, TEMPERATURE).text);
    for (int k = 0; k < 2; k++)
        edge[k] =
            (l->view == WEIGHTED ? exp(edge[k]) : edge[k]) / plot_litres(1);
    add_stretch(s, l, fmax(edge[0], b + (l->V[0] - b) / 1000), l->V[0]);
    for (size_t k = 0; k < l->roots; k++)
        add_stretch(s, l, l->V[k], k + 1 < l->roots ? l->V[k + 1] : edge[1]);
}

/* A loop that spans less of P0 than this does not show in P's own figures; and
 * one that spans less of its own top than this is only rounding. */
#define FLAT_LOOP 1e-4
#define LOST_LOOP 1e-12

static view view_for(const loop *l)
{
    if (l->roots < 3)
        return PLAIN;
    if (!plain_view_shows_both(l))
        return WEIGHTED;
    return l->turn[1].P - l->turn[0].P < FLAT_LOOP * l->P0 ? NEAR_TC : PLAIN;
}

bool plot_areas(plot *p, const plot_request *r, failure *why)
{
    static const plotted heights[] = {
        [PLAIN] = {"P", .dimension = PRESSURE},
        [NEAR_TC] = {"(P − P₀)", .dimension = PRESSURE},
        [WEIGHTED] = {"(P − P₀)V", .dimension = MOLAR_ENERGY}};
    loop l;
    (void)why;
    study(&l, r);
    l.view = view_for(&l);
    plotted across = plotted_V;
    across.is_logarithm = l.view == WEIGHTED;
    plot_begin_at_T(p, r, "Equal areas", heights[l.view], across);
    if (l.view == WEIGHTED)
        text_add(&p->caption, "These axes keep areas true, because (P − P₀) dV "
                              "= (P − P₀)V d(ln V).");
    if (l.turns && l.turn[1].P - l.turn[0].P < LOST_LOOP * l.turn[1].P)
        plot_note(p, "so near Tc, the loop is lost in the computer's rounding");
    if (l.roots == 3) {
        add_lobes(p, &l);
        frame_lobes(p, &l);
    } else {
        frame_lone_root(p, &l);
    }
    add_isotherm(p, &l);
    double y = y_of(&l, l.V[0], l.P0);
    series *level =
        plot_add(p, STYLE_DASHED, 0, "%s = %s", l.view == PLAIN ? "P" : "P₀",
                 show_quantity(l.P0, PRESSURE).text);
    series_add(level, p->x.low, y);
    series_add(level, p->x.high, y);
    for (size_t k = 0; k < l.roots; k++)
        series_add(plot_add_root(p, &l.fluid, l.P0, l.Z, k, l.roots),
                   x_of(&l, l.V[k]), y);
    return true;
}
