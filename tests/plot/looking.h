/* Making plots, and reading what was drawn. */
#ifndef TESTS_PLOT_LOOKING_H
#define TESTS_PLOT_LOOKING_H

#include <stdlib.h>
#include <string.h>

#include "../library/fixtures.h"
#include "plot/canvas.h"
#include "plot/kinds/kinds.h"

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

/* Whether a dot is lit; a cell holds 2 by 4 of them. */
static inline bool braille_dot(const cell *at, int x, int y)
{
    const unsigned char *g = (const unsigned char *)at->glyph;
    if (g[0] != 0xE2 || (g[1] & 0xFC) != 0xA0)
        return false;
    unsigned bits = (g[1] & 3U) << 6 | (g[2] & 0x3FU);
    return bits >> (y < 3 ? 3 * x + y : 6 + x) & 1;
}

static inline plot plot_of(const char *kind, const eos_system *system, double T,
                           double P)
{
    static problem q;
    plot p;
    failure why;
    q.system = *system;
    q.z[0] = 1;
    q.T = T;
    q.P = P;
    assert_true(
        plot_make(&p, kind, &(plot_request){&q, .marks_state = true}, &why));
    return p;
}

/* The first series of that style, or NULL. */
static inline const series *styled(const plot *p, series_style style)
{
    for (const series *s = p->series; s < p->series + p->count; s++)
        if (s->style == style)
            return s;
    return NULL;
}

#endif
