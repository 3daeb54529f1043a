/* From what a problem states to the states that it means, or to the reason
 * that there is not exactly one. */
#ifndef PROBLEM_SOLVE_H
#define PROBLEM_SOLVE_H

#include "problem/problem.h"

/* The two values that fix the first state, per mole and in the order of
 * eos_quantity. A density, or an amount with a volume, has become EOS_V. */
bool problem_pair(const problem *p, eos_given pair[2], failure *why);

/* Finds the equilibrium: at p->T and p->P if it has them and nothing else fixes
 * the state, or else from problem_pair. Its H, S and U mean nothing unless
 * eos_check_cp passes. problem_resolve insists on two given values, and sets
 * p->T and p->P to the state's own. */
bool problem_state(const problem *p, eos_stream *state, failure *why);
bool problem_resolve(problem *p, eos_stream *state, failure *why);

/* What the equation says of a uniform fluid where the equilibrium has two
 * phases: its P if T and V were given, its T if P and V were. Otherwise the
 * value is NaN. */
eos_given problem_one_phase(const problem *p, const eos_stream *state);

/* The whole of a fluid whose molar volume is V; NaN where it is not known. */
typedef struct amount {
    double moles, mass, volume;
} amount;
amount problem_amount(const problem *p, double V);
double problem_molar_flow(const problem *p); /* or NaN */

/* What leaves any device but DEVICE_NONE at the pressure P2. A valve takes no
 * notice of the efficiency. */
eos_status problem_outlet_at(const problem *p, device d, double efficiency,
                             const eos_stream *in, double P2, eos_stream *out);

/* Both ends of a process; or the second, from the first. */
bool problem_outlet(const problem *p, device d, const eos_stream *in,
                    eos_stream *out, failure *why);
bool problem_process(problem *p, device d, eos_stream *in, eos_stream *out,
                     failure *why);

/* The one that the problem names, or else the one that its values suggest. */
device problem_device(const problem *p);
/* "Through a valve: P2 = 1 bar". */
void problem_add_process(const problem *p, text *out);

/* Makes a problem ready for a worksheet. It finds T and P if other values fix
 * them, chooses any that is simply missing, and tries the process. */
bool problem_settle(problem *p, failure *why);

#endif
