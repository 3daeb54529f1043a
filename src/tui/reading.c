/* A screen that only shows a page of text. */
#include "tui/screen.h"

typedef struct reading {
    const char *title;
    void (*fill)(page *p, const void *context);
    const void *context;
    int scroll;
} reading;

static void draw(void *self)
{
    reading *r = self;
    area body = draw_frame(r->title, "", "↑↓ scroll  Esc back  ");
    page p = terminal_page(body);
    r->fill(&p, r->context);
    draw_page(body, &p, &r->scroll);
    page_free(&p);
}

static bool key(void *self, int key)
{
    return terminal_scroll(key == ' ' ? PRESS_PAGE_DOWN : key,
                           terminal_area().rows - 3,
                           &((reading *)self)->scroll);
}

void reading_screen(const char *title,
                    void (*fill)(page *p, const void *context),
                    const void *context)
{
    screen_run(&(screen){draw, key, NULL, &(reading){title, fill, context, 0}});
}
