/* A list to choose from, which typing narrows. */
#include <stdio.h>
#include <stdlib.h>

#include "support/memory.h"
#include "support/names.h"
#include "tui/field.h"

typedef struct choosing {
    menu *menu;
    field filter;
    size_t *shown, count; /* the indices that match the filter */
    int place, scroll;
} choosing;

void menu_add(menu *m, const char *format, ...)
{
    text label = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vaddf(&label, format, arguments);
    va_end(arguments);
    MEMORY_GROW(m->labels, m->count);
    m->labels[m->count++] = text_take(&label);
}

/* The cursor goes to a label whose first word is what was typed, if any. */
static void narrow(choosing *c)
{
    const menu *m = c->menu;
    const char *typed = c->filter.text;
    c->count = 0;
    c->place = 0;
    for (size_t i = 0; i < m->count; i++) {
        char first[64] = "";
        if (*typed && !(m->matches ? m->matches(i, typed, m->context)
                                   : name_contains(m->labels[i], typed)))
            continue;
        if (sscanf(m->labels[i], "%63s", first) == 1 &&
            names_match(first, typed))
            c->place = (int)c->count;
        c->shown[c->count++] = i;
    }
}

static void draw(void *self)
{
    choosing *c = self;
    area body =
        draw_frame(c->menu->title, "", "↑↓ move  Enter choose  Esc back  ");
    field_draw(&c->filter, &body, "Type to search:");
    int widest = terminal_text_width(c->menu->heading ? c->menu->heading : "");
    area line = {body.top++, body.left + 2, 1, body.columns - 2};
    body.rows -= 2;
    if (c->place < c->scroll)
        c->scroll = c->place;
    else if (c->place >= c->scroll + body.rows)
        c->scroll = c->place - body.rows + 1;
    for (int k = c->scroll; k < c->scroll + body.rows && k < (int)c->count;
         k++) {
        int width = terminal_text_width(c->menu->labels[c->shown[k]]);
        widest = width > widest ? width : widest;
    }
    draw_row(line, widest, LOOK_FAINT,
             c->menu->heading ? c->menu->heading : "");
    if (c->scroll > 0)
        draw_text(body.top, body.left + body.columns, 1, LOOK_WARNING, "↑");
    if (c->scroll + body.rows < (int)c->count)
        draw_text(body.top + body.rows - 1, body.left + body.columns, 1,
                  LOOK_WARNING, "↓");
    for (int row = 0; row < body.rows && row + c->scroll < (int)c->count;
         row++) {
        bool current = row + c->scroll == c->place;
        draw_text(body.top + row, body.left, 2, LOOK_TITLE, current ? "▸" : "");
        line.top++;
        draw_row(line, widest, current ? LOOK_CHOSEN : LOOK_PLAIN,
                 c->menu->labels[c->shown[row + c->scroll]]);
    }
    if (c->count == 0)
        draw_text(body.top, body.left + 2, body.columns, LOOK_WARNING,
                  "Nothing matches.");
}

static bool key(void *self, int key)
{
    choosing *c = self;
    if (key == PRESS_ENTER && c->count)
        c->menu->chosen = (int)c->shown[c->place];
    else if (!terminal_scroll(key, terminal_area().rows - 5, &c->place) &&
             field_key(&c->filter, key))
        narrow(c);
    c->place = c->place >= (int)c->count ? (int)c->count - 1 : c->place;
    c->place = c->place < 0 ? 0 : c->place;
    return c->menu->chosen < 0 && key != PRESS_ESCAPE;
}

int menu_run(menu *m)
{
    choosing c = {.menu = m, .shown = memory_zeroed(m->count, sizeof(size_t))};
    narrow(&c);
    c.place = m->chosen;
    m->chosen = -1;
    screen_run(&(screen){draw, key, NULL, &c});
    for (size_t i = 0; i < m->count; i++)
        free(m->labels[i]);
    free(m->labels);
    free(c.shown);
    return m->chosen;
}
