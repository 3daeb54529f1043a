/* The solvers that the book may name in \bysolver, and what each does to the
 * lines around it. attempt/solvers.c has their code. */
#ifndef SHEET_SOLVER_KINDS_H
#define SHEET_SOLVER_KINDS_H

#include <stdbool.h>

typedef enum solver_name {
    NO_SOLVER,
    SOLVER_ROOT,
    SOLVER_MIDDLE,
    SOLVER_KNOWN,
    SOLVER_COEFFICIENT,
    SOLVER_MATCH,
    SOLVER_SATURATED,
    SOLVER_FIRST,
    SOLVER_SAME,
    SOLVER_AGAIN,
    SOLVER_FEED,
    SOLVER_SPLIT,
    SOLVER_ENTHALPY,
    SOLVER_ENTROPY,
    SOLVER_SEARCH,
    SOLVER_SLOPE,
    SOLVER_BOIL,
    SOLVER_OUTLET,
    SOLVER_BEST,
    SOLVER_COUNT
} solver_name;

typedef struct solver_kind {
    /* The lines that it gives values of its own, while it works others again.
     */
    enum { VARIES_NOTHING, VARIES_FIRST_INPUT, VARIES_T_AND_P } varies;
    int plain_inputs; /* so many of its inputs are taken as they stand */
    bool ignores_P;   /* it works at a pressure of its own */
    int passes;       /* about how often it works the lines above it again */
} solver_kind;

extern const solver_kind solver_kinds[SOLVER_COUNT];

#endif
