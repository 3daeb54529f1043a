/* A worksheet told as a story: steps that show its lines, with the reasons and
 * the findings between them. The TUI and `eoslab steps` both read it. */
#ifndef WALK_WALK_H
#define WALK_WALK_H

#include "sheet/print.h"

typedef enum item_kind {
    ITEM_WHY,     /* sentences that give nothing away */
    ITEM_FINDING, /* sentences about the results */
    ITEM_FORMULA, /* an equation, and its result if it has a line */
    ITEM_VALUE,   /* a result on its own */
    ITEM_HEADING, /* of a table */
    ITEM_ROW,
    ITEM_TRIAL, /* a row that is one iteration; its value is the trial's P */
    ITEM_QUIET  /* a result that a table shows, or nothing does */
} item_kind;

typedef struct walk_item {
    item_kind kind;
    char *text;             /* for a result, what it is called on screen */
    const sheet_line *line; /* of a result; otherwise NULL */
    bool is_borrowed;       /* a result with no line, from another sheet */
    double value;           /* SI */
    shown result;           /* the same, for people */
    const equation *equation;
    char *formula, *numbers; /* either may be NULL */
} walk_item;

struct step_builder;

typedef struct walk_step {
    const char *key, *tab, *title;
    const char *section; /* its label in the book */
    const char *plot;    /* a kind of plot, or NULL */
    void (*write)(struct step_builder *b);
    walk_item *items; /* NULL until walk_step_at has written them */
    size_t count;
} walk_step;

enum { MOST_STEPS = 20 };

typedef struct walk {
    sheet *sheet;
    notation notation;
    walk_step steps[MOST_STEPS];
    size_t count;
} walk;

/* The problem must be settled, and must outlive the walk. Nothing is
 * computed yet. Closing a walk that is all zeros does nothing. */
void walk_open(walk *w, const problem *p, notation n);
void walk_close(walk *w);

/* The index of a step; w->count if it has none with that key. */
size_t walk_step_keyed(const walk *w, const char *key);
/* Writes the step if need be. Whatever has no answer is explained. */
const walk_step *walk_step_at(walk *w, size_t index);
/* The step that works this line out. */
const walk_step *walk_step_of(walk *w, const sheet_line *line);
/* Writes every step, and adds as quiet items the lines that none shows. */
void walk_write_all(walk *w);

/* How a solver came to a trial, for a table of iterations. */
const char *walk_move_name(eos_move move);

#endif
