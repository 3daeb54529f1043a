/* Inputs that were given, but can have no part in the result. */
#ifndef PROBLEM_UNUSED_H
#define PROBLEM_UNUSED_H

#include "problem/problem.h"

/* What a result holds, besides what the problem's own givens call for. */
typedef struct result_scope {
    bool every_model;
    bool energies; /* H, S or Cp themselves, and not only departures */
    bool masses;
} result_scope;
static const result_scope whole_scope = {true, true, true};

/* Why that input does nothing, in words that can follow "since"; or NULL if it
 * may do something. Only a fluid's data are judged. */
const char *unused_reason(const problem *p, const problem_inputs *typed,
                          input_id which, result_scope scope);

#endif
