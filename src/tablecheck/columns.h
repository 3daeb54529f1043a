/* The headings under which students put each line of a worksheet. */
#ifndef TABLECHECK_COLUMNS_H
#define TABLECHECK_COLUMNS_H

#include "tablecheck/results.h"

typedef struct results_headings {
    column column[MOST_COLUMNS]; /* for the reader of tables */
    const sheet_line *line[MOST_COLUMNS];
    bool any_phase[MOST_COLUMNS];
    size_t count;
} results_headings;

results_headings *results_headings_of(const sheet *s);
void results_headings_free(results_headings *h);

#endif
