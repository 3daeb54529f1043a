/* Every model on one problem, beside the real fluid where that is known. */
#ifndef COMPARE_COMPARISON_H
#define COMPARE_COMPARISON_H

#include "problem/solve.h"
#include "support/page.h"

typedef struct compared {
    const eos_model *model;
    failure unusable; /* why the model has no answer, or FAILURE_NONE */
    bool kits_parameters, has_saturation, has_phase;
    bool splits; /* a mixture, into two phases at T and P */
    eos_saturation saturation;
    eos_errors errors;         /* NaN without the real fluid */
    eos_phase phase;           /* the stable root at T and P */
    eos_properties properties; /* of that root */
    /* Where other values than T and P fix the state, or there is an amount. */
    bool has_stream;
    eos_stream stream;
    eos_given one_phase; /* under the dome; otherwise its value is NaN */
} compared;

typedef struct comparison {
    compared of[EOS_MODEL_COUNT];
    compared ideal;
    /* How far the ideal gas is from the chosen cubic, in what was sought. */
    const eos_model *judge;
    eos_given ideal_error;
    bool has_real;
    eos_real_point real;
} comparison;

/* Whether each model must find the equilibrium, and not just a root. */
bool comparison_needs_streams(const problem *p);
/* The problem needs T, or two values that fix a state. With T alone there is
 * only saturation. */
void comparison_make(const problem *p, comparison *c);
void comparison_add_to_page(page *out, const problem *p, const comparison *c);

#endif
