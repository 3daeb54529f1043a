/* Looks for the simplest theory that gives the student's table. */
#ifndef TABLECHECK_SEARCH_H
#define TABLECHECK_SEARCH_H

#include "tablecheck/hypothesis.h"

enum { MOST_RIVALS = 12 };

/* The best theory, then others that the table cannot tell from it. */
typedef struct account {
    theory theory[MOST_RIVALS];
    size_t count; /* 0 if there is none */
} account;

typedef struct search {
    results *results;
    slip_list slips;
    size_t taken;   /* of them, so far */
    bool *upstream; /* for each line of the sheet: is a wrong column worked from
                       it? */
    theory *singles; /* the variants, the well-known, then the rest */
    size_t variants, known, count; /* where each sort ends */
} search;

void search_open(search *s, results *r);
void search_close(search *s);

/* For all the ordinary rows, or at least most of them. */
account search_whole_table(search *s);
/* For just these rows: one slip, on top of `base` if that is not NULL. */
account search_some_rows(search *s, const bool *rows, const theory *base);

bool row_depends_on_state(const sheet *s, const sheet_row *row);
/* Whether, in each row, some value of this row of the sheet gives all the rest.
 */
bool differs_only_in(results *r, const sheet_row *suspect);
/* Whether the theory is Tc, Pc or ω as another table might give them. */
bool is_other_constants(const results *r, const theory *t);

#endif
