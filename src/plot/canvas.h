/* A plot as a grid of terminal cells, with its ticks, labels and legend. */
#ifndef PLOT_CANVAS_H
#define PLOT_CANVAS_H

#include "plot/plot.h"
#include "support/failure.h"

typedef struct cell {
    char glyph[5]; /* "" after a glyph that is two columns wide */
    unsigned char colour;
} cell;

typedef struct canvas {
    int columns, rows;
    bool ascii;
    bool keyed;          /* mark curves with digits, for want of colour */
    bool yields_to_keys; /* give up if the user types */
    bool omits_notes;    /* the caller shows them */
    cell *cells;
} canvas;

enum { CANVAS_LEAST_COLUMNS = 30, CANVAS_LEAST_ROWS = 7 };

bool canvas_draw(canvas *c, const plot *p, failure *why);
const cell *canvas_cell(const canvas *c, int row, int column);
void canvas_free(canvas *c);

#endif
