/* "Try it": the student types their own value for each result of a step. */
#ifndef TUI_TRYING_H
#define TUI_TRYING_H

#include "tui/app.h"
#include "tui/asking.h"

typedef struct trying {
    const app *app;
    bool active, hides_all;
    unsigned revision; /* of the problem that the values below belong to */
    answer_set own, revealed;
    const walk_step *step;
    const walk_item *item; /* the one being asked */
    task task;
    asking asking;
    field field;
    size_t hints;
    text feedback;
    bool pleased;
} trying;

/* False if the step has nothing to ask. */
bool trying_start(trying *t, app *a, const walk_step *step);
void trying_key(trying *t, int key);
void trying_draw(const trying *t, area *body);

/* Forgets the student's values if the problem has changed. */
void trying_follow(trying *t, app *a);
/* For a view; the context is the `trying`. */
bool trying_hides(const walk_item *item, void *context);
bool trying_hides_some(trying *t, const walk_step *step);

#endif
