/* A plot as data: axes and series, with no word of how they are drawn. */
#ifndef PLOT_PLOT_H
#define PLOT_PLOT_H

#include "plot/axis.h"
#include "support/text.h"
#include "units/unit.h"

typedef enum series_style {
    STYLE_LINE,
    STYLE_BOLD,
    STYLE_DASHED,
    STYLE_POINTS,
    STYLE_MARK,   /* one point that matters */
    STYLE_MIDDLE, /* the three roots */
    STYLE_LIQUID,
    STYLE_VAPOUR,
    /* Regions between `level` and a curve that runs from left to right. */
    STYLE_BACKDROP, /* above it, behind all else */
    STYLE_VALLEY,   /* the two lobes: they share a level, need linear axes */
    STYLE_HILL      /* and must lie inside the frame */
} series_style;

typedef struct series {
    char *label;     /* "" for none; any text is safe */
    char detail[64]; /* follows the label in a legend */
    series_style style;
    int colour; /* 0 is black or the terminal's own; 1 to 7 differ */
    double level;
    double (*points)[2]; /* NaN lifts the pen */
    size_t count;
} series;

/* What the values along an axis are. */
typedef struct plotted {
    char symbol[80];
    dimension dimension;
    const char *unit;  /* that they are made in; NULL for the usual one */
    bool is_logarithm; /* they are ln(quantity / unit) */
} plotted;

enum { MOST_SERIES = 48, PLOT_COLOURS = 8 };

typedef struct plot {
    char *title;
    text caption; /* how to read it; the book writes its own */
    text notes;   /* a line each */
    axis x, y;
    plotted on_x, on_y;
    series series[MOST_SERIES];
    size_t count;
    struct plot *close_up; /* a second panel, under the first one's legend */
} plot;

series *plot_add(plot *p, series_style style, int colour, const char *format,
                 ...) __attribute__((format(printf, 4, 5)));
/* In the units of the axes. */
void series_add(series *s, double x, double y);
void series_break(series *s);
void series_detail(series *s, const char *words);
/* The label and the detail, for the caller to free. */
char *series_legend(const series *s);

bool series_is_curve(const series *s);
bool series_is_solid(const series *s); /* a curve that is not dashed */
bool series_is_root(const series *s);
bool series_is_region(const series *s);
bool series_is_lobe(const series *s);

/* A sentence about what the picture leaves out. Every medium shows it, once. */
void plot_note(plot *p, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* Gives any axis whose ends are equal a range that holds every point that the
 * other axis shows. */
void plot_fit(plot *p);
void plot_free(plot *p);

#endif
