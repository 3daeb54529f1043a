#include "plot/canvas.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "plot/clip.h"
#include "plot/gnuplot.h"
#include "support/display.h"
#include "support/memory.h"
#include "support/number.h"

/* The part of the canvas inside the axes; a cell holds 2 by 4 dots. */
typedef struct frame {
    canvas *canvas;
    const plot *plot;
    int left, top, columns, rows;
    unsigned char *dots;
} frame;

static cell *cell_at(const canvas *c, int row, int column)
{
    return &c->cells[row * c->columns + column];
}

const cell *canvas_cell(const canvas *c, int row, int column)
{
    return cell_at(c, row, column);
}

static int width_of(const canvas *c, const char *utf8)
{
    text safe = {0};
    display_add(&safe, utf8, c->ascii);
    int width = display_width(safe.bytes, safe.length);
    text_free(&safe);
    return width;
}

/* Returns the column after the text. */
static int put(canvas *c, int row, int column, int colour, const char *utf8)
{
    text safe = {0};
    display_add(&safe, utf8, c->ascii);
    for (const char *s = safe.bytes, *glyph = s; *s; glyph = s) {
        display_next(&s);
        int bytes = (int)(s - glyph),
            width = display_width(glyph, (size_t)bytes);
        for (int k = 0; k < width && column >= 0 &&
                        column + width <= c->columns && row < c->rows;
             k++) {
            cell *to = cell_at(c, row, column + k);
            snprintf(to->glyph, sizeof to->glyph, "%.*s", k ? 0 : bytes,
                     *glyph == '\n' ? " " : glyph);
            to->colour = (unsigned char)colour;
        }
        column += width;
    }
    text_free(&safe);
    return column;
}

static char key_of(const plot *p, size_t k)
{
    int before = 0;
    for (size_t i = 0; i < k; i++)
        before += *p->series[i].label && p->series[i].style <= STYLE_BOLD;
    return (char)(before < 9 ? '1' + before : 'a' + (before - 9) % 26);
}

/* Lays the legend out from `row`, or only counts its rows if that is -1. */
static int legend(canvas *c, const plot *p, int row)
{
    static const char *const samples[] = {
        [STYLE_LINE] = "─",   [STYLE_BOLD] = "─", [STYLE_DASHED] = "┄",
        [STYLE_POINTS] = "○", [STYLE_MARK] = "◆", [STYLE_AREA] = "░"};
    int rows = 0, column = c->columns;
    for (size_t k = 0; k < p->count; k++) {
        const series *s = &p->series[k];
        int width = 2 + width_of(c, s->label);
        char key[] = {key_of(p, k), '\0'};
        if (!*s->label || !plot_shows(p, s))
            continue;
        if (column + width > c->columns) {
            rows++;
            column = 1;
        }
        if (row >= 0) {
            put(c, row + rows - 1, column, s->colour,
                c->keyed && s->style <= STYLE_BOLD ? key : samples[s->style]);
            put(c, row + rows - 1, column + 2, s->colour, s->label);
        }
        column += width + 2;
    }
    return rows;
}

/* Like the legend; it ends in dots if there are too few rows. */
static int notes(canvas *c, const char *paragraphs, int row)
{
    text safe = {0}, lines = {0};
    int rows = 0;
    display_add(&safe, paragraphs, c->ascii);
    display_wrap(&lines, safe.bytes, " ", c->columns);
    for (char *line = lines.bytes, *end; line && (end = strchr(line, '\n'));
         line = end + 1, rows++) {
        *end = '\0';
        if (row >= 0 && row + rows == c->rows && rows > 0)
            put(c, c->rows - 1, c->columns - 4, 0, " ...");
        else if (row >= 0)
            put(c, row + rows, 0, 0, line);
    }
    text_free(&safe);
    text_free(&lines);
    return rows;
}

static int dot_along(double fraction, int dots)
{
    return (int)lround(fraction * (dots - 1));
}

