/* Looks for the simplest hypothesis that gives the student's table. */
#ifndef TABLECHECK_SEARCH_H
#define TABLECHECK_SEARCH_H

#include "tablecheck/hypothesis.h"

enum { MOST_RIVALS = 12 };

/* The best hypothesis, then others that the table cannot tell from it. */
typedef struct explanation {
    hypothesis hypothesis[MOST_RIVALS];
    size_t count; /* 0 if there is none */
} explanation;

typedef struct table_search {
    results *results;
    slip_list slips;
    size_t taken;   /* of them, so far */
    bool *upstream; /* for each line of the sheet: is a wrong column worked from
                       it? */
    hypothesis *singles; /* the variants, the well-known, then the rest */
    size_t variants, known, count; /* where each sort ends */
} table_search;

void search_open(table_search *s, results *r);
void search_close(table_search *s);

/* For all the ordinary rows, or at least most of them. */
explanation search_whole_table(table_search *s);
/* For just these rows: one slip, on top of `base` if that is not NULL. */
explanation search_some_rows(table_search *s, const bool *rows,
                             const hypothesis *base);

bool search_row_varies(const sheet *s, const sheet_row *row);
/* Whether, in each row, some value of this row of the sheet gives all the rest.
 */
bool search_differs_only_in(results *r, const sheet_row *suspect);
/* Whether the hypothesis is Tc, Pc or ω as another table might give them. */
bool hypothesis_is_other_constants(const results *r, const hypothesis *t);

#endif
