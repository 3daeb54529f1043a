/* What kind of problem it is. The words that follow \forcase in the book's
 * worksheets are these fields, with - for _, or the names of models. */
#ifndef SHEET_PROBLEM_FLAGS_H
#define SHEET_PROBLEM_FLAGS_H

#include "sheet/reference.h"

typedef struct problem_flags {
    /* The model. Ideal gases count as pure, and any mixture as a blend. */
    const char *model; /* the name of its worksheet */
    bool ideal, cubic, pure, mixture, blend;
    bool own_constants; /* Tc and Pc came from a and b */

    /* The two values that fix the state. */
    bool T, P, V, quality, H, S, U;
    bool usual;  /* T, P and perhaps P2, with nothing else */
    bool only_P; /* P is given, and T is not */
    bool quick;  /* the state can be found again for each slip */
    bool wet;
    bool edge; /* the quality is 0 or 1 */

    /* What is given of the amount. */
    bool mass, moles, volume, specific_volume, density, molar_density;
    bool amount; /* a mass, moles or a whole volume */
    bool vessel; /* a volume, and what is in it */

    /* A process. */
    bool process, change, valve, machine, piston;
    bool T2, P2, V2, flow, mass_flow;
    bool keeps_T, keeps_P, keeps_H, keeps_S;
    bool lossy;  /* its efficiency is under 1 */
    bool rising; /* in pressure */
    bool isothermal, works;
    bool wet2, wet_best; /* the second state; the ideal machine's outlet */
} problem_flags;

/* Unless the problem is just T and P, this solves it. */
problem_flags problem_flags_of(const problem *p, reference *l);

/* Whether the model's worksheet is that one, or is laid over it. */
bool problem_flags_have_model(const problem_flags *f, const char *name);

#endif
