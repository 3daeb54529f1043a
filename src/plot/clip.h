/* The part of a series that lies inside a plot's frame. */
#ifndef PLOT_CLIP_H
#define PLOT_CLIP_H

#include "plot/plot.h"

/* Curves are cut at the frame, marks outside it are dropped, and regions are
 * pressed into it. An axis with no range yet cuts nothing. Free the points. */
series series_clipped(const series *s, const axis *x, const axis *y);

/* Whether any of it is inside. A legend names only what is. */
bool plot_shows(const plot *p, const series *s);

#endif
