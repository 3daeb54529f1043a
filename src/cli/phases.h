/* Phases and compositions, in each of the three formats. */
#ifndef CLI_PHASES_H
#define CLI_PHASES_H

#include "cli/output.h"

/* One or two phases, in columns. */
void print_phases(const problem *p, const eos_phase *const *phases,
                  const double *const *compositions, size_t count);
/* Columns x, y and K. */
void print_compositions(const problem *p, const double *x, const double *y,
                        const double *K);

json_t *json_phase(const problem *p, const eos_phase *phase);
void json_set_compositions(json_t *object, const problem *p, const double *x,
                           const double *y, const double *K);

/* Each heading gets the suffix: "" or "_liquid". */
void cells_phase(cells *row, const problem *p, const eos_phase *phase,
                 const char *suffix);
/* x_methane, x_ethane and so on; empty cells if `values` is NULL. */
void cells_per_component(cells *row, const problem *p, const char *prefix,
                         const double *values);

#endif
