/* Columns with no unit are in K, bar and L/mol, unless they plainly are not. */
#ifndef TABLECHECK_GUESS_UNITS_H
#define TABLECHECK_GUESS_UNITS_H

#include "tablecheck/results.h"

/* Before marking: P in pascals and V in m³/mol give themselves
 * away by their size. */
void guess_units_by_size(results *r);
/* After marking: a result is in another unit if it is then about right, and
 * otherwise far out. True if any column was read again. */
bool guess_units_by_results(results *r);

#endif
