/* From what a problem states to the states that it means, or to the reason
 * that there is not exactly one. */
#ifndef INPUT_RESOLVE_H
#define INPUT_RESOLVE_H

#include "input/problem.h"

/* The two values that fix the first state, per mole and in the order of
 * eos_quantity. A density, or an amount with a volume, has become EOS_V. */
bool problem_pair(const problem *p, eos_given pair[2], failure *why);

/* Finds the equilibrium, and sets p->T and p->P to its own. */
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

typedef enum device { DEVICE_NONE, DEVICE_VALVE, DEVICE_COMPRESSOR } device;

/* Both ends of a process. With no device it is any change of state. */
bool problem_process(problem *p, device d, eos_stream *in, eos_stream *out,
                     failure *why);

#endif
