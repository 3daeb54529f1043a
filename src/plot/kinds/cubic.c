/* f(Z) and its roots, with a close-up of whatever is too small to see. */
#include <stdlib.h>

#include "plot/kinds/pure.h"
#include "support/memory.h"
#include "units/quantity.h"

enum { SAMPLES = 120 };

/* A terminal does not show well what is less than one part in so many: of the
 * frame's width, of a hump's surroundings, and of the frame's height. */
enum { NARROW = 10, SMALL = 8, NEAR_MISS = 12 };
/* A close-up narrower than this share of Z would show only rounding. */
#define NARROWEST_CLOSE_UP 1e-9

typedef struct solved {
    eos_mixture fluid;
    eos_cubic f;
    double P, B, Z[3], dropped[2]; /* which are real, but below B */
    size_t count, dropped_count;
} solved;

/* The product keeps its figures where the roots nearly meet. */
static double value_at(const solved *c, double Z)
{
    if (c->dropped_count)
        return (Z - c->dropped[0]) * (Z - c->dropped[1]) * (Z - c->Z[0]);
    return c->count == 3 ? (Z - c->Z[0]) * (Z - c->Z[1]) * (Z - c->Z[2])
                         : eos_cubic_value(c->f, Z);
}

/* From root to root, so that the smallest hump is drawn. */
static void add_curve(series *s, const solved *c, double from, double end)
{
    for (size_t k = 0; k <= c->count; k++) {
        double to = k < c->count ? fmin(c->Z[k], end) : end;
        for (int i = 0; i < SAMPLES && from < to; i++) {
            double Z = from + (to - from) * i / SAMPLES;
            series_add(s, Z, value_at(c, Z));
        }
        from = fmax(from, to);
    }
    series_add(s, end, value_at(c, end));
}

static void add_dropped(plot *p, const solved *c)
{
    series *below = plot_add(p, STYLE_LINE, 2, "Z < B, no volume");
    double ends[] = {p->x.low, c->dropped[0], c->dropped[1],
                     fmin(c->B, p->x.high)};
    for (int k = 0; k < 3; k++) {
        for (int i = k > 0; i <= SAMPLES; i++) {
            double Z = ends[k] + (ends[k + 1] - ends[k]) * i / SAMPLES;
            series_add(below, Z, value_at(c, Z));
        }
    }
    for (int k = 0; k < 2; k++)
        series_add(plot_add(p, STYLE_MIDDLE, 2, "dropped %s",
                            show_quantity(c->dropped[k], PURE_NUMBER).text),
                   c->dropped[k], 0);
}

/* The curve starts at B, unless it has roots below that. */
static void add_cubic(plot *p, const solved *c)
{
    series *zero = plot_add(p, STYLE_DASHED, 7, "%s", "");
    series_add(zero, p->x.low, 0);
    series_add(zero, p->x.high, 0);
    add_curve(plot_add(p, STYLE_LINE, 1, "f(Z)"), c, fmax(p->x.low, c->B),
              p->x.high);
    for (size_t k = 0; k < c->count; k++) {
        series *root = plot_add_root(p, &c->fluid, c->P, c->Z, k, c->count);
        char *label = text_format("%s %s", root->label,
                                  show_quantity(c->Z[k], PURE_NUMBER).text);
        free(root->label);
        root->label = label;
        series_add(root, c->Z[k], 0);
    }
    if (c->dropped_count)
        add_dropped(p, c);
}

/* The largest size of f over a stretch. */
static double swing(const solved *c, double from, double to)
{
    double most = 0;
    for (int i = 0; i <= SAMPLES; i++)
        most = fmax(most, fabs(value_at(c, from + (to - from) * i / SAMPLES)));
    return most;
}

static void add_close_up(plot *p, const solved *c, double from, double to,
                         double height, const char *title)
{
    plot *near = p->close_up = memory_zeroed(1, sizeof *near);
    near->title = memory_copy_string(title);
    near->x = (axis){"Z", from - (to - from) / 4, to + (to - from) / 4, false};
    if (!c->dropped_count)
        near->x.low = fmax(0, near->x.low);
    near->y = (axis){"", -1.2 * height, 1.2 * height, false};
    add_cubic(near, c);
}

