/* The one place that writes gnuplot scripts and starts gnuplot. */
#ifndef PLOT_GNUPLOT_H
#define PLOT_GNUPLOT_H

#include "plot/plot.h"
#include "support/failure.h"
#include "support/text.h"

/* By the path's extension: .png, .svg, .pdf, or .gp, which needs no gnuplot. */
bool plot_save(const plot *p, const char *path, failure *why);
/* A PDF of the size and type of the book's figures, without the title. */
bool plot_save_figure(const plot *p, const char *path, failure *why);

bool plot_has_display(void);
bool plot_open_window(const plot *p, failure *why);

/* Adds one P4 bitmap for each series that is drawn with lines. The plot fills
 * the top left width by height dots of each. */
bool plot_bitmaps(const plot *p, int width, int height, bool yields_to_keys,
                  text *out, failure *why);
bool series_has_bitmap(const plot *p, const series *s);

#endif
