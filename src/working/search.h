/* Faults of the search for Psat, whose formulas may all be right. */
#ifndef WORKING_SEARCH_H
#define WORKING_SEARCH_H

#include "working/blame.h"

/* Relative: a Psat so near to the right one has been searched for well enough.
 * A tolerance of 0.001 in ln φ leaves it within this up to Tr = 0.99. */
#define PSAT_DIFFERS 5e-3

typedef enum search_fault {
    SEARCH_UNEXPLAINED,
    SEARCH_ONE_ROOT,
    SEARCH_LOOSE,
    SEARCH_ONE_SIDED,
    SEARCH_GUESS_KEPT,
    SEARCH_UNFINISHED
} search_fault;

/* Where a search came to rest. */
typedef struct search_end {
    search_fault fault;
    double T, P, Psat;
    bool is_one_sided; /* its test would pass any gap of one sign */
    double gap;        /* between the phases, as the student measured it */
} search_end;

void search_describe(const search_end *end, page_fault *fault);

typedef struct script_search {
    int step; /* that is to blame, or -1 if there is no fault */
    search_end end;
} script_search;

/* A script with faulty formulas has a Psat of its own, so only its own test can
 * show a fault. */
script_search search_in_script(const script_marker *m, bool has_faults);

#endif
