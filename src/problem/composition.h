/* The fluids of a problem as it was typed, with their amounts. */
#ifndef PROBLEM_COMPOSITION_H
#define PROBLEM_COMPOSITION_H

#include "problem/parse.h"

typedef struct composition {
    eos_fluid fluids[EOS_MAX_COMPONENTS];
    double amounts[EOS_MAX_COMPONENTS]; /* in moles */
    double sum;                         /* of those typed; NaN if none was */
    bool constants_given[EOS_MAX_COMPONENTS];
    size_t n;
} composition;

bool composition_read(composition *r, const problem_inputs *s,
                      const eos_model *model, const catalogue *fluids,
                      text *notes, failure *why);

/* A copy for problem_next_pair to split, and for the caller to free. */
char *composition_copy_list(const char *typed, const catalogue *fluids);
/* The usual name for one cut from such a copy; its own, if it is unknown. */
const char *composition_name(const catalogue *fluids, char *listed);

#endif
