#include "tui/app.h"

#include <stdlib.h>
#include <string.h>

#include "problem/solve.h"
#include "problem/warnings.h"
#include "tui/tui.h"

/* Columns of the top bar for the model, T, P and the step. */
enum { REST_OF_TITLE = 52 };

void app_replace(app *a, const problem *p)
{
    if (p != a->problem)
        *a->problem = *p;
    a->T = p->T;
    a->P = p->P;
    a->walk_is_stale = true;
    a->revision++;
}

/* A T or P that was found, and is now typed, takes the place of whatever gave
 * it. */
static void take_new_T_and_P(app *a)
{
    problem *p = a->problem;
    givens *s = &p->given;
    bool new_T = p->T != a->T, new_P = p->P != a->P;
    if ((new_T && !s->has[DATUM_T]) || (new_P && !s->has[DATUM_P])) {
        for (datum d = DATUM_V; d <= DATUM_RHO; d++)
            s->has[d] = false;
        s->has[DATUM_VOLUME] &= !s->has[DATUM_MASS] && !s->has[DATUM_MOLES];
        app_say(a, "T and P now fix the state. Press w to give other values.");
    }
    if (new_T)
        givens_set(s, DATUM_T, p->T, TEMPERATURE, &(failure){0});
    if (new_P)
        givens_set(s, DATUM_P, p->P, PRESSURE, &(failure){0});
}

void app_changed(app *a)
{
    problem *p = a->problem;
    failure why;
    if (givens_goes_beyond_TP(&p->given))
        take_new_T_and_P(a);
    if (!givens_is_plain(&p->given) && !problem_settle(p, &why)) {
        text_clear(&a->message);
        text_addf(&a->message, "Only T and P are left, because %s.",
                  why.message);
        p->given = (givens){0};
        p->P2 = 0;
    }
    app_replace(a, p);
}

walk *app_walk(app *a)
{
    if (a->walk_is_stale) {
        walk_close(&a->walk);
        walk_open(&a->walk, a->problem, show_notation());
        a->walk_is_stale = false;
    }
    return &a->walk;
}

void app_say(app *a, const char *message)
{
    text_clear(&a->message);
    text_add(&a->message, message);
}

area app_frame(app *a, const char *right, const char *keys)
{
    const problem *p = a->problem;
    text name = {0}, notes = {0};
    problem_add_name(p, &name);
    if (terminal_text_width(name.bytes) >
            terminal_area().columns - REST_OF_TITLE &&
        p->system.n > 1) {
        text_clear(&name);
        text_addf(&name, "%zu components", p->system.n);
    }
    bool hides = a->withholds && givens_goes_beyond_TP(&p->given);
    char *title = text_format(
        "eoslab  %s  %s  T %s  P %s", problem_model_initials(p->system.model),
        name.bytes,
        hides && !p->given.has[DATUM_T] ? "?"
                                        : show_quantity(p->T, TEMPERATURE).text,
        hides && !p->given.has[DATUM_P] ? "?"
                                        : show_quantity(p->P, PRESSURE).text);
    bool crowded = terminal_text_width(title) + terminal_text_width(right) + 3 >
                   terminal_area().columns;
    area body =
        draw_frame(title + (crowded ? strlen("eoslab  ") : 0), right, keys);
    warnings_on_model(p, &notes);
    warnings_on_temperature(p, p->T, a->T_was_bare, &notes);
    draw_message(&body, LOOK_WARNING,
                 a->message.length ? a->message.bytes : text_string(&notes));
    free(title);
    text_free(&name);
    text_free(&notes);
    return body;
}

bool tui_run(problem *p, const catalogue *fluids, const char *work_path,
             const char *labs_folder, failure *why)
{
    app a = {p,         fluids,   work_path, labs_folder, .walk_is_stale = true,
             .T = p->T, .P = p->P};
    if (!terminal_open(why))
        return false;
    walk_screen(&a, false);
    walk_close(&a.walk);
    text_free(&a.message);
    terminal_close();
    return true;
}
