/* Each column worked from the student's own earlier columns, as a teacher
 * would, so that none is blamed for another's fault. At saturation, P is the
 * student's own Psat. */
#ifndef TABLECHECK_OWN_VALUES_H
#define TABLECHECK_OWN_VALUES_H

#include "tablecheck/hypothesis.h"

double own_values_work(results *r, const hypothesis *t, const results_row *row,
                       int c);

/* Sets `follows` and `spread` in the row's entries. The lines that have no
 * column may have been rounded to so many figures; with 0, they are exact. */
void own_values_follow(results *r, const results_row *row, int figures);
/* After that: whether the entry is right, or at least follows. */
bool own_value_follows(const results_entry *e);

/* Whether a column is worked before another, which may then use it. */
bool own_column_precedes(const results *r, int first, int second);

#endif
