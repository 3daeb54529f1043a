/* What the problem gives: any two values, an amount, a process, its own data.
 * The walk behind follows as soon as they make a problem. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "problem/bare_values.h"
#include "problem/custom_fluid.h"
#include "problem/solve.h"
#include "support/memory.h"
#include "tui/app.h"

enum { ROWS = 11, LABEL_WIDTH = 12 };

typedef struct form {
    app *app;
    screen screen;
    problem before; /* as it was when the form was opened */
    givens given;
    char own[INPUT_COUNT][200]; /* the fluid's own data, as typed */
    failure trouble;            /* why the form is not yet a problem */
    const input_spec *blanks[INPUT_COUNT];
    int count, chosen;
} form;

static void list_blanks(form *f)
{
    for (int place = 1; place <= INPUT_COUNT; place++)
        for (input_id i = 0; i < INPUT_COUNT; i++)
            if (input_specs[i].blank.place == place)
                f->blanks[f->count++] = &input_specs[i];
}

/* For a blank that is neither the device nor the fluid's own. */
static datum datum_in(const input_spec *b)
{
    datum d = 0;
    while (datum_specs[d].id != b->id)
        d++;
    return d;
}

static bool apply_own_data(const form *f, problem *p, failure *why)
{
    problem_inputs data = {0};
    bool any = false;
    for (input_id i = 0; i < INPUT_COUNT; i++) {
        data.typed[i] = *f->own[i] ? f->own[i] : NULL;
        any = any || *f->own[i];
    }
    const eos_fluid *known = &f->before.system.component->fluid;
    eos_fluid fluid = *known;
    if (!any)
        return true;
    if (!custom_fluid_apply(&data, p->system.model, known, &fluid, NULL, why) ||
        !problem_set_fluids(p, p->system.model, &fluid, (double[]){1}, 1, why))
        return false;
    p->constants_given[0] = f->before.constants_given[0] || data.a || data.b;
    return true;
}

static void try_out(form *f)
{
    problem *p = memory_resize(NULL, 1, sizeof *p);
    *p = f->before;
    problem_restate(p, &f->given);
    f->trouble = (failure){0};
    if (apply_own_data(f, p, &f->trouble) &&
        problem_pair(p, (eos_given[2]){0}, &f->trouble) &&
        problem_settle(p, &f->trouble))
        app_replace(f->app, p);
    free(p);
}

static shown as_shown(const char *words)
{
    shown s;
    snprintf(s.text, sizeof s.text, "%.90s", words);
    return s;
}

static shown typed_in(const form *f, const input_spec *b)
{
    const givens *given = &f->given;
    if (b->is_per_fluid)
        return as_shown(f->own[b->id]);
    if (b->id == INPUT_DEVICE)
        return as_shown(given->has_device ? device_name(given->device) : "");
    datum d = datum_in(b);
    return given->has[d] ? show_quantity(given->si[d], given->as[d])
                         : as_shown("");
}

/* What stands in a blank that has been left for the kit to fill. */
static shown found_for(const form *f, const input_spec *b)
{
    const problem *p = f->app->problem;
    if (f->trouble.kind != FAILURE_NONE || f->app->withholds)
        return as_shown("");
    if (b->id == INPUT_T)
        return show_quantity(p->T, TEMPERATURE);
    if (b->id == INPUT_P)
        return show_quantity(p->P, PRESSURE);
    if (b->id == INPUT_DEVICE && givens_has_process(&p->given))
        return as_shown(device_name(problem_device(p)));
    return as_shown("");
}

static void draw_blank(const form *f, area body, int k)
{
    const input_spec *b = f->blanks[k];
    int hidden =
        f->chosen % ROWS < body.rows ? 0 : f->chosen % ROWS + 1 - body.rows;
    int width = body.columns / 2 - 1, row = body.top + k % ROWS - hidden,
        left = body.left + k / ROWS * (width + 1);
    shown typed = typed_in(f, b), found = found_for(f, b);
    char *value = text_format(*typed.text || !*found.text ? "%s" : "(%s)",
                              *typed.text ? typed.text : found.text);
    if (row >= body.top && row < body.top + body.rows) {
        draw_text(row, left, 2, LOOK_TITLE, k == f->chosen ? "▸" : "");
        draw_text(row, left + 2, LABEL_WIDTH - 1,
                  k == f->chosen ? LOOK_CHOSEN : LOOK_PLAIN, b->blank.label);
        draw_label(row, left + 1 + LABEL_WIDTH, width - 1 - LABEL_WIDTH,
                   *typed.text ? LOOK_RESULT : LOOK_FAINT, value);
    }
    free(value);
}

