/* The path through a valve, compressor or turbine, on any chart of states. */
#ifndef PLOT_KINDS_PATH_H
#define PLOT_KINDS_PATH_H

#include "plot/kinds/kinds.h"

enum { PATH_COLOUR = 5 };

/* Puts a state where it belongs on the chart. */
typedef void chart_pen(series *s, const eos_stream *at);

/* Finds the path that the request implies, unless it brings its own. With no
 * device, or no outlet, path->inlet.T is 0. */
void path_find(plot *p, const plot_request *r, process_path *path);
bool path_exists(const process_path *path);
void path_draw(plot *p, const problem *q, const process_path *path,
               chart_pen *pen);

#endif
