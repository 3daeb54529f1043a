/* The main screen: one step of the walk, with its plot. */
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "support/words.h"
#include "tui/book_screen.h"
#include "tui/plot_pane.h"
#include "tui/trying.h"

enum {
    TEXT_WIDTH = 78,
    WIDEST_TEXT = 100, /* longer lines are hard to read */
    WIDE = 128,        /* from here, the plot goes beside the text */
    LEAST_PLOT_ROWS = 9,
    LEAST_ISOTHERMS_ROWS = 18 /* in fewer, several isotherms run together */
};

typedef struct walking {
    app *app;
    screen screen;
    bool inside_lab;
    size_t step, trials;
    unsigned revision; /* of the problem that `trials` counts for */
    int scroll;
    plot_pane pane;
    trying trying;
} walking;

static bool is_only_iterations(const walk_step *step)
{
    return !step->plot && step_trial_count(step);
}

static const walk_step *current(walking *w)
{
    const char *key =
        w->app->walk.count > w->step ? w->app->walk.steps[w->step].key : "";
    walk *all = app_walk(w->app);
    if (walk_step_keyed(all, key) < all->count)
        w->step = walk_step_keyed(all, key); /* the steps follow the problem */
    trying_follow(&w->trying, w->app);
    w->step = w->step < all->count ? w->step : all->count - 1;
    w->trials = w->revision == w->app->revision ? w->trials : 0;
    w->revision = w->app->revision;
    const walk_step *step = walk_step_at(all, w->step);
    if (!w->trials && is_only_iterations(step))
        w->trials = 1;
    return step;
}

/* The pressure of the latest iteration on show, or else the problem's. */
static double pressure_on_show(const walking *w, const walk_step *step)
{
    size_t seen = 0;
    for (size_t i = 0; i < step->count; i++)
        if (step->items[i].kind == ITEM_TRIAL && ++seen == w->trials)
            return step->items[i].value;
    return w->app->problem->P;
}

static int tab_width(const walk *all, size_t s, int gap)
{
    return terminal_text_width(all->steps[s].tab) + 2 + gap;
}

/* If they do not all fit, the present one stays near the middle. */
static void draw_tabs(const walking *w, area *body)
{
    const walk *all = &w->app->walk;
    int gap = body->columns >= TEXT_WIDTH, needed = -gap;
    for (size_t s = 0; s < all->count; s++)
        needed += tab_width(all, s, gap);
    size_t first = 0, end = all->count;
    if (needed > body->columns) {
        gap = 0;
        first = w->step;
        end = first + 1;
        int room = body->columns - 4 - tab_width(all, first, 0);
        for (size_t turn = 0; turn < all->count; turn++) {
            if (end < all->count && tab_width(all, end, 0) <= room)
                room -= tab_width(all, end++, 0);
            if (first > 0 && tab_width(all, first - 1, 0) <= room)
                room -= tab_width(all, --first, 0);
        }
    }
    int column =
        draw_text(body->top, body->left, 2, LOOK_FAINT, first ? "< " : "");
    for (size_t s = first; s < end; s++) {
        char *tab =
            text_format(s == w->step ? "[%s]" : " %s ", all->steps[s].tab);
        column = draw_text(body->top, column, body->columns,
                           s == w->step ? LOOK_CHOSEN : LOOK_PLAIN, tab) +
                 gap;
        free(tab);
    }
    draw_text(body->top, column, 2, LOOK_FAINT, end < all->count ? " >" : "");
    body->top++;
    body->rows--;
}

/* These steps are about their picture, so it gets room before the text does. */
static int rows_kept_for_plot(const walk_step *step)
{
    if (word_in_list(step->key, "cubic match dome"))
        return LEAST_PLOT_ROWS;
    return strcmp(step->key, "phi") == 0 ? CANVAS_LEAST_ROWS : 0;
}

static bool is_withheld(walking *w, const walk_step *step)
{
    return w->app->withholds && trying_hides_some(&w->trying, step);
}

