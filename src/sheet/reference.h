/* libeoslab's answers to one problem. Each is worked out when it is first
 * wanted, so that a step on a and b does not wait for a flash. */
#ifndef SHEET_REFERENCE_H
#define SHEET_REFERENCE_H

#include "problem/solve.h"

enum { FEED, LIQUID, VAPOUR, PHASE_COUNT };

/* Which of a quantity's values is meant. */
typedef struct place {
    int phase;   /* or which of several bubble points, from 0 */
    size_t i, j; /* components */
} place;

typedef struct conditions {
    double T, P;
    const double *x;
} conditions;

/* A state, with all its phases together. NaN where M or Cp is not known. */
typedef struct overall_state {
    double T, P, V, Z, quality, H, S, U, M;
    /* Of the ideal gas; S is warming, expanding and mixing. */
    double H_ideal, S_ideal, S_warming, S_mixing;
    double one_phase; /* see problem_one_phase */
    int phase;        /* the place of its only phase, or -1 if it has two */
    eos_stream stream;
} overall_state;

typedef struct state_change {
    double H, S, U, S_ideal;
    eos_transfer closed;
} state_change;

typedef struct reference reference;

/* The problem must outlive it. */
reference *reference_open(const problem *p);
void reference_forget(reference *l); /* after the problem has changed */
void reference_close(reference *l);

/* Why the last function to return NULL did so, and the solver's status. */
const char *reference_why_not(reference *l);
eos_status reference_status(const reference *l);

/* The words that a worksheet's C expressions may use, such as `mix` for
 * reference_mix. Each gives NULL if there is no such thing at that place. */
const eos_system *reference_system(reference *l, place at);
const eos_component *reference_c(reference *l, place at);
const eos_isotherm *reference_iso(reference *l, place at);
const conditions *reference_here(reference *l, place at);
const eos_mixture *reference_mix(reference *l, place at);
const eos_phase *reference_phase(reference *l, place at);
const eos_phase *reference_liquid(reference *l, place at);
const eos_phase *reference_vapour(reference *l, place at);
const eos_properties *reference_props(reference *l, place at);
/* FEED for a mixture; VAPOUR if a pure fluid has both. */
int reference_stable_phase(reference *l);

/* For a pure fluid. */
const eos_state *reference_state(reference *l, place at);
const double *reference_middle(reference *l, place at);
const double *reference_dropped(reference *l, place at); /* two roots below B */
const double *reference_areas(reference *l, place at);   /* valley, then hill */
const eos_saturation *reference_sat(reference *l, place at);
const eos_phase *reference_saturated(reference *l, place at);
const eos_saturation *reference_boiling(reference *l, place at);
const eos_spinodal *reference_spinodal(reference *l, place at);
const eos_real_point *reference_real(reference *l, place at);

/* For a mixture. The pair of phases is the flash's, or that of the bubble or
 * dew point that the feed is at; failing those, a binary's tie line. */
const eos_flash *reference_flash(reference *l, place at);
const eos_point *reference_bubble(reference *l, place at);
const eos_point *reference_dew(reference *l, place at);
const eos_point *reference_bubble_at_P(reference *l, place at);
const eos_point *reference_dew_at_P(reference *l, place at);
const eos_point *reference_pair(reference *l, place at);
/* The pair's P for either phase, which at a bubble or dew point may differ from
 * the problem's by rounding. */
const double *reference_pressure(reference *l, place at);
/* LIQUID or VAPOUR, if the feed is that and has no second phase; else -1. */
int reference_only_phase(reference *l);
/* A place that has the equilibrium's fugacities. */
int reference_phase_at_equilibrium(reference *l);
/* Of component i, in any phase. */
const double *reference_fugacity(reference *l, place at);

/* What the problem states, for each datum: as it was typed, and per mole. */
const double *reference_typed(reference *l, place at);
const double *reference_molar(reference *l, place at);
const overall_state *reference_whole(reference *l, place at);
const eos_properties *reference_ideal(reference *l,
                                      place at); /* of an ideal gas */
const amount *reference_total(reference *l, place at);

/* For a process: its second state, that of an ideal machine, and one phase of
 * either. */
const overall_state *reference_out(reference *l, place at);
const overall_state *reference_best(reference *l, place at);
const eos_phase *reference_leaving(reference *l, place at);
const eos_phase *reference_best_phase(reference *l, place at);
const state_change *reference_change(reference *l, place at);

#endif
