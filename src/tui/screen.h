/* A screen is a table of callbacks. One that opens another simply runs it. */
#ifndef TUI_SCREEN_H
#define TUI_SCREEN_H

#include "tui/overflow.h"

typedef struct screen {
    void (*draw)(void *self);
    bool (*key)(void *self, int key); /* false closes the screen */
    /* Slow work for when no key is waiting; true if it needs a repaint. */
    bool (*idle)(void *self);
    void *self;
} screen;

void screen_run(const screen *s);

/* Draws a title bar and the keys, and returns the room between, less a
 * margin. In `keys`, each key and its meaning end with two spaces. */
area draw_frame(const char *title, const char *right, const char *keys);
area frame_room(const char *keys);
/* Draws a message at the foot of the area, and takes its rows from it. */
void draw_message(area *a, style s, const char *message);
void draw_heading(area *a, const char *title, const char *right);

/* A page of text to read. `fill` is called again when the width changes. */
void reading_screen(const char *title,
                    void (*fill)(page *p, const void *context),
                    const void *context);

/* Returns the index chosen, or -1. Typing narrows the list, by `matches` if
 * that is given and otherwise by the labels. */
typedef struct menu {
    const char *title, *heading;
    char **labels;
    size_t count;
    int chosen;
    bool (*matches)(size_t index, const char *typed, void *context);
    void *context;
} menu;
void menu_add(menu *m, const char *format, ...)
    __attribute__((format(printf, 2, 3)));
int menu_run(menu *m); /* frees the labels */

#endif
