/* Curves and marks inside a frame. */
#include "plot/frame.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "plot/clip.h"
#include "plot/script.h"
#include "support/memory.h"

int frame_dot_x(const frame *f, double x)
{
    return axis_dot(&f->plot.x, x, DOTS_ACROSS * f->columns);
}

int frame_dot_y(const frame *f, double y)
{
    int dots = DOTS_DOWN * f->rows;
    return dots - 1 - axis_dot(&f->plot.y, y, dots);
}

/* The bits of a braille cell: its four rows, and two pairs of corners. */
enum {
    TOP = 0x09,
    UPPER = 0x12,
    LOWER = 0x24,
    BOTTOM = 0xC0,
    FALLING = 0x81,
    RISING = 0x48
};

static const char *ascii_for(unsigned dots)
{
    unsigned corners = dots & (TOP | BOTTOM);
    if (corners == FALLING)
        return "\\";
    if (corners == RISING)
        return "/";
    if ((dots & TOP) && (dots & BOTTOM))
        return "|";
    if ((dots & TOP) && !(dots & LOWER))
        return "'";
    if ((dots & BOTTOM) && !(dots & UPPER))
        return dots & LOWER ? "." : "_";
    return "-";
}

void frame_set_dot(const frame *f, int x, int y, int colour, bool lit)
{
    static const unsigned char bits[DOTS_DOWN][DOTS_ACROSS] = {
        {0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}};
    canvas *c = f->canvas;
    int row = y / DOTS_DOWN, column = x / DOTS_ACROSS;
    unsigned bit = bits[y % DOTS_DOWN][x % DOTS_ACROSS];
    unsigned char *dots = &f->dots[row * f->columns + column];
    cell *to = &c->cells[(f->top + row) * c->columns + f->left + column];
    if (c->ascii && (!lit || to->colour != colour))
        *dots = 0; /* a character can show only one curve */
    *dots = lit ? *dots | bit : *dots & ~bit;
    to->colour = lit ? (unsigned char)colour : to->colour;
    if (!*dots)
        *to = (cell){" ", 0};
    else if (c->ascii)
        snprintf(to->glyph, sizeof to->glyph, "%s", ascii_for(*dots));
    else
        snprintf(to->glyph, sizeof to->glyph, "\xE2%c%c", 0xA0 | *dots >> 6,
                 0x80 | (*dots & 0x3F));
}

/* Dashes have gaps, and a backdrop keeps out of the cells of other curves. */
static bool takes_dot(const frame *f, const series *s, int x, int y)
{
    const cell *at = canvas_cell(f->canvas, f->top + y / DOTS_DOWN,
                                 f->left + x / DOTS_ACROSS);
    if (s->style == STYLE_BACKDROP)
        return *at->glyph == ' ' || at->colour == s->colour;
    return s->style != STYLE_DASHED || (x + y / 2) % 3 != 0;
}

/* Returns the end of the bitmap, or NULL if it is not one of the frame's size.
 */
static const char *draw_bitmap(const frame *f, const series *s, const char *at)
{
    int width = DOTS_ACROSS * f->columns;
    if (*at++ != '\f')
        return NULL;
    for (int y = 0; y < DOTS_DOWN * f->rows; y++, at += width + 1) {
        if (strcspn(at, "\n\f") != (size_t)width || at[width] != '\n')
            return NULL;
        for (int x = 0; x < width; x++)
            if (at[x] != ' ' && takes_dot(f, s, x, y))
                frame_set_dot(f, x, y, s->colour, true);
    }
    return *at == '\f' || !*at ? at : NULL;
}

const char *frame_draw_curves(const frame *f, const char *bitmaps)
{
    const plot *p = &f->plot;
    for (const series *s = p->series; bitmaps && s < p->series + p->count; s++)
        if (series_has_bitmap(p, s))
            bitmaps = draw_bitmap(f, s, bitmaps);
    return bitmaps;
}

static bool holds_root(const frame *f, int row, int column)
{
    const char *glyph = canvas_cell(f->canvas, row, column)->glyph;
    static const series roots[] = {{.style = STYLE_MIDDLE},
                                   {.style = STYLE_LIQUID},
                                   {.style = STYLE_VAPOUR}};
    for (size_t k = 0; k < COUNT_OF(roots); k++)
        if (strcmp(glyph, canvas_symbol(f->canvas, &f->plot, &roots[k])) == 0)
            return true;
    return false;
}

/* A root steps aside rather than hide another. */
static void put_symbol(const frame *f, const series *s, const double point[2])
{
    int row = f->top + frame_dot_y(f, point[1]) / DOTS_DOWN,
        column = f->left + frame_dot_x(f, point[0]) / DOTS_ACROSS;
    while (series_is_root(s) && column < f->left + f->columns &&
           holds_root(f, row, column))
        column++;
    canvas_put(f->canvas, row, column, s->colour,
               canvas_symbol(f->canvas, &f->plot, s));
}

/* Each curve gets its digit at a different place along it. */
static void draw_keys(const frame *f)
{
    const plot *p = &f->plot;
    for (const series *s = p->series; s < p->series + p->count; s++) {
        unsigned char key = (unsigned char)*canvas_symbol(f->canvas, p, s);
        if (!series_is_solid(s) || key < '1' || key > 'z')
            continue;
        series seen = series_clipped(s, &p->x, &p->y);
        size_t i = seen.count * (7 + (size_t)key % 7 * 2) / 24;
        if (seen.count)
            put_symbol(f, s, seen.points[isnan(seen.points[i][0]) ? i - 1 : i]);
        free(seen.points);
    }
}

void frame_draw_marks(const frame *f)
{
    const plot *p = &f->plot;
    draw_keys(f);
    for (const series *s = p->series; s < p->series + p->count; s++) {
        if (series_is_curve(s) || series_is_region(s))
            continue;
        series seen = series_clipped(s, &p->x, &p->y);
        for (size_t i = 0; i < seen.count; i++)
            put_symbol(f, s, seen.points[i]);
        free(seen.points);
    }
}
