/* The sentences of a review. Each function adds to the review what it finds.
 * `left` marks the wrong rows that nothing has yet explained; those that a
 * function explains are taken off it. */
#ifndef TABLECHECK_REPORT_H
#define TABLECHECK_REPORT_H

#include "tablecheck/review.h"
#include "tablecheck/search.h"
#include "tablecheck/suspects.h"
#include "tutor/tutor.h"

/* Every account of a false saturation near the top begins so. */
#define DOME_CLOSES_EARLY "The dome closes early: in "

void review_add_key(review *v, slip_key key);
/* "the row at 583 K (line 18)", or "the 3 rows from 573 K (line 17) on". */
void report_add_rows(text *out, const results *r, const bool *rows);
size_t report_count_rows(const results *r, const bool *rows);

/* diagnose.c: tries the rest in turn. */
void diagnose_table(review *v, results *r, bool *left);

/* report_cause.c: a hypothesis. `scope` is "every row", or some rows. */
void report_slip(review *v, const results *r, const slip *which,
                 const char *scope);
void report_round_constants(review *v, const results *r, const hypothesis *t);
void report_other_constants(review *v, const results *r, const hypothesis *t,
                            bool is_established);
/* Puts the row's lines among those where the bug may be. */
void report_blame(review *v, const results *r, const sheet_row *row);

/* report_rows.c: faults of whole rows. */
void report_oddities(review *v, results *r, bool *left);

/* report_columns.c: the columns that do not follow from the earlier ones. */
void report_columns(review *v, table_search *s, const bool *left);

/* report_search.c: a Psat that does not follow. `faulty` marks such columns.
 * False if the table has nothing to tell of the search. */
bool report_search(review *v, results *r, const bool *left, const bool *faulty,
                   const suspects *of_Psat);

/* report_unmarked.c */
void report_unmarked(review *v, const results *r);

#endif
