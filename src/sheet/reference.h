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
typedef struct overall {
    double T, P, V, Z, quality, H, S, U, M;
    /* Of the ideal gas; S is warming, expanding and mixing. */
    double H_ideal, S_ideal, S_warming, S_mixing;
    double one_phase; /* see problem_one_phase */
    int phase;        /* the place of its only phase, or -1 if it has two */
    eos_stream stream;
} overall;

typedef struct difference {
    double H, S, U;
    eos_transfer closed;
} difference;

typedef struct library library;

/* The problem must outlive it. */
library *library_open(const problem *p);
void library_forget(library *l); /* after the problem has changed */
void library_close(library *l);

/* Why the last function to return NULL did so, and the solver's status. */
const char *library_why_not(library *l);
eos_status library_status(const library *l);

/* The words that a worksheet's C expressions may use, such as `mix` for
 * library_mix. Each gives NULL if there is no such thing at that place. */
const eos_system *library_system(library *l, place at);
const eos_component *library_c(library *l, place at);
const eos_isotherm *library_iso(library *l, place at);
const conditions *library_here(library *l, place at);
const eos_mixture *library_mix(library *l, place at);
const eos_phase *library_phase(library *l, place at);
const eos_phase *library_liquid(library *l, place at);
const eos_phase *library_vapour(library *l, place at);
const eos_properties *library_props(library *l, place at);
/* FEED for a mixture; VAPOUR if a pure fluid has both. */
int library_stable_phase(library *l);

/* For a pure fluid. */
const eos_state *library_state(library *l, place at);
const double *library_middle(library *l, place at);
const double *library_dropped(library *l, place at); /* two roots below B */
const double *library_areas(library *l, place at);   /* valley, then hill */
const eos_saturation *library_sat(library *l, place at);
const eos_phase *library_saturated(library *l, place at);
const eos_saturation *library_boiling(library *l, place at);
const eos_spinodal *library_spinodal(library *l, place at);
const eos_real_point *library_real(library *l, place at);

/* For a mixture. The pair of phases is the flash's, or else that of the
 * nearest bubble or dew point. */
const eos_flash *library_flash(library *l, place at);
const eos_point *library_bubble(library *l, place at);
const eos_point *library_dew(library *l, place at);
const eos_point *library_bubble_at_P(library *l, place at);
const eos_point *library_dew_at_P(library *l, place at);
const eos_point *library_pair(library *l, place at);
/* The pair's P for either phase; the problem's for the feed, or with no pair.
 */
const double *library_pressure(library *l, place at);

/* What the problem states, for each datum: as it was typed, and per mole. */
const double *library_typed(library *l, place at);
const double *library_molar(library *l, place at);
const overall *library_whole(library *l, place at);
const amount *library_total(library *l, place at);

/* For a process: its second state, that of an ideal machine, and one phase of
 * either. */
const overall *library_out(library *l, place at);
const overall *library_best(library *l, place at);
const eos_phase *library_leaving(library *l, place at);
const eos_phase *library_best_phase(library *l, place at);
const difference *library_change(library *l, place at);

#endif
