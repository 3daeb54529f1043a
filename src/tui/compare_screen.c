/* Every model on the present state, side by side. */
#include "compare/comparison.h"
#include "tui/app.h"
#include "tui/plot_pane.h"

typedef struct comparing {
    app *app;
    screen screen;
    int scroll;
    plot_pane pane;
} comparing;

static void draw(void *self)
{
    comparing *c = self;
    const problem *p = c->app->problem;
    area body = app_frame(c->app, "compare",
                          "e edit  [] T  -+ P  p plot  ↑↓ scroll  Esc back  ");
    draw_heading(&body, "The models side by side", "");
    page table = terminal_page(body);
    comparison all;
    comparison_make(p, &all);
    comparison_add_to_page(&table, p, &all);
    page_tighten_tables(&table);
    draw_page(body, &table, &c->scroll);
    body.top += (int)table.count + 1;
    body.rows -= (int)table.count + 1;
    plot_pane_draw(&c->pane, body, p->system.n == 1 ? "domes" : NULL, p,
                   c->app->revision, p->P);
    page_free(&table);
}

static bool key(void *self, int key)
{
    comparing *c = self;
    app_say(c->app, "");
    if (key == 'p')
        plot_screen(c->app, "domes");
    else if (key == '?')
        help_screen();
    else if (!terminal_scroll(key, 10, &c->scroll))
        edit_by_key(c->app, &c->screen, key);
    return key != PRESS_ESCAPE && key != 'q' && key != 'v';
}

static bool idle(void *self)
{
    return plot_pane_idle(&((comparing *)self)->pane);
}

void compare_screen(app *a)
{
    comparing c = {a, {draw, key, idle, &c}, 0, {0}};
    screen_run(&c.screen);
    plot_pane_free(&c.pane);
}
