#include "tui/screen.h"

#include <stdlib.h>
#include <string.h>

enum { LEAST_ROWS = 14, LEAST_COLUMNS = 44, KEYS_PER_PAINT = 64 };

static bool quitting;    /* closes every screen */
static bool offers_more; /* the keys say that < and > show what is cut off */

static void draw_afresh(const screen *s)
{
    terminal_clear();
    overflow_forget();
    s->draw(s->self);
}

static bool paint(const screen *s)
{
    area all = terminal_area();
    bool fits = all.rows >= LEAST_ROWS && all.columns >= LEAST_COLUMNS;
    if (fits) {
        draw_afresh(s);
    } else {
        terminal_clear();
        draw_text(0, 0, all.columns, LOOK_WARNING, "Make the window larger");
    }
    if (fits && offers_more != overflow_seen()) {
        offers_more = !offers_more;
        draw_afresh(s);
    }
    terminal_show();
    return fits;
}

/* Keys that are already waiting are all handled before the next paint. */
void screen_run(const screen *s)
{
    while (!quitting) {
        bool fits = paint(s);
        int key = terminal_key(0);
        if (key == PRESS_NONE && fits && s->idle && s->idle(s->self))
            continue;
        key = key == PRESS_NONE ? terminal_key(-1) : key;
        for (int handled = 1; key != PRESS_NONE && !quitting; handled++) {
            quitting = key == PRESS_HANGUP;
            if (key == '<' || key == '>')
                paint(s); /* what they mean depends on what is showing */
            if (!quitting && key != PRESS_RESIZE && !overflow_key(key) &&
                !s->key(s->self, key))
                return;
            key = handled < KEYS_PER_PAINT ? terminal_key(0) : PRESS_NONE;
        }
    }
}

/* Returns the rows that they take. With no row to start on, it only counts. */
static int draw_keys(int top, const char *own_keys)
{
    char *all = text_format("%s%s", own_keys, offers_more ? "<> more  " : "");
    int row = 0, column = 1, columns = terminal_area().columns;
    for (const char *keys = all, *end; (end = strstr(keys, "  "));
         keys = end + 2) {
        int length = (int)strcspn(keys, " ");
        char *key = text_format("%.*s", length, keys),
             *meaning =
                 text_format("%.*s", (int)(end - keys) - length, keys + length);
        int width = terminal_text_width(key) + terminal_text_width(meaning);
        if (column + width > columns) {
            row++;
            column = 1;
        }
        if (top)
            draw_text(top + row,
                      draw_text(top + row, column, columns, LOOK_TITLE, key),
                      columns, LOOK_PLAIN, meaning);
        column += width + 2;
        free(key);
        free(meaning);
    }
    free(all);
    return row + 1;
}

area frame_room(const char *keys)
{
    area all = terminal_area();
    return (area){1, 1, all.rows - 1 - draw_keys(0, keys), all.columns - 2};
}

area draw_frame(const char *title, const char *right, const char *keys)
{
    area all = terminal_area(), room = frame_room(keys);
    int right_width = terminal_text_width(right) < all.columns / 2
                          ? terminal_text_width(right)
                          : all.columns / 2;
    if (terminal_text_width(title) + terminal_text_width(right) + 3 <=
        all.columns)
        right_width = terminal_text_width(right);
    int end = all.columns - right_width - 1;
    draw_fill(0, 0, all.columns, LOOK_BAR, " ");
    draw_label(0, 1, end - 2, LOOK_BAR, title);
    draw_label(0, end, right_width, LOOK_BAR, right);
    draw_keys(room.top + room.rows, keys);
    return room;
}

void draw_message(area *a, style s, const char *message)
{
    page p = terminal_page(*a);
    if (*message)
        page_add(&p, INK_PLAIN, 0, 0, message);
    int most = a->rows * 2 / 3,
        rows = (int)p.count < most ? (int)p.count : most;
    a->rows -= rows;
    draw_lines((area){a->top + a->rows, a->left, rows, a->columns}, s, &p);
    page_free(&p);
}

void draw_heading(area *a, const char *title, const char *right)
{
    int end = a->left + a->columns - terminal_text_width(right);
    int column = draw_label(a->top, a->left, end - a->left - (*right != '\0'),
                            LOOK_TITLE, title) +
                 1;
    draw_fill(a->top, column, end - column - (*right != '\0'), LOOK_FAINT, "─");
    draw_text(a->top, end, a->columns, LOOK_FAINT, right);
    a->top++;
    a->rows--;
}
