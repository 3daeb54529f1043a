#include "sheet/solver_kinds.h"

const solver_kind solver_kinds[SOLVER_COUNT] = {
    [SOLVER_MATCH] = {.ignores_P = true, .passes = 11},
    [SOLVER_SATURATED] = {.ignores_P = true},
    [SOLVER_SEARCH] = {.varies = VARIES_FIRST_INPUT, .passes = 5},
    [SOLVER_BOIL] = {.varies = VARIES_T_AND_P, .plain_inputs = 1, .passes = 5},
    [SOLVER_OUTLET] = {.varies = VARIES_T_AND_P,
                       .plain_inputs = 2,
                       .passes = 1},
    [SOLVER_BEST] = {.varies = VARIES_T_AND_P, .plain_inputs = 2, .passes = 1},
};