/* Lays the text out, and returns the room left for the plot. */
static area share(walking *w, const walk_step *step, bool plots, area *words,
                  page *p)
{
    view v = {trying_hides, &w->trying, w->trials,
              .trials_only = w->trials > 0};
    /* The iterations are hidden, but not what follows. */
    if (is_withheld(w, step))
        v = (view){trying_hides, &w->trying, .trials = step_trial_count(step)};
    area picture = *words;
    bool beside = words->columns >= WIDE - 2;
    words->columns = beside ? TEXT_WIDTH : words->columns;
    for (int pass = 0; pass < 2; pass++, v.compact = true) {
        page_free(p);
        *p = terminal_page(*words);
        p->columns = p->columns > WIDEST_TEXT ? WIDEST_TEXT : p->columns;
        page_add_step(p, step, &v);
        page_tighten_tables(p);
        if (is_only_iterations(step) && w->trials < step_trial_count(step) &&
            !w->trying.active)
            page_add(p, INK_FAINT, 2, 0, "Press Space for the next iteration.");
        if ((int)p->count + (plots && !beside ? LEAST_PLOT_ROWS + 3 : 0) <=
            words->rows)
            break;
    }
    if (beside)
        return (area){picture.top, picture.left + TEXT_WIDTH + 3, picture.rows,
                      picture.columns - TEXT_WIDTH - 3};
    picture.rows -= (int)p->count + !v.compact;
    if (picture.rows < rows_kept_for_plot(step) &&
        words->rows >= 2 * LEAST_PLOT_ROWS - 1)
        picture.rows = rows_kept_for_plot(step);
    picture.rows =
        plots && picture.rows >= CANVAS_LEAST_ROWS ? picture.rows : 0;
    words->rows -= picture.rows;
    picture.top += words->rows;
    return picture;
}

static const char *keys_for(const walking *w, const walk_step *step)
{
    if (w->trying.asking.active)
        return ASKING_KEYS;
    if (w->trying.active)
        return "Enter check  ? hint  Tab skip  ! show it  Esc stop  ";
    if (w->app->withholds)
        return "←→ step  e edit  p plot  c code  ? help  q back to the lab  ";
    if (step_trial_count(step) && step->plot &&
        terminal_area().columns < TEXT_WIDTH - 4)
        return "←→ step  -+ move P  Space iterate  e edit  t try  b book  "
               "p plot  ? help  q quit  ";
    if (step_trial_count(step))
        return "←→ step  -+ move P  Space iterate  e edit  t try  b book  "
               "? help  q quit  ";
    return w->inside_lab ? "←→ step  e edit  p plot  b book  c code  ? help  "
                           "q back to the lab  "
                         : "←→ step  e edit  t try it  b book  c code  p plot  "
                           "l labs  ? help  q quit  ";
}

static void draw(void *self)
{
    walking *w = self;
    const walk_step *step = current(w);
    char *place =
             text_format("step %zu of %zu", w->step + 1, w->app->walk.count),
         *book = text_format("book %s", book_number_of(step->section));
    area body = app_frame(w->app, place, keys_for(w, step));
    page p = {0};
    trying_draw(&w->trying, &body);
    draw_tabs(w, &body);
    draw_heading(&body, step->title, book);
    bool plots = step->plot && !trying_hides_some(&w->trying, step);
    area picture = share(w, step, plots, &body, &p);
    const char *kind = plots ? step->plot : NULL;
    if (kind && strcmp(kind, "isotherms") == 0 &&
        picture.rows < LEAST_ISOTHERMS_ROWS)
        kind = "isotherm";
    draw_page(body, &p, &w->scroll);
    plot_pane_draw(&w->pane, picture, kind, w->app->problem, w->app->revision,
                   pressure_on_show(w, step));
    page_free(&p);
    free(place);
    free(book);
}

static bool code_came_earlier(const walk_step *step, const walk_item *item)
{
    for (const walk_item *other = step->items; other < item; other++)
        if (other->equation &&
            strcmp(other->equation->place, item->equation->place) == 0)
            return true;
    return false;
}

