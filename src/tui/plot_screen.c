/* A plot on the whole screen; saving it, and opening it in a window. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "plot/gnuplot.h"
#include "tui/app.h"
#include "tui/plot_pane.h"

typedef struct viewer {
    app *app;
    screen screen;
    size_t index;
    plot_pane pane;
} viewer;

typedef struct saving {
    app *app;
    plot plot;
    char *warned; /* the name that was last found to exist */
} saving;

static bool accept_name(const char *typed, void *context, failure *why)
{
    saving *s = context;
    const char *home = getenv("HOME");
    char *path = strncmp(typed, "~/", 2) == 0 && home
                     ? text_format("%s%s", home, typed + 1)
                     : text_format("%s", typed);
    bool confirmed = s->warned && strcmp(s->warned, path) == 0;
    free(s->warned);
    s->warned = path;
    if (!confirmed && access(path, F_OK) == 0)
        return failure_set(why, FAILURE_BAD_INPUT,
                           "%s exists. Press Enter again to replace it.", path);
    if (!plot_save(&s->plot, path, why))
        return false;
    text_addf(&s->app->message, "Saved %s.", path);
    return true;
}

void plot_screen_save(app *a, const screen *behind, const char *kind,
                      const problem *p)
{
    saving s = {.app = a};
    failure why;
    char *name = text_format("%s.png", kind);
    if (plot_make(&s.plot, kind, &(plot_request){p, .marks_state = true}, &why))
        field_ask(behind, "Save as (.png .svg .pdf .gp):", name, accept_name,
                  &s);
    else
        app_say(a, why.message);
    plot_free(&s.plot);
    free(s.warned);
    free(name);
}

/* The nearest kind, that way, that suits the fluids. */
static const plot_kind *settle(viewer *v, int direction)
{
    size_t count;
    const plot_kind *kinds = plot_kinds(&count);
    v->index %= count;
    for (size_t tries = 0;
         tries < count && !plot_kind_suits(&kinds[v->index], v->app->problem);
         tries++)
        v->index = (v->index + (direction < 0 ? count - 1 : 1)) % count;
    return &kinds[v->index];
}

static void draw(void *self)
{
    viewer *v = self;
    const plot_kind *kind = settle(v, 1);
    area body = app_frame(
        v->app, kind->name,
        "←→ other plots  e edit  s save  w window  ? help  Esc back  ");
    draw_heading(&body, kind->summary, "");
    plot_pane_draw(&v->pane, body, kind->name, v->app->problem,
                   v->app->revision, v->app->problem->P);
}

static void open_window(app *a, const char *kind)
{
    plot p;
    failure why;
    bool ok =
        plot_make(&p, kind, &(plot_request){a->problem, .marks_state = true},
                  &why) &&
        plot_open_window(&p, &why);
    app_say(a, ok ? "The plot is open in a window." : why.message);
    plot_free(&p);
}

static bool key(void *self, int key)
{
    viewer *v = self;
    size_t count;
    plot_kinds(&count);
    app_say(v->app, "");
    if (key == PRESS_RIGHT)
        v->index++;
    else if (key == PRESS_LEFT)
        v->index += count - 1;
    const char *kind = settle(v, key == PRESS_LEFT ? -1 : 1)->name;
    if (key == 's')
        plot_screen_save(v->app, &v->screen, kind, v->app->problem);
    else if (key == 'w')
        open_window(v->app, kind);
    else if (key == '?')
        help_screen();
    else
        edit_by_key(v->app, &v->screen, key);
    return key != PRESS_ESCAPE && key != 'q' && key != 'p';
}

static bool idle(void *self)
{
    return plot_pane_idle(&((viewer *)self)->pane);
}

void plot_screen(app *a, const char *kind)
{
    viewer v = {a, {draw, key, idle, &v}, 0, {0}};
    size_t count;
    const plot_kind *kinds = plot_kinds(&count);
    for (size_t i = 0; kind && i < count; i++)
        v.index = strcmp(kinds[i].name, kind) == 0 ? i : v.index;
    screen_run(&v.screen);
    plot_pane_free(&v.pane);
}
