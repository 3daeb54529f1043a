/* Sharing out a canvas between frames, axes, legend and words. */
#include "plot/canvas.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "plot/clip.h"
#include "plot/frame.h"
#include "plot/gnuplot.h"
#include "plot/script.h"
#include "support/display.h"
#include "support/memory.h"

enum {
    SHORT = 14, /* rows; below this the legend goes beside the plot */
    TIGHT = 10, /* rows of a panel; below this the x axis takes only one */
    LEAST_PANEL_ROWS = 4,
    TWO_ABREAST = 70 /* columns */
};

typedef struct box {
    int top, left, rows, columns;
} box;

const cell *canvas_cell(const canvas *c, int row, int column)
{
    return &c->cells[row * c->columns + column];
}

static int width_of(const canvas *c, const char *utf8)
{
    text safe = {0};
    display_add(&safe, utf8, c->ascii);
    int width = display_width(safe.bytes, safe.length);
    text_free(&safe);
    return width;
}

int canvas_put(canvas *c, int row, int column, int colour, const char *utf8)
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
            cell *to = &c->cells[row * c->columns + column + k];
            snprintf(to->glyph, sizeof to->glyph, "%.*s", k ? 0 : bytes,
                     *glyph == '\n' ? " " : glyph);
            to->colour = (unsigned char)colour;
        }
        column += width;
    }
    text_free(&safe);
    return column;
}

static bool in_legend(const plot *p, const series *s)
{
    return *s->label && plot_shows(p, s);
}

/* For want of colour, curves are numbered if there are several. */
const char *canvas_symbol(const canvas *c, const plot *p, const series *s)
{
    static const char keys[][2] = {"1", "2", "3", "4", "5", "6", "7",
                                   "8", "9", "a", "b", "c", "d", "e",
                                   "f", "g", "h", "i", "j", "k", "m"};
    static const char *const symbols[][2] = {
        [STYLE_LINE] = {"─", "-"},     [STYLE_BOLD] = {"─", "-"},
        [STYLE_DASHED] = {"┄", "."},   [STYLE_POINTS] = {"○", "o"},
        [STYLE_MARK] = {"◆", "#"},     [STYLE_MIDDLE] = {"×", "x"},
        [STYLE_LIQUID] = {"●", "L"},   [STYLE_VAPOUR] = {"△", "V"},
        [STYLE_BACKDROP] = {"·", ":"}, [STYLE_VALLEY] = {"⣒", "="},
        [STYLE_HILL] = {"⡇", "+"}};
    size_t before = 0, count = 0;
    for (const series *t = p->series; t < p->series + p->count; t++) {
        before = t == s ? count : before;
        count += *t->label && t->count && series_is_solid(t);
    }
    if (c->keyed && series_is_solid(s) && *s->label && count > 1)
        return keys[before % COUNT_OF(keys)];
    return symbols[s->style][c->ascii];
}

/* Lays the legend out in the box, and returns the rows that it needs. In a box
 * with no rows, this and `paragraphs` only count. */
static int legend(canvas *c, const plot *p, box b)
{
    int rows = 0, column = b.columns;
    for (const series *s = p->series; s < p->series + p->count; s++) {
        if (!in_legend(p, s))
            continue;
        char *words = series_legend(s);
        int width = 2 + width_of(c, words);
        if (column + width > b.columns) {
            rows++;
            column = 1;
        }
        if (rows <= b.rows) {
            int row = b.top + rows - 1;
            canvas_put(c, row, b.left + column, s->colour,
                       canvas_symbol(c, p, s));
            canvas_put(c, row, b.left + column + 2, s->colour, words);
        }
        column += width + 2;
        free(words);
    }
    return rows;
}

static int widest_entry(const canvas *c, const plot *p)
{
    int widest = 0;
    for (const series *s = p->series; s < p->series + p->count; s++) {
        char *words = series_legend(s);
        int width = in_legend(p, s) ? 3 + width_of(c, words) : 0;
        widest = width > widest ? width : widest;
        free(words);
    }
    return widest;
}

