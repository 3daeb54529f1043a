/* libeoslab's answers to one problem. Each is worked out when it is first
 * wanted, so that a step on a and b does not wait for a flash. */
#ifndef SHEET_LIBRARY_H
#define SHEET_LIBRARY_H

#include "input/problem.h"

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

typedef struct library library;

/* The system may be another than the problem's own. Both must outlive it. */
library *library_open(const problem *p, const eos_system *system);
void library_forget(library *l); /* after either has changed */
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

/* For a pure fluid. */
const eos_state *library_state(library *l, place at);
const double *library_middle(library *l, place at);
const double *library_areas(library *l, place at); /* valley, then hill */
const eos_saturation *library_sat(library *l, place at);
const eos_phase *library_saturated(library *l, place at);
const eos_saturation *library_boiling(library *l, place at);
const eos_spinodal *library_spinodal(library *l, place at);
const eos_real_point *library_real(library *l, place at);
const double *library_outlet_P(library *l, place at);
const eos_stream *library_outlet(library *l, place at);

/* For a mixture. The pair of phases is the flash's, or else that of the
 * nearest bubble or dew point. */
const eos_flash *library_flash(library *l, place at);
const eos_point *library_bubble(library *l, place at);
const eos_point *library_dew(library *l, place at);
const eos_point *library_pair(library *l, place at);
/* The pair's P for either phase; the problem's for the feed, or with no pair.
 */
const double *library_pressure(library *l, place at);

#endif
