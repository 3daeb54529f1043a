/* The tutor's dialogue in the shell, for `check` and `lab answer`. */
#ifndef CLI_TUTORING_H
#define CLI_TUTORING_H

#include "cli/commands.h"
#include "tutor/tutor.h"

/* Adds the values of --given to `own`. */
bool request_given_values(const request *r, const task *t, answer_set *own,
                          failure *why);

/* The tutor's question, if it has one, and what to type next. `for_hint` says
 * how to get a hint. */
void print_next_step(const task *t, const verdict *v, const char *for_hint);

/* Notes on a temperature that was not typed, and on Cp there. */
void request_note_solution(request *r, sheet *s);
/* The summary, and how any process has been read. */
void print_problem(const problem *p);

#endif
