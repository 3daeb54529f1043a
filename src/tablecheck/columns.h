/* The headings under which students put each line of a worksheet. */
#ifndef TABLECHECK_COLUMNS_H
#define TABLECHECK_COLUMNS_H

#include "sheet/meanings.h"
#include "tablecheck/results.h"

typedef struct results_headings {
    column column[MOST_COLUMNS]; /* for the reader of tables */
    const sheet_line *line[MOST_COLUMNS];
    bool any_phase[MOST_COLUMNS];
    size_t count;
    const sheet *sheet;
    const meanings *means;
    /* In a table with a row for each component, phi is taken for phi_1. */
    bool by_component;
} results_headings;

/* The meanings must outlive the headings. */
results_headings *results_headings_of(const sheet *s, const meanings *means);
void results_headings_free(results_headings *h);

/* By the whole heading, or the part before its unit; or NULL. */
const meaning *results_meaning_of(const meanings *means, const char *cell);
/* For table_in_own_words, whose context is the headings. */
heading_reader results_heading_of;

#endif
