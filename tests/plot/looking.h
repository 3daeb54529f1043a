/* Reading what was drawn on a canvas. */
#ifndef TESTS_PLOT_LOOKING_H
#define TESTS_PLOT_LOOKING_H

#include <stdlib.h>
#include <string.h>

#include "plot/canvas.h"
#include "../testing.h"

/* Skips the test if there is no gnuplot, and then frees the plot. */
static inline void draw(canvas *c, plot *p)
{
    failure why = {0};
    if (canvas_draw(c, p, &why))
        return;
    canvas_free(c);
    plot_free(p);
    assert_non_null(strstr(why.message, "not installed"));
    skip();
}

static inline bool canvas_says(const canvas *c, const char *words)
{
    text all = {0};
    for (int i = 0; i < c->rows * c->columns; i++)
        text_add(&all, c->cells[i].glyph);
    bool found = strstr(text_string(&all), words) != NULL;
    text_free(&all);
    return found;
}

static inline int braille_dots(const cell *at)
{
    const unsigned char *g = (const unsigned char *)at->glyph;
    if (g[0] != 0xE2 || (g[1] & 0xFC) != 0xA0)
        return 0;
    return __builtin_popcount((g[1] & 3U) << 6 | (g[2] & 0x3FU));
}

#endif
