/* The keys of a lab that set a problem: its inputs, in the order by which
 * variants are numbered. */
#ifndef LAB_CONDITIONS_H
#define LAB_CONDITIONS_H

#include "problem/parse.h"

enum {
#define INPUT(ID, field, key, ...) KEY_##ID = (key),
#include "problem/inputs.def"
    CONDITION_COUNT = INPUT_COUNT
};

extern const input_spec lab_conditions[CONDITION_COUNT];

/* A value, or in a variant a list, for each key; NULL where there is none. */
typedef const char *condition_values[CONDITION_COUNT];

problem_inputs conditions_inputs(const condition_values values);

#endif
