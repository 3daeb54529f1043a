/* Filling regions on a canvas. A lobe may be only a dot or two thick, and
 * rounding each column alone would then change its area by half. So each lobe
 * gets exactly as many tiles as its area is worth. A tile is a braille dot, or
 * in ASCII a cell. */
#include <math.h>
#include <stdlib.h>

#include "plot/frame.h"
#include "support/memory.h"

typedef struct tiling {
    int wide, tall; /* a tile, in dots */
    int across, down;
} tiling;

static tiling tiling_of(const frame *f, bool cells)
{
    int wide = cells ? DOTS_ACROSS : 1, tall = cells ? DOTS_DOWN : 1;
    return (tiling){wide, tall, DOTS_ACROSS * f->columns / wide,
                    DOTS_DOWN * f->rows / tall};
}

/* In braille the level is a cell's lowest dot: the marks on it then hide
 * nothing of the valley, and only the hill's thin ends. */
void frame_settle_level(frame *f)
{
    const series *lobe = f->plot.series;
    while (lobe < f->plot.series + f->plot.count && !series_is_lobe(lobe))
        lobe++;
    if (lobe == f->plot.series + f->plot.count)
        return;
    tiling t = tiling_of(f, f->canvas->ascii);
    axis *y = &f->plot.y;
    double per_dot = INFINITY;
    int level = 0;
    for (int row = f->canvas->ascii; row < f->rows - 1; row++) {
        int dot = DOTS_DOWN * row + (f->canvas->ascii ? 2 : DOTS_DOWN - 1),
            above = dot / t.tall, below = t.down - 1 - above;
        double needed = fmax((y->high - lobe->level) / (above * t.tall),
                             (lobe->level - y->low) / (below * t.tall));
        level = needed < per_dot ? dot : level;
        per_dot = fmin(per_dot, needed);
    }
    y->high = lobe->level + per_dot * level;
    y->low = y->high - per_dot * (DOTS_DOWN * f->rows - 1);
}

/* The mean distance of the curve from its level in each column, in tiles. */
static double *mean_heights(const frame *f, const series *s, tiling t)
{
    double *height = memory_zeroed((size_t)t.across, sizeof *height);
    double level = axis_fraction(&f->plot.y, s->level), x[2] = {0}, y[2] = {0};
    for (size_t i = 0; i < s->count; i++, x[0] = x[1], y[0] = y[1]) {
        x[1] = (0.5 + axis_fraction(&f->plot.x, s->points[i][0]) *
                          (t.across * t.wide - 1)) /
               t.wide;
        y[1] = fabs(axis_fraction(&f->plot.y, s->points[i][1]) - level) *
               (t.down * t.tall - 1) / t.tall;
        if (i == 0 || !(x[1] > x[0]))
            continue;
        for (int k = (int)fmin(fmax(0, x[0]), t.across);
             k < t.across && k < x[1]; k++) {
            double from = fmax(k, x[0]), to = fmin(k + 1, x[1]);
            double along = ((from + to) / 2 - x[0]) / (x[1] - x[0]);
            height[k] += (to - from) * (y[0] + along * (y[1] - y[0]));
        }
    }
    return height;
}

/* Rounds every height down, then hands what is left of the area to the
 * columns that lost most. The result has a zero beyond each end. */
static int *whole_heights(const double *height, int count, int room)
{
    int *whole = memory_zeroed((size_t)count + 2, sizeof *whole);
    double left = 0;
    for (int k = 0; k < count; k++) {
        whole[k + 1] = (int)fmin(height[k], room);
        left += height[k] - whole[k + 1];
    }
    for (long spare = lround(fmin(left, count)); spare > 0; spare--) {
        int best = -1;
        for (int k = 0; k < count; k++)
            if (whole[k + 1] < room && height[k] > 0 &&
                (best < 0 ||
                 height[k] - whole[k + 1] > height[best] - whole[best + 1]))
                best = k;
        whole[best + 1] += best >= 0;
    }
    return whole;
}

/* Stripes of equal weight, level in the valley and upright in the hill, inside
 * an outline that takes the place of the curve. */
static void fill_lobe(const frame *f, const series *s)
{
    canvas *c = f->canvas;
    tiling t = tiling_of(f, c->ascii);
    bool hill = s->style == STYLE_HILL;
    int level = frame_dot_y(f, s->level) / t.tall,
        room = hill ? level : t.down - 1 - level;
    double *height = mean_heights(f, s, t);
    int *whole = whole_heights(height, t.across, room);
    for (int x = 0; x < t.across; x++) {
        const int *here = &whole[x + 1];
        for (int out = 1; out <= room && height[x] > 0; out++) {
            int y = hill ? level - out : level + out;
            bool inside = out <= *here,
                 edge = out == *here || out > here[-1] || out > here[1],
                 stripe = (hill ? x : out) % 2 == 0;
            frame_set_dot(f, x * t.wide, y * t.tall, s->colour,
                          inside && (edge || stripe));
            if (inside && c->ascii)
                canvas_put(c, f->top + y, f->left + x, s->colour,
                           canvas_symbol(c, &f->plot, s));
        }
    }
    free(whole);
    free(height);
}

/* A speck in each empty cell whose middle is inside. */
static void fill_backdrop(const frame *f, const series *s)
{
    tiling t = tiling_of(f, true);
    double *height = mean_heights(f, s, t);
    double level = (0.5 + (1 - axis_fraction(&f->plot.y, s->level)) *
                              (DOTS_DOWN * f->rows - 1)) /
                   DOTS_DOWN;
    for (int y = 0; y < t.down; y++)
        for (int x = 0; x < t.across; x++)
            if (!f->dots[y * t.across + x] && y + 0.5 < level &&
                y + 0.5 > level - height[x])
                canvas_put(f->canvas, f->top + y, f->left + x, s->colour,
                           canvas_symbol(f->canvas, &f->plot, s));
    free(height);
}

void frame_draw_regions(const frame *f)
{
    const plot *p = &f->plot;
    for (const series *s = p->series; s < p->series + p->count; s++) {
        if (series_is_lobe(s))
            fill_lobe(f, s);
        else if (series_is_region(s))
            fill_backdrop(f, s);
    }
}
