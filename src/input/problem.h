/* What is being studied: a model, a fluid or mixture, and a state. */
#ifndef INPUT_PROBLEM_H
#define INPUT_PROBLEM_H

#include "eoslab.h"
#include "support/failure.h"
#include "support/text.h"

typedef struct problem {
    eos_system system;
    double z[EOS_MAX_COMPONENTS];
    double T, P; /* 0 if not given */
    double P2;   /* an outlet pressure, or 0 */
} problem;

/* All three change nothing when they fail. k_ij stays with its pair of
 * fluids; between TCC's kelvin and plain numbers it is converted at p->T. */
bool problem_set_fluids(problem *p, const eos_model *model,
                        const eos_fluid *fluids, const double *amounts,
                        size_t n, failure *why);
bool problem_set_model(problem *p, const eos_model *model, failure *why);
bool problem_set_kij(problem *p, size_t i, size_t j, double k, failure *why);

/* Fills in a missing T or P with a round value at which there is plenty to
 * see: 500 K and 10 bar for toluene. */
void problem_choose_state(problem *p);

/* Of the mixture with mole fractions x; 0 if a component's is not known. */
double molar_mass_of(const eos_system *system, const double *x);

/* "toluene", or "methane 0.7, ethane 0.3". */
void problem_add_name(const problem *p, text *out);
/* "SRK, toluene, T = 500 K, P = 10 bar", without what is not given. */
void problem_add_summary(const problem *p, text *out);

/* "SRK", "vdW". */
const char *model_initials(const eos_model *model);

#endif