static void draw_y_axis(frame *f)
{
    double ticks[MOST_TICKS];
    size_t count = axis_ticks(
        &f->plot->y,
        (size_t)(f->rows < 8 ? f->rows * 2 / 3 + 1 : f->rows / 2 + 1), ticks);
    for (size_t i = 0; i < count; i++) {
        int width = 2 + (int)strlen(number_rounded(ticks[i], 6).digits);
        f->left = width > f->left ? width : f->left;
    }
    f->columns = f->canvas->columns - f->left - 1;
    for (int row = 0; row < f->rows; row++)
        put(f->canvas, f->top + row, f->left - 1, 0, "│");
    for (size_t i = 0; i < count; i++) {
        number n = number_rounded(ticks[i], 6);
        int row = f->top + dot_along(1 - axis_fraction(&f->plot->y, ticks[i]),
                                     4 * f->rows) /
                               4;
        put(f->canvas, row, f->left - 1 - (int)strlen(n.digits), 0, n.digits);
        put(f->canvas, row, f->left - 1, 0, "┤");
    }
}

static void draw_x_axis(const frame *f)
{
    double ticks[MOST_TICKS];
    size_t count = axis_ticks(&f->plot->x, (size_t)f->columns / 8, ticks);
    int row = f->top + f->rows, free_from = 0;
    for (int column = -1; column < f->columns; column++)
        put(f->canvas, row, f->left + column, 0, column < 0 ? "└" : "─");
    for (size_t i = 0; i < count; i++) {
        number n = number_rounded(ticks[i], 6);
        int column =
            f->left +
            dot_along(axis_fraction(&f->plot->x, ticks[i]), 2 * f->columns) / 2;
        int length = (int)strlen(n.digits), start = column - length / 2;
        put(f->canvas, row, column, 0, "┬");
        start = start + length > f->canvas->columns
                    ? f->canvas->columns - length
                    : start;
        if (start >= free_from)
            free_from = 1 + put(f->canvas, row + 1, start, 0, n.digits);
    }
}

static const char *ascii_for(unsigned dots)
{
    bool top = dots & 0x09, upper = dots & 0x12, lower = dots & 0x24,
         bottom = dots & 0xC0;
    if (top && bottom)
        return (dots & 0x81) == 0x81 && !(dots & 0x48)   ? "\\"
               : (dots & 0x48) == 0x48 && !(dots & 0x81) ? "/"
                                                         : "|";
    return top && !lower ? "'" : bottom && !upper ? (lower ? "." : "_") : "-";
}

static void set_dot(const frame *f, const series *s, int x, int y)
{
    static const unsigned char bits[4][2] = {
        {0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}};
    if ((s->style == STYLE_AREA && (x + y) % 2) ||
        (s->style == STYLE_DASHED && (x + y / 2) % 3 == 0))
        return;
    unsigned char *dots = &f->dots[y / 4 * f->columns + x / 2];
    cell *to = cell_at(f->canvas, f->top + y / 4, f->left + x / 2);
    *dots = (f->canvas->ascii && to->glyph[0] == ':' ? 0 : *dots) |
            bits[y % 4][x % 2];
    to->colour = (unsigned char)s->colour;
    if (f->canvas->ascii)
        snprintf(to->glyph, sizeof to->glyph, "%s",
                 s->style == STYLE_AREA ? ":" : ascii_for(*dots));
    else
        snprintf(to->glyph, sizeof to->glyph, "\xE2%c%c", 0xA0 | *dots >> 6,
                 0x80 | (*dots & 0x3F));
}

