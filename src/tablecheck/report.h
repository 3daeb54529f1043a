/* The sentences of a review. Each function adds to the review what it finds. */
#ifndef TABLECHECK_REPORT_H
#define TABLECHECK_REPORT_H

#include "tablecheck/review.h"
#include "tablecheck/search.h"
#include "tutor/tutor.h"

/* Every account of a false saturation near the top begins so. */
#define DOME_CLOSES_EARLY "The dome closes early: in "

void review_add_key(review *v, slip_key key);
/* "the row at 583 K (line 18)", or "the 3 rows from 573 K (line 17) on". */
void report_add_rows(text *out, const results *r, const bool *rows);

/* In report_cause.c. `scope` is "every row", or some rows in words. */
void report_cause(review *v, const table_search *s, const explanation *a,
                  const char *scope);

/* In report_rows.c. `left` marks the wrong rows that nothing has yet explained;
 * those that these explain are taken off it. */
void report_oddities(review *v, const results *r, bool *left);
void report_wrong_roots(review *v, results *r, bool *left);
void report_early_closing(review *v, results *r, const hypothesis *base,
                          bool *left);
void report_where(review *v, const table_search *s, const bool *left);

/* In report_unmarked.c. */
void report_unmarked(review *v, const results *r);

#endif
