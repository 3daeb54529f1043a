/* A plot as data: axes and series, with no word of how they are drawn. */
#ifndef PLOT_PLOT_H
#define PLOT_PLOT_H

#include "plot/axis.h"
#include "support/text.h"

typedef enum series_style {
    STYLE_LINE,
    STYLE_BOLD,
    STYLE_DASHED,
    STYLE_POINTS,
    STYLE_MARK, /* one point that matters */
    STYLE_AREA  /* between the curve and `level` */
} series_style;

typedef struct series {
    char *label; /* "" for none; any text is safe */
    series_style style;
    int colour; /* 0 is black or the terminal's own; 1 to 7 differ */
    double level;
    double (*points)[2]; /* NaN lifts the pen */
    size_t count;
} series;

enum { MOST_SERIES = 48, PLOT_COLOURS = 8 };

typedef struct plot {
    char *title;
    text notes; /* a line each */
    axis x, y;
    series series[MOST_SERIES];
    size_t count;
} plot;

series *plot_add(plot *p, series_style style, int colour, const char *format,
                 ...) __attribute__((format(printf, 4, 5)));
/* In the units of the axes. */
void series_add(series *s, double x, double y);
void series_break(series *s);
bool series_is_curve(const series *s);

/* A sentence about what the picture leaves out. Every medium shows it, once. */
void plot_note(plot *p, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* Gives any axis whose ends are equal a range that holds every point that the
 * other axis shows. */
void plot_fit(plot *p);
void plot_free(plot *p);

#endif
