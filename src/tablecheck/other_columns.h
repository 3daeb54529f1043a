/* The columns that are not marked. One with numbers in it keeps the table from
 * being right as a whole, unless it numbers the rows or repeats another. */
#ifndef TABLECHECK_OTHER_COLUMNS_H
#define TABLECHECK_OTHER_COLUMNS_H

#include "tablecheck/results.h"

/* Call once the results' own columns are known. */
void other_columns_find(results *r, const table *t);
/* Call for each row that was read, while it is the table's current one. */
void other_columns_look(results *r, const table *t, const results_row *row);

bool other_column_is_unmarked(const results *r, const other_column *c);

#endif