/* Neighbours crowd if they are close, or if the curve hardly leaves zero
 * between them. */
static void look_at_crowd(plot *p, const solved *c)
{
    bool crowded[2];
    for (int k = 0; k < 2; k++)
        crowded[k] =
            c->Z[k + 1] - c->Z[k] < p->x.high / NARROW ||
            swing(c, c->Z[k], c->Z[k + 1]) < (p->y.high - p->y.low) / SMALL;
    double from = c->Z[crowded[0] ? 0 : 1], to = c->Z[crowded[1] ? 2 : 1];
    /* Of three that crowd, two may still be too close to tell apart. */
    if (c->Z[1] - c->Z[0] < (to - from) / SMALL)
        to = c->Z[1];
    else if (c->Z[2] - c->Z[1] < (to - from) / SMALL)
        from = c->Z[1];
    if (to > from)
        add_close_up(p, c, from, to, swing(c, from, to), "close-up");
}

/* A turning point that just misses zero would look like two more roots. */
static void look_at_near_miss(plot *p, const solved *c)
{
    double bend = -c->f.c2 / 3, spread = bend * bend - c->f.c1 / 3;
    if (!(spread > 0))
        return;
    double far = bend + sqrt(spread);
    double turn = c->Z[0] < bend ? far : c->f.c1 / (3 * far);
    double miss = fabs(value_at(c, turn)),
           reach = sqrt(miss / (3 * sqrt(spread)));
    if (turn > c->B && turn < p->x.high && reach > NARROWEST_CLOSE_UP * turn &&
        miss < (p->y.high - p->y.low) / NEAR_MISS)
        add_close_up(p, c, turn - reach, turn + reach, 2 * miss,
                     "close-up: no root here");
}

static void frame_dropped(plot *p, const solved *c)
{
    double from = c->dropped[0], span = c->Z[0] - from,
           hump = swing(c, from, c->dropped[1]), size = swing(c, from, c->Z[0]);
    p->x = (axis){"Z", from - span / 8, c->Z[0] + span / 8, false};
    p->y.low = -1.1 * size;
    p->y.high = fmax(1.1 * hump, 0.6 * size);
    add_cubic(p, c);
    if (hump < size / SMALL)
        add_close_up(p, c, from, c->dropped[1], hump,
                     "close-up: dropped roots");
}

bool plot_cubic(plot *p, const plot_request *r, failure *why)
{
    const eos_model *model = r->problem->system.model;
    solved c = {.P = r->problem->P};
    (void)why;
    eos_mixture_at(&r->problem->system, r->problem->T, NULL, &c.fluid);
    c.f = (model->cubic ? model->cubic : eos_general_cubic)(&c.fluid, c.P);
    c.count = model->roots(&c.fluid, c.P, c.Z);
    char *what =
        text_format("The cubic%s at %s and %s", model->cubic ? " factor" : "",
                    show_quantity(c.fluid.T, TEMPERATURE).text,
                    show_quantity(c.P, PRESSURE).text);
    plot_begin(p, r, what, plotted_as("f(Z)", PURE_NUMBER),
               plotted_as("Z", PURE_NUMBER));
    free(what);
    c.B = eos_B(c.fluid.b, c.fluid.T, c.P);
    double B = c.B, last = c.Z[c.count - 1];
    if (c.count == 1)
        c.dropped_count = eos_dropped_roots(c.f, last, B, c.dropped);
    if (c.dropped_count) {
        frame_dropped(p, &c);
        return true;
    }
    /* A lone liquid may have the curve's whole hump to its right. */
    double end = c.count == 3 ? last : fmax(last, -2 * c.f.c2 / 3),
           size = swing(&c, B, end);
    p->x.high = 1.2 * end;
    bool above = c.count == 1 ? value_at(&c, -c.f.c2 / 3) > 0
                              : swing(&c, c.Z[0], c.Z[1]) > size / 2;
    p->y.low = -1.1 * size;
    p->y.high = (above ? 1.1 : 0.6) * size;
    add_cubic(p, &c);
    if (c.count == 3)
        look_at_crowd(p, &c);
    else
        look_at_near_miss(p, &c);
    return true;
}
