/* One cell of a table, as programs and spreadsheets print numbers. */
#ifndef TABLECHECK_CELL_H
#define TABLECHECK_CELL_H

#include "units/quantity.h"

typedef struct cell_number {
    quantity value; /* NaN if the cell is blank, NaN, #NUM! or the like */
    bool is_complex;
    /* How it is printed, in its own unit. */
    double last_place;
    int figures, decimals;
    bool ends_round; /* as 420 and 0.25 do, and 431.9 does not */
} cell_number;

/* `bare` is the unit of a number that has none. */
bool cell_read(const char *cell, const unit *bare, decimal_mark mark,
               cell_number *out, failure *why);

/* Whatever follows it, and even inside np.float64() or a list. */
bool cell_starts_with_number(const char *cell, decimal_mark mark, numeral *out);

#endif
