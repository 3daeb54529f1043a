/* What the files of walk/ write a step with. */
#ifndef WALK_BUILDER_H
#define WALK_BUILDER_H

#include "walk/walk.h"

typedef struct step_builder {
    walk_step *step;
    sheet *sheet;
    reference *reference; /* the sheet's */
    const problem *problem;
    const eos_system *system;
    notation notation;
} step_builder;

/* Lists a walk's steps. */
void walk_plan(walk *w);

walk_item *step_say(step_builder *b, item_kind kind, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* The line for a symbol of the book, and its value; NULL and NaN if the model
 * has none. */
const sheet_line *step_line(const step_builder *b, const char *symbol,
                            place at);
double step_value(const step_builder *b, const char *symbol, place at);

/* An equation in symbols, with no result: by its label, or the one that the
 * model has for this symbol. */
walk_item *step_add_equation(step_builder *b, const char *label);
walk_item *step_add_equation_for(step_builder *b, const char *symbol);

/* These do nothing for a line that is NULL or does not exist at this state. */

/* Its equation with the numbers put in, if it has one, and its value. */
void step_add_line(step_builder *b, const sheet_line *line);
/* The same, with its formula even if that has no number in the book. */
void step_add_worked(step_builder *b, const sheet_line *line);
/* step_add_worked for each of "V_o, V^L" that the sheet has. */
void step_add_symbols(step_builder *b, const char *list);
/* Just the value, under this caption. */
void step_add_value(step_builder *b, const sheet_line *line,
                    const char *caption);
void step_add_quietly(step_builder *b, const sheet_line *line);

/* All the lines that the book gives to this step, and does not set aside. */
void step_add_lines(step_builder *b);

/* A row of a table: the cells, each right-aligned in so many columns. */
walk_item *step_add_row(step_builder *b, item_kind kind, const char *first,
                        int width, const shown *cells, size_t count);

#endif
