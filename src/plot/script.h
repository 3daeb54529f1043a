/* The one place that writes gnuplot scripts. */
#ifndef PLOT_SCRIPT_H
#define PLOT_SCRIPT_H

#include "plot/plot.h"

/* `terminal` is a command, or "". A figure has neither title nor caption. */
char *script_of(const plot *p, const char *terminal, bool figure);

/* Draws one P4 bitmap for each curve or backdrop that shows. The plot fills the
 * top left width by height dots of each. */
void script_add_bitmaps(text *script, const plot *p, int width, int height);
bool series_has_bitmap(const plot *p, const series *s);

#endif
