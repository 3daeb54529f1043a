/* What a step of a script may be: a line of the sheet or a common regrouping of
 * one, at whatever state the script is working, in any system of units. */
#ifndef WORKING_TARGETS_H
#define WORKING_TARGETS_H

#include "working/names.h"
#include "working/page_units.h"

/* The state, then constants, then lines in the order of their working. */
typedef enum target_kind {
    TARGET_T,
    TARGET_P,
    TARGET_GIVEN_V,
    TARGET_R,
    TARGET_TC,
    TARGET_PC,
    TARGET_OMEGA,
    TARGET_MOLAR_MASS,
    TARGET_COMPOSITION,
    TARGET_KIJ,
    TARGET_OMEGA_A,
    TARGET_OMEGA_B,
    TARGET_TR,
    TARGET_PR,
    TARGET_M,
    TARGET_ROOT_ALPHA,
    TARGET_ALPHA,
    TARGET_AC,
    TARGET_A_OF_RK,
    TARGET_A_OF_ONE,
    TARGET_B_OF_ONE,
    TARGET_A_OF_PAIR,
    TARGET_A_OF_ALL,
    TARGET_B_OF_ALL,
    TARGET_A_DOT,
    TARGET_DA_DT,
    TARGET_BIG_A,
    TARGET_BIG_B,
    TARGET_Q,
    TARGET_A_PRIME,
    TARGET_B_PRIME,
    TARGET_COEFFICIENT_2,
    TARGET_COEFFICIENT_1,
    TARGET_COEFFICIENT_0,
    TARGET_IDEAL_V,
    TARGET_IDEAL_P,
    TARGET_PRESSURE, /* at a given V */
    TARGET_Z,
    TARGET_MIDDLE_Z,
    TARGET_V,
    TARGET_MIDDLE_V,
    TARGET_MOLAR_DENSITY,
    TARGET_DENSITY,
    TARGET_LAMBDA,
    TARGET_I,
    TARGET_LN_PHI,
    TARGET_PHI,
    TARGET_F,
    TARGET_H,
    TARGET_S,
    TARGET_H_DEP,
    TARGET_S_DEP,
    TARGET_G_DEP,
    TARGET_U_DEP,
    TARGET_NONE
} target_kind;

typedef uint64_t target_set;
#define TARGET_BIT(kind) (UINT64_C(1) << (kind))
/* What tells one sort of line from another, whatever the grouping. */
#define TARGETS_OF_STATE                                                       \
    (TARGET_BIT(TARGET_T) | TARGET_BIT(TARGET_P) |                             \
     TARGET_BIT(TARGET_GIVEN_V) | TARGET_BIT(TARGET_Z))
enum { STATE_VARIABLES = TARGET_GIVEN_V + 1 };

/* What it takes to call an unequal step faulty. */
typedef enum target_proof {
    NEVER_BLAMED,
    BY_ITS_USE,
    BY_ITS_NAME
} target_proof;

typedef struct target {
    target_kind kind;
    const sheet_line *line;
    dimension dimension;
    target_set needs; /* the state variables, constants and root that it uses */
} target;

typedef struct targets {
    problem problem; /* which moves from state to state */
    sheet *sheet;
    double T, P, V; /* of the problem as it was set; V may be 0 */
    target *all;
    size_t count;
    struct target_state *states;
    size_t state_count;
    page_units units, own_units; /* any, for constants; and the page's */
    bool knows_units;            /* from the page's R and Pc */
    long effort;                 /* spent so far, in comparisons */
} targets;

/* The problem must be settled. False if that model cannot take its fluid. */
bool targets_open(targets *t, const problem *p, const eos_model *model);
void targets_close(targets *t);

/* Each target's value in SI, or NaN. A 0 in T, P and V is the problem's. It
 * lasts until the next call. */
const double *targets_at(targets *t, const double state[STATE_VARIABLES]);
/* Puts the sheet itself at that state. */
void targets_restate(targets *t, const double state[STATE_VARIABLES]);

/* The size of the unit in which the value comes nearest to the right one, of
 * all that a page might use; a power of ten may be anything. */
double targets_nearest_unit(const targets *t, const target *which, double value,
                            double si);

const target *targets_first(const targets *t, target_kind kind); /* or NULL */
target_kind targets_kind_named(const targets *t, const page_name *name);
target_proof target_proof_of(target_kind kind);
/* Whether books differ about its sign. */
bool target_has_either_sign(target_kind kind);
/* Whether it is the line itself, and not a regrouping. */
bool target_is_line(target_kind kind);

#endif
