#include "tui/field.h"

#include <stdio.h>
#include <string.h>
#include <utf8proc.h>

#include "support/names.h"

enum { CONTROL_A = 1, CONTROL_E = 5, CONTROL_U = 21 };

void field_set(field *f, const char *utf8)
{
    snprintf(f->text, sizeof f->text, "%s", utf8);
    f->cursor = strlen(f->text);
    f->selected = f->cursor > 0;
}

static size_t neighbour(const field *f, int direction)
{
    size_t at = f->cursor;
    if (direction < 0 ? at == 0 : !f->text[at])
        return at;
    do
        at += (size_t)direction;
    while (at > 0 && (f->text[at] & 0xC0) == 0x80);
    return at;
}

static void cut(field *f, size_t from, size_t to)
{
    memmove(f->text + from, f->text + to, strlen(f->text + to) + 1);
    f->cursor = from;
}

static void insert(field *f, int code)
{
    utf8proc_uint8_t bytes[4];
    size_t count = (size_t)utf8proc_encode_char(code, bytes);
    char *at = f->text + f->cursor;
    if (strlen(f->text) + count >= sizeof f->text)
        return;
    memmove(at + count, at, strlen(at) + 1);
    memcpy(at, bytes, count);
    f->cursor += count;
}

bool field_key(field *f, int key)
{
    if (key == CONTROL_U || (f->selected && key >= ' '))
        cut(f, 0, strlen(f->text));
    if (key >= ' ')
        insert(f, key);
    else if (key == PRESS_BACKSPACE)
        cut(f, neighbour(f, -1), f->cursor);
    else if (key == PRESS_DELETE)
        cut(f, f->cursor, neighbour(f, 1));
    else if (key == PRESS_LEFT || key == PRESS_RIGHT)
        f->cursor = neighbour(f, key == PRESS_LEFT ? -1 : 1);
    else if (key == PRESS_HOME || key == CONTROL_A || key == PRESS_END ||
             key == CONTROL_E)
        f->cursor = key == PRESS_HOME || key == CONTROL_A ? 0 : strlen(f->text);
    else if (key != CONTROL_U)
        return false;
    f->selected = false;
    return true;
}

/* One that would leave little room to type in goes above the field. */
static bool is_long(const char *prompt, area a)
{
    return terminal_text_width(prompt) > a.columns * 2 / 3;
}

void field_draw(const field *f, area *a, const char *prompt)
{
    int row = a->top + --a->rows;
    bool above = is_long(prompt, *a);
    if (above)
        draw_message(a, LOOK_TITLE, prompt);
    int column = draw_text(row, a->left, a->columns, LOOK_TITLE,
                           above ? "▸" : prompt) +
                 1,
        room = a->left + a->columns - column;
    char before[sizeof f->text];
    const char *start = before;
    snprintf(before, sizeof before, "%.*s", (int)f->cursor, f->text);
    while (*start &&
           (terminal_text_width(start) >= room || (*start & 0xC0) == 0x80))
        start++;
    draw_text(row, column, room, f->selected ? LOOK_BAR : LOOK_PLAIN,
              f->text + (start - before));
    terminal_cursor(row, column + terminal_text_width(start));
}

typedef struct asking {
    const screen *behind;
    const char *prompt;
    acceptor *accept;
    void *context;
    field field;
    failure why;
    bool accepted;
} asking;

static void draw(void *self)
{
    asking *q = self;
    area all = terminal_area(), foot = {0, 1, all.rows - 1, all.columns - 2};
    page message = terminal_page(foot);
    q->behind->draw(q->behind->self);
    overflow_forget(); /* < and > can be typed here */
    if (*q->why.message)
        page_add(&message, INK_PLAIN, 0, 0, q->why.message);
    if (is_long(q->prompt, foot))
        page_add(&message, INK_PLAIN, 0, 0, q->prompt);
    int top = all.rows - 3 - (int)message.count;
    for (int row = top; row < all.rows; row++)
        draw_fill(row, 0, all.columns, LOOK_FAINT, row == top ? "─" : " ");
    draw_text(all.rows - 1, 1, all.columns, LOOK_FAINT,
              "Enter accepts; Esc cancels");
    field_draw(&q->field, &foot, q->prompt);
    draw_message(&foot, LOOK_WARNING, q->why.message);
    page_free(&message);
}

static bool key(void *self, int key)
{
    asking *q = self;
    field typed = q->field;
    if (key == PRESS_ENTER)
        q->accepted = q->accept(string_trim(typed.text), q->context, &q->why);
    else
        field_key(&q->field, key);
    return !q->accepted && key != PRESS_ESCAPE;
}

bool field_ask(const screen *behind, const char *prompt, const char *initial,
               acceptor *accept, void *context)
{
    asking q = {behind, prompt, accept, context, .accepted = false};
    field_set(&q.field, initial);
    screen_run(&(screen){draw, key, NULL, &q});
    return q.accepted;
}
