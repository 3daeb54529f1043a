/* Looks for a hypothesis that gives the student's table, and weighs whether it
 * could have fitted by luck. */
#ifndef TABLECHECK_SEARCH_H
#define TABLECHECK_SEARCH_H

#include "tablecheck/hypothesis.h"

typedef struct table_search {
    results *results;
    slip_list slips;        /* the variants, the well-known, then the rest */
    size_t variants, known; /* where each sort ends */
} table_search;

void search_open(table_search *s, results *r);
void search_close(table_search *s);

/* Another book's formula that gives the rows, and is no mistake; or NULL. */
const slip *search_variant(table_search *s, const evidence *ev);

/* The one slip that gives all but so many of the rows. NULL if there is none;
 * if luck could have made it fit; or if slips in other lines fit as well. */
const slip *search_slip(table_search *s, evidence ev, int misses);

/* In search_numbers.c. Each fills in the hypothesis if it says yes. */

/* R, Ωa and Ωb, rounded to fewer figures than books print. */
bool search_round_constants(results *r, const evidence *ev, hypothesis *t);
/* Tc, Pc and ω as another table might give them. */
bool search_other_constants(results *r, const evidence *ev, hypothesis *t);
/* Whether the rows need only a wrong a, or only a wrong b, at each temperature.
 * The factor is NaN unless it is the same at all of them. */
bool search_wrong_parameter(results *r, const evidence *ev, hypothesis *t);

#endif
