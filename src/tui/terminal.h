/* The terminal: taking and restoring it, keys, and drawing text. */
#ifndef TUI_TERMINAL_H
#define TUI_TERMINAL_H

#include "walk/layout.h"

/* A key is a Unicode character, or one of these. */
enum {
    PRESS_NONE = -100,
    PRESS_HANGUP,
    PRESS_RESIZE,
    PRESS_UP,
    PRESS_DOWN,
    PRESS_LEFT,
    PRESS_RIGHT,
    PRESS_PAGE_UP,
    PRESS_PAGE_DOWN,
    PRESS_HOME,
    PRESS_END,
    PRESS_BACKSPACE,
    PRESS_DELETE,
    PRESS_BACK_TAB,
    PRESS_TAB = '\t',
    PRESS_ENTER = '\n',
    PRESS_ESCAPE = 27
};

/* The first four are the inks of a page. */
typedef enum style {
    LOOK_PLAIN = INK_PLAIN,
    LOOK_FORMULA = INK_FORMULA,
    LOOK_RESULT = INK_RESULT,
    LOOK_FAINT = INK_FAINT,
    LOOK_BAR,
    LOOK_TITLE,
    LOOK_CHOSEN,
    LOOK_WARNING,
    LOOK_SERIES /* plus the colour of a series */
} style;
_Static_assert(LOOK_SERIES > LOOK_WARNING, "the series come after all else");

typedef struct area {
    int top, left, rows, columns;
} area;

bool terminal_open(failure *why);
void terminal_close(void);
bool terminal_has_colour(void); /* enough to tell curves apart */
area terminal_area(void);

/* Waits so many milliseconds, or for ever if that is negative. */
int terminal_key(int wait);

void terminal_clear(void);
void terminal_show(void);
/* Where the cursor is shown by the next terminal_show; hidden otherwise. */
void terminal_cursor(int row, int column);

/* Draws as much as fits in so many columns; returns the column after it. */
int draw_text(int row, int column, int columns, style s, const char *utf8);
void draw_fill(int row, int column, int columns, style s, const char *glyph);
int terminal_text_width(const char *utf8);

page terminal_page(area a);
/* True if the key was one that scrolls. */
bool terminal_scroll(int key, int rows, int *scroll);

/* A place or a scroll, kept from 0 to `most`. */
int terminal_within(int value, int most);

#endif
