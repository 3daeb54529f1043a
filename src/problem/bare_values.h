/* A number with no unit that is absurd in the usual one, and would be ordinary
 * in another. It is read as usual all the same, and gets a note. */
#ifndef PROBLEM_BARE_VALUES_H
#define PROBLEM_BARE_VALUES_H

#include "problem/problem.h"

/* Adds a line to `out` if `typed` is such a number.
 * `name` is what the user calls the input. `p` may be NULL, if the problem
 * could not be read. */
void bare_value_note(const problem *p, input_id which, const char *name,
                     const char *typed, text *out);

#endif
