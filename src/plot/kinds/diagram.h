/* What the phase diagrams share: the marks that the library's walk leaves. */
#ifndef PLOT_KINDS_DIAGRAM_H
#define PLOT_KINDS_DIAGRAM_H

#include "plot/kinds/kinds.h"
#include "units/quantity.h"

typedef struct diagram {
    const eos_system *system;
    eos_mark *mark;
    size_t count;
} diagram;

/* Free its `mark` afterwards. */
diagram diagram_blank(const eos_system *system);
/* An eos_pen whose context is a diagram. */
void diagram_collect(const eos_mark *mark, void *context);

/* Of a chord's two ends, the one that says what kind of curve it is. */
const eos_mark *diagram_chord_kind(const eos_mark *to);

/* Goes on from the series' last point if the chord begins there. */
void series_add_chord(series *s, double x0, double y0, double x1, double y1);

/* Keeps a curve that runs off to enormous pressures from flattening the rest.
 * `P` is one more pressure worth showing, or 0. */
void diagram_limit_pressure(plot *p, const diagram *d, double P);

/* "305.3 K, 48.72 bar". */
shown diagram_show_place(double T, double P);
void diagram_note_gaps(plot *p, const diagram *d);
void diagram_mark_state(plot *p, double x, double y);

/* The title and axes of a plot against a binary's composition. */
void plot_begin_binary(plot *p, const eos_system *pair, const char *what,
                       plotted on_y, const char *condition);

/* Of the library's function that drew it. */
void diagram_note_status(plot *p, eos_status status);

#endif
