/* The inside of an attempt, shared by the files of this folder. */
#ifndef ATTEMPT_SOLVERS_H
#define ATTEMPT_SOLVERS_H

#include "attempt/attempt.h"

typedef struct attempt_line {
    double own, resolution, value;
    unsigned stamp; /* the value is good if this is the attempt's */
} attempt_line;

/* Whenever the line is worked, a share of the last of so many figures is added
 * to it, or to each of its terms. */
typedef struct nudge {
    const sheet_line *line; /* or NULL */
    int figures;
    double share;
    bool is_of_terms;
} nudge;

struct attempt {
    sheet *sheet;
    attempt_line *lines;
    const slip *slips[2];
    attempt_precision precision;
    bool keeps_phases;
    nudge nudge;
    int own_count[MOST_ROWS];

    /* Worked out afresh after any change. */
    bool stale, clash;
    unsigned stamp, revision;
    const slip *slip_in[MOST_ROWS];
    const formula *tree[MOST_ROWS];
    bool inputs_changed[MOST_ROWS], changed[MOST_ROWS];

    /* Rows that every cubic's sheet has. */
    const sheet_row *B, *Z, *V, *cubic, *pressure;

    attempt *inner; /* for working lines again at another state */
    int depth;      /* 1 for an inner one, and so on */
    bool seeks_Psat;
    problem *changed_problem; /* with the attempt's a and b */
    reference *reference;     /* of that problem */
    unsigned reference_stamp;
    eos_system *system; /* for a model made of the attempt's formulas */
};

void attempt_nudge(attempt *a, nudge n);

/* Solves a line again, after its inputs have changed. */
double solver_run(attempt *a, const sheet_line *line);

/* The line that a solver's kth input stands for at a place. */
const sheet_line *solver_input(const attempt *a, const sheet_line *line, int k,
                               place at);

/* The same attempt, without the student's values for whatever depends on these
 * rows; the second may be NULL. NULL if it is nested too deeply. */
attempt *attempt_inner(attempt *a, const sheet_row *varied,
                       const sheet_row *also);

/* The solvers that work lines at another state. */
double solver_match_potentials(attempt *a, const sheet_line *line);
double solver_at_saturation(attempt *a, const sheet_line *line);
double solver_search(attempt *a, const sheet_line *line);
double solver_boiling_point(attempt *a, const sheet_line *line);
double solver_slope_in_T(attempt *a, const sheet_line *line);
double solver_at_outlet(attempt *a, const sheet_line *line);
double solver_at_best_outlet(attempt *a, const sheet_line *line);

/* Those above B; or, if a slip leaves none there, those above 0. */
size_t solver_roots(attempt *a, place at, double Z[MOST_DEGREE]);
/* Asks the library the same question about the changed system. */
double solver_ask_reference(attempt *a, const sheet_line *line);

#endif
