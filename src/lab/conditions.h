/* The keys of a lab that set a problem. They are the command line's options. */
#ifndef LAB_CONDITIONS_H
#define LAB_CONDITIONS_H

#include "problem/parse.h"

/* Variants are numbered in this order, so a new key goes at the end. */
enum { KEY_FLUID = 1, KEY_MIX, KEY_T = 4, KEY_P, KEY_P2, CONDITION_COUNT = 32 };

typedef struct condition {
    const char *name;
    size_t field; /* in problem_inputs */
    enum { OF_MODEL, OF_FLUID, OF_STATE, OF_PROCESS } part;
    bool in_summary; /* problem_add_summary tells its value */
} condition;
extern const condition lab_conditions[CONDITION_COUNT];

/* A value, or in a variant a list, for each key; NULL where there is none. */
typedef const char *condition_values[CONDITION_COUNT];

problem_inputs conditions_inputs(const condition_values values);

#endif
