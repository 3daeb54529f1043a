/* Compares the coefficients of a script's cubic with the right ones. */
#ifndef WORKING_CUBIC_H
#define WORKING_CUBIC_H

#include "working/replay.h"

typedef struct cubic_comparison {
    int right_count;  /* of the three below the leading one */
    target_kind kind; /* of its unknown: TARGET_Z or TARGET_V */
    double unit;      /* of V */
    /* The lowest coefficient that is wrong, in the script's own terms. */
    int power, node;
    double yours, right;
} cubic_comparison;

/* For a step that is a root. No coefficient is right unless it is a cubic's. */
cubic_comparison cubic_compare(const replay *r, int step);

#endif