static void draw(void *self)
{
    form *f = self;
    area body = draw_frame("What the problem gives", "",
                           "↑↓←→ move  Enter type  Del clear  Esc walk  ");
    bool settled = f->trouble.kind == FAILURE_NONE;
    char *trouble = text_format("Not a problem yet: %s.", f->trouble.message);
    draw_message(&body, LOOK_WARNING,
                 settled ? text_string(&f->app->message) : trouble);
    draw_label(body.top++, body.left, body.columns, LOOK_FAINT,
               f->blanks[f->chosen]->blank.help);
    body.top += body.rows > ROWS + 1;
    body.rows -= 1 + (body.rows > ROWS + 1);
    for (int k = 0; k < f->count; k++)
        draw_blank(f, body, k);
    free(trouble);
}

static bool accept_own(form *f, input_id which, const char *typed, failure *why)
{
    if (*typed && f->before.system.n > 1)
        return failure_set(why, FAILURE_BAD_INPUT,
                           "a mixture's own data are given on the command "
                           "line, as in --M methane=16");
    int length = snprintf(f->own[which], sizeof *f->own, "%s", typed);
    return length < (int)sizeof *f->own ||
           failure_set(why, FAILURE_BAD_INPUT, "that is too long");
}

static bool accept_device(form *f, const char *typed, failure *why)
{
    if (*typed)
        return givens_read_device(&f->given, typed, why);
    f->given.has_device = false;
    return true;
}

static bool accept_datum(form *f, datum d, const char *typed, failure *why)
{
    if (!*typed) {
        f->given.has[d] = false;
        return true;
    }
    char *full =
        shown_unit_added(typed, quantity_is_bare(typed), datum_specs[d].way[0]);
    bool ok = givens_read(&f->given, d, full, NULL, MARK_UNKNOWN, why);
    text_clear(&f->app->message);
    bare_value_note(&f->before, datum_specs[d].id, datum_specs[d].symbol, full,
                    &f->app->message);
    free(full);
    return ok;
}

/* Nothing, or only spaces, clears the blank. */
static bool accept(const char *typed, void *context, failure *why)
{
    form *f = context;
    const input_spec *b = f->blanks[f->chosen];
    if (!typed[strspn(typed, " ")])
        typed = "";
    if (b->is_per_fluid)
        return accept_own(f, b->id, typed, why);
    if (b->id == INPUT_DEVICE)
        return accept_device(f, typed, why);
    return accept_datum(f, datum_in(b), typed, why);
}

static void fill_in(form *f)
{
    const input_spec *b = f->blanks[f->chosen];
    const char *unit = b->is_per_fluid ? "" : shown_name(b->way[0]);
    char *prompt =
        text_format(*unit ? "%s, in %s =" : "%s%s =", b->blank.label, unit);
    shown now = typed_in(f, b);
    if (field_ask(&f->screen, prompt,
                  b->is_per_fluid ? f->own[b->id] : now.text, accept, f))
        try_out(f);
    free(prompt);
}

/* By how many blanks. */
static int move_for(int key)
{
    switch (key) {
    case PRESS_DOWN:
    case PRESS_TAB:
        return 1;
    case PRESS_UP:
    case PRESS_BACK_TAB:
        return -1;
    case PRESS_RIGHT:
        return ROWS;
    case PRESS_LEFT:
        return -ROWS;
    default:
        return 0;
    }
}

static bool key(void *self, int key)
{
    form *f = self;
    int to = f->chosen + move_for(key);
    if (to >= 0 && to < f->count)
        f->chosen = to;
    if (key == PRESS_ENTER)
        fill_in(f);
    if ((key == PRESS_DELETE || key == PRESS_BACKSPACE) &&
        accept("", f, &(failure){0}))
        try_out(f);
    return key != PRESS_ESCAPE && key != 'q' && key != 'w';
}

void question_screen(app *a)
{
    form *f = memory_zeroed(1, sizeof *f);
    const problem *p = a->problem;
    f->app = a;
    f->screen = (screen){draw, key, NULL, f};
    f->before = *p;
    f->given = p->given;
    list_blanks(f);
    if (!givens_goes_beyond_TP(&p->given)) {
        givens_set(&f->given, DATUM_T, p->T, TEMPERATURE, &f->trouble);
        givens_set(&f->given, DATUM_P, p->P, PRESSURE, &f->trouble);
    }
    screen_run(&f->screen);
    if (f->trouble.kind != FAILURE_NONE)
        app_say(a, "The last values made no problem, so this is the one before "
                   "them. Press w to go on.");
    free(f);
}
