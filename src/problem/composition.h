/* The fluids of a problem as it was typed, with their amounts. */
#ifndef PROBLEM_COMPOSITION_H
#define PROBLEM_COMPOSITION_H

#include "problem/parse.h"

typedef struct recipe {
    eos_fluid fluids[EOS_MAX_COMPONENTS];
    double amounts[EOS_MAX_COMPONENTS]; /* in moles */
    double sum;                         /* of those typed; NaN if none was */
    bool constants_given[EOS_MAX_COMPONENTS];
    size_t n;
} recipe;

bool recipe_read(recipe *r, const setup *s, const eos_model *model,
                 const catalogue *fluids, text *notes, failure *why);

/* A copy for setup_next_pair to split, and for the caller to free. */
char *recipe_copy_list(const char *typed, const catalogue *fluids);
/* The usual name for one cut from such a copy; its own, if it is unknown. */
const char *recipe_name(const catalogue *fluids, char *listed);

#endif