/* Ends in dots if there are too few rows. */
static int paragraphs(canvas *c, const char *words, box b)
{
    text safe = {0}, lines = {0};
    int rows = 0;
    display_add(&safe, words, c->ascii);
    display_wrap(&lines, safe.bytes, " ", b.columns);
    for (char *line = lines.bytes, *end; line && (end = strchr(line, '\n'));
         line = end + 1, rows++) {
        *end = '\0';
        if (rows < b.rows)
            canvas_put(c, b.top + rows, b.left, 0, line);
        else if (rows > 0 && rows == b.rows)
            canvas_put(c, b.top + rows - 1, b.left + b.columns - 4, 0, " ...");
    }
    text_free(&safe);
    text_free(&lines);
    return rows;
}

static void draw_y_axis(frame *f, int right)
{
    const axis *y = &f->plot.y;
    double ticks[MOST_TICKS];
    size_t count = axis_ticks(
        y, (size_t)(f->rows < 8 ? f->rows * 2 / 3 + 1 : f->rows / 2 + 1),
        ticks);
    int margin = 4;
    for (size_t i = 0; i < count; i++) {
        int width = 2 + (int)strlen(axis_tick_label(y, ticks[i]).digits);
        margin = width > margin ? width : margin;
    }
    f->left += margin;
    f->columns = right - f->left - 1;
    for (int row = 0; row < f->rows; row++)
        canvas_put(f->canvas, f->top + row, f->left - 1, 0, "│");
    for (size_t i = 0; i < count; i++) {
        char *label = text_format("%*s┤", margin - 1,
                                  axis_tick_label(y, ticks[i]).digits);
        canvas_put(f->canvas, f->top + frame_dot_y(f, ticks[i]) / DOTS_DOWN,
                   f->left - margin, 0, label);
        free(label);
    }
}

/* A tight axis has its numbers in the line itself. */
static void draw_x_axis(const frame *f, bool tight)
{
    double ticks[MOST_TICKS];
    size_t count = axis_ticks(&f->plot.x, (size_t)f->columns / 8, ticks);
    int row = f->top + f->rows, right = f->left + f->columns + 1, free_from = 0;
    for (int column = -1; column < f->columns; column++)
        canvas_put(f->canvas, row, f->left + column, 0, column < 0 ? "└" : "─");
    for (size_t i = 0; i < count; i++) {
        number n = axis_tick_label(&f->plot.x, ticks[i]);
        int column = f->left + frame_dot_x(f, ticks[i]) / DOTS_ACROSS;
        int length = (int)strlen(n.digits), start = column - length / 2;
        if (!tight)
            canvas_put(f->canvas, row, column, 0, "┬");
        start = start + length > right && !tight ? right - length : start;
        if (start < free_from || start + length > right)
            continue;
        char *label = text_format(" %s ", n.digits);
        free_from = canvas_put(f->canvas, row + !tight, start - 1, 0, label);
        if (tight && start == f->left)
            canvas_put(f->canvas, row, start - 1, 0, "└");
        free(label);
    }
}

static frame draw_axes(canvas *c, const plot *p, box b, bool tight)
{
    if (b.rows > LARGEST_BITMAP / DOTS_DOWN)
        b.rows = LARGEST_BITMAP / DOTS_DOWN;
    if (b.columns > LARGEST_BITMAP / DOTS_ACROSS)
        b.columns = LARGEST_BITMAP / DOTS_ACROSS;
    frame f = {c, *p, b.left, b.top, .rows = b.rows - (tight ? 1 : 2)};
    frame_settle_level(&f);
    draw_y_axis(&f, b.left + b.columns);
    draw_x_axis(&f, tight);
    return f;
}

