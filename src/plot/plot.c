#include "plot/plot.h"

#include <assert.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "plot/clip.h"
#include "support/memory.h"

series *plot_add(plot *p, series_style style, int colour, const char *format,
                 ...)
{
    text label = {0};
    va_list arguments;
    assert(p->count < MOST_SERIES);
    va_start(arguments, format);
    text_vaddf(&label, format, arguments);
    va_end(arguments);
    p->series[p->count] =
        (series){.label = text_take(&label),
                 .style = style,
                 .colour = colour ? 1 + (colour - 1) % (PLOT_COLOURS - 1) : 0};
    return &p->series[p->count++];
}

void series_add(series *s, double x, double y)
{
    bool finite = isfinite(x) && isfinite(y);
    if (!finite && (s->count == 0 || isnan(s->points[s->count - 1][0])))
        return;
    MEMORY_GROW(s->points, s->count);
    s->points[s->count][0] = finite ? x : NAN;
    s->points[s->count++][1] = finite ? y : NAN;
}

void series_break(series *s)
{
    series_add(s, NAN, NAN);
}

void series_detail(series *s, const char *words)
{
    snprintf(s->detail, sizeof s->detail, "%s", words);
}

char *series_legend(const series *s)
{
    return text_format("%s%s%s", s->label, *s->detail ? " " : "", s->detail);
}

bool series_is_solid(const series *s)
{
    return s->style == STYLE_LINE || s->style == STYLE_BOLD;
}

bool series_is_curve(const series *s)
{
    return series_is_solid(s) || s->style == STYLE_DASHED;
}

bool series_is_root(const series *s)
{
    return s->style == STYLE_MIDDLE || s->style == STYLE_LIQUID ||
           s->style == STYLE_VAPOUR;
}

bool series_is_region(const series *s)
{
    return s->style == STYLE_BACKDROP || series_is_lobe(s);
}

bool series_is_lobe(const series *s)
{
    return s->style == STYLE_VALLEY || s->style == STYLE_HILL;
}

void plot_note(plot *p, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    text_vadd_once(&p->notes, format, arguments);
    va_end(arguments);
}

static void fit_axis(const plot *p, axis *a, int which)
{
    double low = INFINITY, high = -INFINITY;
    if (a->low != a->high)
        return;
    for (size_t k = 0; k < p->count; k++) {
        series seen = series_clipped(&p->series[k], &p->x, &p->y);
        for (size_t i = 0; i < seen.count; i++) {
            double value = seen.points[i][which];
            low = value < low && (value > 0 || !a->logarithmic) ? value : low;
            high = fmax(high, value);
        }
        free(seen.points);
    }
    axis_enclose(a, low, high);
}

void plot_fit(plot *p)
{
    fit_axis(p, &p->x, 0);
    fit_axis(p, &p->y, 1);
}

static void free_panel(plot *p)
{
    for (size_t k = 0; k < p->count; k++) {
        free(p->series[k].label);
        free(p->series[k].points);
    }
    free(p->title);
    text_free(&p->notes);
    text_free(&p->caption);
}

void plot_free(plot *p)
{
    if (p->close_up)
        free_panel(p->close_up);
    free(p->close_up);
    free_panel(p);
    *p = (plot){0};
}
