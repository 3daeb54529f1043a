/* The cost of a drop against its composition, for a binary. */
#include "plot/kinds/diagram.h"
#include "support/memory.h"
#include "units/quantity.h"

/* A valley that is less than a row deep does not show on a terminal. */
enum { SAMPLES = 400, ROWS_OF_PLOT = 25 };

typedef struct feed {
    eos_isotherm iso;
    eos_state state;
    eos_plane plane;
} feed;

static eos_status set_feed(feed *f, const problem *q, double P)
{
    eos_status status = eos_state_at(&q->system, q->T, P, q->z, &f->state);
    if (status != EOS_OK)
        return status;
    eos_isotherm_at(&q->system, q->T, &f->iso);
    f->plane = (eos_plane){&f->iso, P, q->z, eos_stable_phase(&f->state), NULL};
    return EOS_OK;
}

/* The samples crowd toward both ends, where valleys are narrow. Returns the
 * greatest cost. */
static double add_cost(plot *p, const feed *f, int colour, double from,
                       double to)
{
    double most = 0;
    if (p->count == 0)
        series_add_chord(plot_add(p, STYLE_DASHED, 7, "%s", ""), from, 0, to,
                         0);
    series *s =
        plot_add(p, STYLE_LINE, colour, "%.4g %s",
                 shown_value(f->plane.P, PRESSURE), shown_name(PRESSURE));
    for (int i = 1; i < SAMPLES; i++) {
        double w = from + (to - from) * (1 - cos(M_PI * i / SAMPLES)) / 2;
        double D = eos_drop_cost(&f->plane, (double[]){w, 1 - w});
        series_add(s, w, D);
        most = fmax(most, fabs(D));
    }
    return most;
}

/* A split that the whole picture is too coarse to show. */
static void look_at_shallow_valley(plot *p, const feed *f, double scale)
{
    eos_drop drop;
    if (!eos_find_drop(&f->plane, 0, &drop))
        return;
    double z = f->plane.z[0], depth = -drop.D, way = drop.w[0] - z;
    /* The search stops short of the floor. */
    for (int i = 1; i < SAMPLES; i++) {
        double w = (double)i / SAMPLES;
        double D = eos_drop_cost(&f->plane, (double[]){w, 1 - w});
        way = -D > depth ? w - z : way;
        depth = fmax(depth, -D);
    }
    if (depth > scale / ROWS_OF_PLOT)
        return;
    double from = fmax(0, z + fmin(1.6 * way, -0.4 * way));
    double to = fmin(1, z + fmax(1.6 * way, -0.4 * way));
    plot *near = p->close_up = memory_zeroed(1, sizeof *near);
    near->title = memory_copy_string("close-up");
    near->x = (axis){"", from, to, false};
    near->y = (axis){"", -1.3 * depth, 2 * depth, false};
    add_cost(near, f, 2, from, to);
    series_add(plot_add(near, STYLE_MARK, 0, "the feed"), z, 0);
}

bool plot_tangent(plot *p, const plot_request *r, failure *why)
{
    const problem *q = r->problem;
    double scale = 0;
    feed f;
    if (q->z[0] == 0 || q->z[1] == 0)
        return failure_unless_ok(why, EOS_NEEDS_MIXTURE);
    plot_begin_binary(p, &q->system, "The cost of a drop",
                      plotted_as("D", PURE_NUMBER),
                      show_quantity(q->T, TEMPERATURE).text);
    for (int k = 0; k < 3; k++) {
        if (r->count == 1 && k != 1)
            continue;
        if (!failure_unless_ok(why,
                               set_feed(&f, q, q->P * (1 + (k - 1) / 3.0))))
            return false;
        scale = fmax(scale, add_cost(p, &f, k + 1, 0, 1));
    }
    series_add(plot_add(p, STYLE_MARK, 0, "the feed"), q->z[0], 0);
    set_feed(&f, q, q->P);
    look_at_shallow_valley(p, &f, scale);
    return true;
}
