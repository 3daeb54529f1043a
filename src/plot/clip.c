/* gnuplot clips in the integers of its device, which far points overflow, and
 * it drops a line that reaches zero on a logarithmic axis. */
#include "plot/clip.h"

#include <math.h>
#include <stdlib.h>

static const double slack = 1e-9; /* a point on the frame is inside it */

/* 0 to 1 inside the frame. */
static double place(const axis *a, double value)
{
    if (a->low == a->high)
        return 0.5;
    return a->logarithmic && value <= 0 ? -1e6 : axis_fraction(a, value);
}

/* Narrows `part`, a range of t in from + t (to - from), to what is inside. */
static void narrow(const axis *a, double from, double to, double part[2])
{
    double start = place(a, from), run = place(a, to) - start;
    if (fmax(start, start + run) < -slack ||
        fmin(start, start + run) > 1 + slack) {
        part[1] = -1;
        return;
    }
    for (int end = 0; end < 2; end++) {
        double at = start + end * run;
        if (at >= -slack && at <= 1 + slack)
            continue;
        double t = ((at > 1) - start) / run;
        part[end] = end ? fmin(part[end], t) : fmax(part[end], t);
    }
}

static double between(const axis *a, double from, double to, double t)
{
    if (t == 0 || t == 1)
        return t == 0 ? from : to;
    if (a->low == a->high)
        return from + t * (to - from);
    double at = place(a, from) + t * (place(a, to) - place(a, from));
    return axis_value(a, fmin(1, fmax(0, at)));
}

static double pressed(const axis *a, double value)
{
    return a->low == a->high ? value : fmin(a->high, fmax(a->low, value));
}

series series_clipped(const series *s, const axis *x, const axis *y)
{
    series out = *s;
    bool joined = series_is_curve(s), pen_down = false;
    out.points = NULL;
    out.count = 0;
    for (size_t i = 0; i < s->count; i++) {
        const double *to = s->points[i];
        const double *from = joined && i > 0 && !isnan(s->points[i - 1][0])
                                 ? s->points[i - 1]
                                 : to;
        double part[2] = {0, 1};
        if (series_is_region(s)) {
            series_add(&out, pressed(x, to[0]), pressed(y, to[1]));
            continue;
        }
        narrow(x, from[0], to[0], part);
        narrow(y, from[1], to[1], part);
        if (isnan(to[0]) || part[0] > part[1]) {
            pen_down = false;
            continue;
        }
        if (!pen_down && joined)
            series_break(&out);
        for (int end = pen_down || from == to; end < 2; end++)
            series_add(&out, between(x, from[0], to[0], part[end]),
                       between(y, from[1], to[1], part[end]));
        pen_down = part[1] == 1;
    }
    return out;
}

bool plot_shows(const plot *p, const series *s)
{
    series seen = series_clipped(s, &p->x, &p->y);
    free(seen.points);
    return seen.count > 0;
}
