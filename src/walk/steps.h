/* The writers of the steps that plan.c chooses among. */
#ifndef WALK_STEPS_H
#define WALK_STEPS_H

#include "walk/builder.h"

typedef void step_writer(step_builder *b);

/* pure.c */
step_writer step_write_fluid, step_write_alpha, step_write_a, step_write_b,
    step_write_cubic, step_write_phi, step_write_departures;
/* saturation.c */
step_writer step_write_match, step_write_dome;
/* mixture.c */
step_writer step_write_components, step_write_each_component, step_write_pairs,
    step_write_mixing, step_write_feed, step_write_primes, step_write_each_phi,
    step_write_ratios, step_write_flash;
/* boundary.c */
step_writer step_write_boundary, step_write_boiling;
/* state.c */
step_writer step_write_ideal_gas, step_write_ideal_volume, step_write_given,
    step_write_find, step_write_pressure, step_write_whole, step_write_amount;
/* process.c */
step_writer step_write_best, step_write_outlet, step_write_there,
    step_write_change, step_write_work;

/* The solver's trials for the bubble or dew point on a line, and its Ks. */
void step_add_point_search(step_builder *b, const eos_point *found,
                           bool holds_P);
/* A few trials of the search that finds this line, as one would make them. */
void step_add_trials(step_builder *b, const sheet_line *line);

#endif
