/* Where the fault may lie, in a column that does not follow from the student's
 * earlier ones. */
#ifndef TABLECHECK_SUSPECTS_H
#define TABLECHECK_SUSPECTS_H

#include "tablecheck/hypothesis.h"

typedef struct suspects {
    /* The sheet's rows that lead to the column and are not in the table, and
     * its own. */
    bool hidden[MOST_ROWS];
    /* Those of them that the other columns do not clear. */
    bool row[MOST_ROWS];
    bool uses_column[MOST_COLUMNS];
} suspects;

/* The evidence's rows must have been through own_values_follow. */
void suspects_find(results *r, const evidence *ev, int c, suspects *out);

/* Whether the row is one that a student works out and could print. */
bool suspect_can_be_printed(const sheet_row *row);

#endif
