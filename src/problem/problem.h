/* What is being studied: a model, a fluid or mixture, and a state. */
#ifndef PROBLEM_PROBLEM_H
#define PROBLEM_PROBLEM_H

#include "eoslab.h"
#include "problem/givens.h"
#include "support/failure.h"
#include "support/text.h"

typedef struct problem {
    eos_system system;
    double z[EOS_MAX_COMPONENTS];
    double T, P;  /* 0 until they are given, or found by problem_resolve */
    double P2;    /* an outlet pressure, or 0 */
    givens given; /* as it was typed */
    bool by_mass; /* z was worked out from masses */
    bool constants_given[EOS_MAX_COMPONENTS]; /* Tc and Pc came from a and b */
    /* What problem_choose_state last put for a T or P that nobody gave; or 0.
     */
    double example_T, example_P;
    bool never_splits; /* a mixture is taken as one fluid, even if it is
                          unstable */
} problem;

/* All three change nothing when they fail. k_ij stays with its pair of
 * fluids; between TCC's kelvin and plain numbers it is converted at p->T. */
bool problem_set_fluids(problem *p, const eos_model *model,
                        const eos_fluid *fluids, const double *amounts,
                        size_t n, failure *why);
bool problem_set_model(problem *p, const eos_model *model, failure *why);
bool problem_set_kij(problem *p, size_t i, size_t j, double k, failure *why);

/* Sets T, P and P2 to what is given, or to 0. */
void problem_restate(problem *p, const givens *given);

/* Fills in a missing T or P with a round value at which there is plenty to
 * see: 500 K and 10 bar for toluene. */
void problem_choose_state(problem *p);
static inline bool problem_lacks_T(const problem *p)
{
    return p->example_T != 0 && p->T == p->example_T;
}

static inline bool problem_lacks_P(const problem *p)
{
    return p->example_P != 0 && p->P == p->example_P;
}
static inline bool problem_is_example(const problem *p)
{
    return problem_lacks_T(p) && problem_lacks_P(p);
}

/* Takes such values out again, as for a heading. */
void problem_forget_example(problem *p);

/* "toluene", or "methane 0.7, ethane 0.3". */
void problem_add_name(const problem *p, text *out);
/* "SRK, toluene, T = 500 K, P = 10 bar", without what is not given. If
 * other values fix the state, it has those and not the T and P that follow. */
void problem_add_summary(const problem *p, text *out);
/* The same, without the model. */
void problem_add_fluid_and_state(const problem *p, text *out);

/* "298.15 K and 1 bar": the ideal gas there has no H and no S. */
shown problem_show_reference(void);

/* The cubics, and at EOS_MODEL_COUNT the ideal gas. */
const eos_model *problem_model_at(size_t place);
/* "SRK", "vdW". */
const char *problem_model_initials(const eos_model *model);

#endif