static void add_code(page *p, const void *context)
{
    const walk_step *step = context;
    for (const walk_item *item = step->items; item < step->items + step->count;
         item++) {
        const equation *e = item->equation;
        if (!e || !*e->code || code_came_earlier(step, item))
            continue;
        char *heading =
            text_format("Equation %s, from section %s of the book (%s)",
                        e->number, e->section->number, e->place);
        page_add(p, INK_RESULT, 0, 2, heading);
        page_add_code(p, e->code);
        free(heading);
    }
    if (p->count == 0)
        page_add(p, INK_PLAIN, 0, 0, "This step computes nothing of its own.");
}

static void iterate(walking *w, const walk_step *step, int key)
{
    size_t count = step_trial_count(step);
    if (key == 'g' && w->trials &&
        eos_check_P(pressure_on_show(w, step)) == EOS_OK) {
        w->app->problem->P = pressure_on_show(w, step);
        app_changed(w->app);
    }
    w->trials += key == ' ' && w->trials < count;
    w->trials -= key == PRESS_BACKSPACE && w->trials > 0;
    w->scroll = count && w->trials ? INT_MAX / 2 : w->scroll;
}

static bool move(walking *w, int key)
{
    size_t count = w->app->walk.count, to = w->step;
    if (key == PRESS_RIGHT || key == PRESS_TAB || key == PRESS_ENTER)
        to += to + 1 < count;
    else if (key == PRESS_LEFT || key == PRESS_BACK_TAB)
        to -= to > 0;
    else if (key >= '1' && key < '1' + (int)count)
        to = (size_t)(key - '1');
    else
        return false;
    w->scroll = to == w->step ? w->scroll : 0;
    w->trials = to == w->step ? w->trials : 0;
    w->step = to;
    return true;
}

static void hide_or_show(walking *w)
{
    w->trying.hides_all = !w->trying.hides_all;
    if (w->trying.hides_all)
        app_say(
            w->app,
            "Results are hidden. Press t to try each step, or h to show them.");
}

static void act(walking *w, int key)
{
    const walk_step *step = current(w);
    if (move(w, key) || terminal_scroll(key, 8, &w->scroll))
        return;
    if ((w->app->withholds && (key == 't' || key == 'h' || key == 'v')) ||
        (is_withheld(w, step) && (key == ' ' || key == 'g')))
        app_say(w->app, "That would show the lab's answers, so it waits until "
                        "the lab is complete.");
    else if (key == ' ' || key == PRESS_BACKSPACE || key == 'g')
        iterate(w, step, key);
    else if (key == 't' && !trying_start(&w->trying, w->app, step))
        app_say(w->app, "This step has no result to try.");
    else if (key == 'h')
        hide_or_show(w);
    else if (key == 'b')
        book_screen(step->section);
    else if (key == 'c')
        reading_screen("The code that computed this step", add_code, step);
    else if (key == 'p')
        plot_screen(w->app, step->plot);
    else if (key == 's' && step->plot)
        plot_screen_save(w->app, &w->screen, step->plot, w->app->problem);
    else if (key == 'v')
        compare_screen(w->app);
    else if (key == 'l' && !w->inside_lab)
        lab_list_screen(w->app);
    else if (key == '?')
        help_screen();
}

static bool key(void *self, int key)
{
    walking *w = self;
    app_say(w->app, "");
    if (w->trying.active) {
        if (!terminal_scroll(key, 8, &w->scroll))
            trying_key(&w->trying, key);
        return true;
    }
    text_clear(&w->trying.feedback);
    if (!edit_by_key(w->app, &w->screen, key))
        act(w, key);
    return key != 'q' && !(w->inside_lab && key == PRESS_ESCAPE);
}

static bool idle(void *self)
{
    return plot_pane_idle(&((walking *)self)->pane);
}

void walk_screen(app *a, bool inside_lab)
{
    walking w = {a, {draw, key, idle, &w}, inside_lab, .step = 0};
    screen_run(&w.screen);
    plot_pane_free(&w.pane);
    text_free(&w.trying.feedback);
}
