/* Phases and compositions, in each of the three formats. */
#ifndef CLI_PHASES_H
#define CLI_PHASES_H

#include "cli/output.h"

/* One or two phases at one T and P. */
typedef struct phases {
    double T, P;
    size_t count;
    const eos_phase *phase[2];
    const double *x[2];
} phases;
phases phases_of_stream(const eos_stream *s);
phases phases_of_point(const eos_point *point);

/* In columns. With `all` come the properties that need M or Cp; without it,
 * only those of them that the problem speaks of. */
void print_phases(const problem *p, const phases *set, bool all);
/* Columns x, y and K. */
void print_compositions(const problem *p, const double *x, const double *y,
                        const double *K);

json_t *json_phase(const problem *p, const phases *set, size_t k);
json_t *json_phase_with(const problem *p, const eos_phase *phase,
                        const eos_properties *more);
/* Each phase, with its "fraction" of the moles. */
json_t *json_stream_phases(const problem *p, const eos_stream *s);
void json_set_compositions(json_t *object, const problem *p, const double *x,
                           const double *y, const double *K);

/* Each heading gets the suffix: "" or "_liquid". */
void cells_phase(cells *row, const problem *p, const eos_phase *phase,
                 const char *suffix);
void cells_properties(cells *row, const problem *p, const phases *set, size_t k,
                      const char *suffix);
/* x_methane, x_ethane and so on; empty cells if `values` is NULL. */
void cells_per_component(cells *row, const problem *p, const char *prefix,
                         const double *values);

#endif
