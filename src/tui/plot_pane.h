/* A plot in part of the screen. Drawing it only asks for the plot; gnuplot runs
 * when no key is waiting, and is stopped if one comes. */
#ifndef TUI_PLOT_PANE_H
#define TUI_PLOT_PANE_H

#include "plot/canvas.h"
#include "plot/kinds/kinds.h"
#include "tui/overflow.h"

typedef struct plot_key {
    const char *kind;
    unsigned revision;
    double P;
    int rows, columns;
} plot_key;

typedef struct plot_pane {
    const problem *problem;
    plot_key wanted, drawn;
    canvas canvas;
    failure why; /* if the plot that was last drawn failed */
} plot_pane;

/* `P` replaces the problem's pressure. A NULL kind shows nothing. */
void plot_pane_draw(plot_pane *pane, area a, const char *kind, const problem *p,
                    unsigned revision, double P);
bool plot_pane_idle(plot_pane *pane);
void plot_pane_free(plot_pane *pane);

#endif
