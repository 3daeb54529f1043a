#include "sheet/line_unit.h"
#include "tui/trying.h"
#include "tutor/derivation.h"
#include "tutor/hint.h"

#include <stdlib.h>

static bool is_revealed(const trying *t, const walk_item *item)
{
    return answer_set_find(&t->revealed, item->line) != NULL;
}

/* In a mixture most results stand in tables; in a pure fluid the quiet ones
 * are extras. */
static bool is_asked(const trying *t, const walk_item *item)
{
    return item->line && !item->line->given &&
           (item->kind != ITEM_QUIET ||
            t->task.walk->sheet->problem->system.n > 1);
}

bool trying_hides(const walk_item *item, void *context)
{
    const trying *t = context;
    if (t->app->withholds)
        return item->line && !item->line->given &&
               t->app->withholds(item->line, t->app->withholding);
    return (t->active || t->hides_all) && is_asked(t, item) &&
           !is_revealed(t, item);
}

bool trying_hides_some(trying *t, const walk_step *step)
{
    for (size_t i = 0; i < step->count; i++)
        if (trying_hides(&step->items[i], t))
            return true;
    return false;
}

void trying_follow(trying *t, app *a)
{
    t->app = a;
    t->task = (task){.walk = app_walk(a),
                     .line = t->task.line,
                     .tolerance = USUAL_TOLERANCE,
                     .constants_given = true};
    if (t->revision != a->revision)
        t->own.count = t->revealed.count = 0;
    t->revision = a->revision;
}

/* Moves to the next result that is still hidden, or ends. */
static void advance(trying *t)
{
    const walk_step *step = t->step;
    size_t from = t->item ? (size_t)(t->item - step->items) + 1 : 0;
    t->hints = 0;
    field_set(&t->field, "");
    for (size_t k = 0; k < step->count; k++) {
        t->item = &step->items[(from + k) % step->count];
        t->task.line = t->item->line;
        if (trying_hides(t->item, t))
            return;
    }
    t->active = false;
}

bool trying_start(trying *t, app *a, const walk_step *step)
{
    trying_follow(t, a);
    t->step = step;
    t->item = NULL;
    t->active = true;
    text_clear(&t->feedback);
    if (!trying_hides_some(t, step))
        t->revealed.count = 0; /* a second go */
    advance(t);
    return t->active;
}

static void reveal(trying *t)
{
    answer shown_value = answer_unknown(t->task.line);
    answer_set_put(&t->revealed, &shown_value);
    advance(t);
}

/* Enter on an answer that has just been marked wrong starts the dialogue. */
static void submit(trying *t)
{
    answer c;
    failure why;
    verdict v;
    if (t->field.selected &&
        asking_start(&t->asking, &t->task, &t->field, &t->own, &t->feedback))
        return;
    bool in_symbols = derivation_is_meant(&t->task, t->field.text);
    if (!in_symbols)
        asking_add_unit(&t->field, t->task.walk, t->task.line);
    if (in_symbols ? !derivation_mark(&t->task, t->field.text, &c, &v, &why)
                   : !tutor_mark_typed(&t->task, t->field.text, &t->own, &c, &v,
                                       &why)) {
        text_addf(&t->feedback, "That was not understood: %s.", why.message);
        return;
    }
    if (!in_symbols)
        answer_set_put(&t->own, &c);
    tutor_explain(&t->task, &v, &t->feedback);
    asking_invite(&t->task, &v, &t->feedback);
    t->pleased = v.correct;
    t->field.selected = true;
    if (v.correct)
        reveal(t);
}

void trying_key(trying *t, int key)
{
    if (t->asking.active) {
        asking_key(&t->asking, key, &t->feedback);
        return;
    }
    if (key != '?' && key != '!' && field_key(&t->field, key))
        return;
    text_clear(&t->feedback);
    t->pleased = false;
    if (key == PRESS_ESCAPE) {
        t->active = false;
    } else if (key == '?') {
        hints all = {.task = &t->task};
        hints_add(&all, t->hints++ % hints_count(&all), &t->feedback);
    } else if (key == '!') {
        text_addf(&t->feedback, "%s = %s.", t->item->text,
                  t->item->result.text);
        reveal(t);
    } else if (key == PRESS_TAB) {
        advance(t);
    } else if (key == PRESS_ENTER && *t->field.text) {
        submit(t);
    }
}

void trying_draw(const trying *t, area *body)
{
    if (t->asking.active) {
        asking_draw(&t->asking, body);
    } else if (t->active) {
        const char *unit = line_shown_unit(t->task.line, 0).name;
        char *prompt = text_format(
            *unit ? "Your %s, in %s =" : "Your %s%s =", t->item->text, unit);
        field_draw(&t->field, body, prompt);
        free(prompt);
    }
    draw_message(body, t->pleased ? LOOK_RESULT : LOOK_WARNING,
                 text_string(&t->feedback));
}