/* Draws the heading, the legend and the words, and returns what is left. */
static box surround(canvas *c, const plot *p)
{
    char *heading =
        text_format("%s%s  against  %s%s", p->y.label, axis_scale(&p->y),
                    p->x.label, axis_scale(&p->x));
    char *words =
        text_format("%s%s", c->omits_notes ? "" : text_string(&p->notes),
                    text_string(&p->caption));
    box all = {.columns = c->columns}, side = {.columns = widest_entry(c, p)};
    all.top = paragraphs(c, heading, (box){0, 0, 3, c->columns});
    all.top = all.top > 3 ? 3 : all.top;
    int spare = c->rows - all.top - LEAST_PANEL_ROWS,
        word_rows = paragraphs(c, words, all), key_rows = legend(c, p, all);
    side.left = c->columns - side.columns;
    side.top = width_of(c, heading) < side.left - 1 ? 0 : all.top;
    bool beside = c->rows < SHORT + 4 * (key_rows > 1) && !p->close_up &&
                  word_rows <= spare && 3 * side.columns <= c->columns &&
                  side.top + legend(c, p, side) + word_rows <= c->rows;
    if (beside)
        key_rows = 0;
    else if (key_rows > spare)
        key_rows = spare;
    word_rows = word_rows > spare - key_rows ? spare - key_rows : word_rows;
    all.rows = c->rows - all.top - key_rows - word_rows;
    side.rows = c->rows;
    legend(c, p,
           beside ? side : (box){all.top + all.rows, 0, key_rows, c->columns});
    paragraphs(c, words, (box){c->rows - word_rows, 0, word_rows, c->columns});
    all.columns -= beside ? side.columns : 0;
    free(heading);
    free(words);
    return all;
}

/* Cuts a box for the close-up from the right or the bottom, if there is room,
 * with a row above it for its name. */
static box cut_close_up(box *first)
{
    box second = *first;
    if (first->columns >= TWO_ABREAST) {
        second.columns = first->columns * 9 / 20;
        first->columns -= second.columns;
        second.left = first->columns;
    } else if (first->rows > 2 * (LEAST_PANEL_ROWS + 1)) {
        first->rows /= 2;
        second.top += first->rows + 1;
        second.rows -= first->rows + 1;
    } else {
        second.rows = 0;
    }
    return second;
}

static bool draw_frames(canvas *c, frame *frames, size_t count, failure *why)
{
    text script = {0}, bitmaps = {0};
    for (frame *f = frames; f < frames + count; f++)
        script_add_bitmaps(&script, &f->plot, DOTS_ACROSS * f->columns,
                           DOTS_DOWN * f->rows);
    bool ok = gnuplot_output(script.bytes, c->yields_to_keys, &bitmaps, why);
    const char *next = text_string(&bitmaps);
    for (frame *f = frames; ok && f < frames + count; f++) {
        f->dots = memory_zeroed((size_t)f->rows * (size_t)f->columns, 1);
        next = frame_draw_curves(f, next);
        ok = next ||
             failure_set(
                 why, FAILURE_SYSTEM,
                 "gnuplot did not draw what was asked; version 5.4 or 6 does");
        frame_draw_regions(f);
        frame_draw_marks(f);
        free(f->dots);
    }
    text_free(&script);
    text_free(&bitmaps);
    return ok;
}

bool canvas_draw(canvas *c, const plot *p, failure *why)
{
    c->cells = memory_resize(c->cells, (size_t)c->rows * (size_t)c->columns,
                             sizeof(cell));
    for (int i = 0; i < c->rows * c->columns; i++)
        c->cells[i] = (cell){" ", 0};
    box first = surround(c, p),
        second = p->close_up ? cut_close_up(&first) : (box){0};
    bool tight = first.rows < TIGHT;
    frame frames[2] = {draw_axes(c, p, first, tight)};
    if (second.rows) {
        frames[1] = draw_axes(c, p->close_up, second, tight);
        canvas_put(c, second.top - 1, frames[1].left, 0, p->close_up->title);
    }
    return draw_frames(c, frames, second.rows ? 2 : 1, why);
}

void canvas_free(canvas *c)
{
    free(c->cells);
    c->cells = NULL;
}
