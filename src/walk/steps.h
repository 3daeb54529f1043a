/* The writers of the steps that plan.c chooses among. */
#ifndef WALK_STEPS_H
#define WALK_STEPS_H

#include "walk/builder.h"

typedef void step_writer(step_builder *b);

/* pure.c */
step_writer fluid_step, alpha_step, a_step, b_step, cubic_step, phi_step,
    departures_step;
/* saturation.c */
step_writer match_step, dome_step;
/* mixture.c */
step_writer components_step, each_component_step, pairs_step, mixing_step,
    feed_step, primes_step, each_phi_step, ratios_step, flash_step;
/* boundary.c */
step_writer boundary_step, boiling_step;
/* state.c */
step_writer ideal_gas_step, ideal_volume_step, given_step, find_step,
    pressure_step, whole_step, amount_step;
/* process.c */
step_writer best_step, outlet_step, there_step, change_step, work_step;

/* The solver's trials for the bubble or dew point on a line, and its Ks. */
void step_add_point_search(step_builder *b, const eos_point *found,
                           bool holds_P);
/* A few trials of the search that finds this line, as one would make them. */
void step_add_trials(step_builder *b, const sheet_line *line);

#endif
