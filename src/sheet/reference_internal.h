/* The inside of a reference, shared by the files that are named after it. */
#ifndef SHEET_REFERENCE_INTERNAL_H
#define SHEET_REFERENCE_INTERNAL_H

#include "sheet/reference.h"

typedef enum reference_job {
    JOB_ISOTHERM,
    JOB_STATE,
    JOB_SATURATION,
    JOB_BOILING,
    JOB_SPINODALS,
    JOB_WHOLE,
    JOB_OUTLET,
    JOB_BEST,
    JOB_FLASH,
    JOB_PAIR,
    JOB_EDGE,
    JOB_POINTS,
    JOB_POINTS_AT_P,
    JOB_MIX, /* these two are for each phase */
    JOB_PROPERTIES = JOB_MIX + PHASE_COUNT,
    JOB_COUNT = JOB_PROPERTIES + PHASE_COUNT
} reference_job;

struct reference {
    const problem *problem;
    const eos_system *system;
    const char *why_not;
    eos_status last_status, status[JOB_COUNT];
    bool done[JOB_COUNT];
    conditions here[PHASE_COUNT];
    double roots[3], dropped[2], areas[2], fugacity;
    eos_isotherm iso;
    eos_mixture mix[PHASE_COUNT];
    eos_state state;
    eos_saturation sat, boiling;
    eos_spinodal spinodals[2];
    eos_real_point real;
    eos_properties properties[PHASE_COUNT];
    overall_state whole, out, best;
    failure no_whole, no_outlet;
    state_change change;
    amount total;
    double molar[DATUM_COUNT];
    eos_flash flash;
    eos_point pair, edge;
    eos_points points, points_at_P;
};

static inline bool is_new(reference *l, reference_job j)
{
    bool done = l->done[j];
    l->done[j] = true;
    return !done;
}

static inline const void *only_if(reference *l, bool exists, const void *answer,
                                  const char *reason)
{
    l->why_not = exists ? l->why_not : reason;
    return exists ? answer : NULL;
}

/* With no reason of our own, the solver's serves. */
static inline const void *if_solved(reference *l, reference_job j,
                                    const void *answer, const char *reason)
{
    l->last_status = l->status[j];
    return only_if(l, l->status[j] == EOS_OK, answer,
                   reason ? reason : eos_status_message(l->status[j]));
}

/* The problem's own T and P will not do if its system has been changed. */
static inline const overall_state *found_state(reference *l)
{
    return givens_goes_beyond_TP(&l->problem->given)
               ? reference_whole(l, (place){0})
               : NULL;
}

static inline double T_of(reference *l)
{
    const overall_state *found = found_state(l);
    return found ? found->T : l->problem->T;
}

static inline double P_of(reference *l)
{
    const overall_state *found = found_state(l);
    return found ? found->P : l->problem->P;
}

#endif