/* Returns the end of the bitmap, or NULL if it is not one. */
static const char *draw_bitmap(const frame *f, const series *s, const char *pbm,
                               const char *end)
{
    char *bits = NULL;
    if (end - pbm < 8 || strncmp(pbm, "P4", 2) != 0)
        return NULL;
    long width = strtol(pbm + 2, &bits, 10), height = strtol(bits, &bits, 10),
         pitch = (width + 7) / 8;
    bits++;
    if (width < 2 * f->columns || height < 4 * f->rows ||
        pitch * height > end - bits)
        return NULL;
    for (int y = 0; y < 4 * f->rows; y++)
        for (int x = 0; x < 2 * f->columns; x++)
            if (bits[y * pitch + x / 8] & (0x80 >> x % 8))
                set_dot(f, s, x, y);
    return bits + pitch * height;
}

static bool put_at(const frame *f, const double point[2], int colour,
                   const char *glyph)
{
    double x = axis_fraction(&f->plot->x, point[0]),
           y = axis_fraction(&f->plot->y, point[1]);
    bool inside = x >= 0 && x <= 1 && y >= 0 && y <= 1;
    if (inside)
        put(f->canvas, f->top + dot_along(1 - y, 4 * f->rows) / 4,
            f->left + dot_along(x, 2 * f->columns) / 2, colour, glyph);
    return inside;
}

/* Points, and the digits that tell curves apart; each curve gets its digit at
 * a different place along it. */
static void draw_symbols(const frame *f)
{
    for (size_t k = 0; k < f->plot->count; k++) {
        const series *s = &f->plot->series[k];
        char key[] = {key_of(f->plot, k), '\0'};
        for (size_t i = 0; i < s->count &&
                           (s->style == STYLE_POINTS || s->style == STYLE_MARK);
             i++)
            put_at(f, s->points[i], s->colour,
                   s->style == STYLE_MARK ? "◆" : "○");
        for (size_t i = 0; i < s->count && f->canvas->keyed && *s->label &&
                           s->style <= STYLE_BOLD;
             i++)
            if (put_at(f,
                       s->points[(i + s->count * (7 + (size_t)*key % 7) / 24) %
                                 s->count],
                       s->colour, key))
                break;
    }
}

bool canvas_draw(canvas *c, const plot *p, failure *why)
{
    const char *words = c->omits_notes ? "" : text_string(&p->notes);
    int key_rows = legend(c, p, -1),
        legend_rows = key_rows + notes(c, words, -1);
    legend_rows = legend_rows > c->rows - 6 ? c->rows - 6 : legend_rows;
    frame f = {c, p, .left = 4, .top = 1, .rows = c->rows - 3 - legend_rows};
    c->cells = memory_resize(c->cells, (size_t)c->rows * (size_t)c->columns,
                             sizeof(cell));
    for (int i = 0; i < c->rows * c->columns; i++)
        c->cells[i] = (cell){" ", 0};
    put(c, 0, put(c, 0, put(c, 0, 1, 0, p->y.label), 0, "  against  "), 0,
        p->x.label);
    draw_y_axis(&f);
    draw_x_axis(&f);
    legend(c, p, c->rows - legend_rows);
    notes(c, words, c->rows - legend_rows + key_rows);

    text bitmaps = {0};
    bool ok = plot_bitmaps(p, 2 * f.columns, 4 * f.rows, c->yields_to_keys,
                           &bitmaps, why);
    const char *next = bitmaps.bytes;
    f.dots = memory_zeroed((size_t)f.rows * (size_t)f.columns, 1);
    for (size_t k = 0; ok && k < p->count; k++) {
        if (series_has_bitmap(p, &p->series[k]))
            next = draw_bitmap(&f, &p->series[k], next,
                               bitmaps.bytes + bitmaps.length);
        ok = next ||
             failure_set(
                 why, FAILURE_SYSTEM,
                 "gnuplot did not draw the plot; it needs its pbm terminal");
    }
    draw_symbols(&f);
    free(f.dots);
    text_free(&bitmaps);
    return ok;
}

void canvas_free(canvas *c)
{
    free(c->cells);
    c->cells = NULL;
}
