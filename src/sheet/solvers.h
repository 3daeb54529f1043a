/* The inside of an attempt, shared by attempt.c and solvers.c. */
#ifndef SHEET_SOLVERS_H
#define SHEET_SOLVERS_H

#include "sheet/attempt.h"

typedef struct worked_line {
    double own, value;
    unsigned stamp; /* the value is good if this is the attempt's */
} worked_line;

struct attempt {
    sheet *sheet;
    worked_line *lines;
    const slip *slips[2];
    manner manner;
    bool keeps_phases;
    int own_count[MOST_ROWS];

    /* Worked out afresh after any change. */
    bool stale, clash;
    unsigned stamp, revision;
    const slip *slip_in[MOST_ROWS];
    const formula *tree[MOST_ROWS];
    bool inputs_changed[MOST_ROWS], changed[MOST_ROWS];

    /* Rows that every sheet has. */
    const sheet_row *P, *B, *Z, *V, *cubic, *pressure;

    attempt *at_other_P; /* for finding Psat */
    bool is_at_other_P;
    eos_system *system; /* with the attempt's a and b */
    library *library;   /* of that system */
    unsigned library_stamp;
};

/* Solves a line again, after its inputs have changed. */
double solve_again(attempt *a, const sheet_line *line);

#endif
