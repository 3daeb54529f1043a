#include "tui/app.h"

#include <stdlib.h>

#include "input/notes.h"
#include "support/display.h"
#include "tui/tui.h"

notation app_notation(void)
{
    return display_is_utf8() ? NOTATION_UNICODE : NOTATION_ASCII;
}

void app_changed(app *a)
{
    a->walk_is_stale = true;
    a->revision++;
}

walk *app_walk(app *a)
{
    if (a->walk_is_stale) {
        walk_close(&a->walk);
        walk_open(&a->walk, a->problem, app_notation());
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
    if (text_columns(name.bytes) > terminal_area().columns - 52 &&
        p->system.n > 1) {
        text_clear(&name);
        text_addf(&name, "%zu components", p->system.n);
    }
    char *title = text_format(
        "eoslab  %s  %s  T %s  P %s", model_initials(p->system.model),
        name.bytes, show(p->T, TEMPERATURE).text, show(p->P, PRESSURE).text);
    area body = draw_frame(title, right, keys);
    notes_on_model(p, &notes);
    notes_on_temperature(p, p->T, a->T_was_bare, &notes);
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
    app a = {p, fluids, work_path, labs_folder, .walk_is_stale = true};
    if (!terminal_open(why))
        return false;
    walk_screen(&a, false);
    walk_close(&a.walk);
    text_free(&a.message);
    terminal_close();
    return true;
}
