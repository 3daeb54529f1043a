/* A step of a walk as lines of text, for the TUI and for `eoslab steps`. */
#ifndef WALK_LAYOUT_H
#define WALK_LAYOUT_H

#include "support/page.h"
#include "walk/walk.h"

typedef struct view {
    /* Whether a result is to be shown as "?"; NULL for never. */
    bool (*hides)(const walk_item *item, void *context);
    void *context;
    size_t trials;    /* how many iterations to show */
    bool trials_only; /* leave out the results that come before them */
    bool compact;     /* no blank lines */
} view;

void page_add_step(page *p, const walk_step *step, const view *v);
size_t step_trial_count(const walk_step *step);

#endif
