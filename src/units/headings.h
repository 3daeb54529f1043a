/* The headings of a table of numbers, with the units that they are shown in. */
#ifndef UNITS_HEADINGS_H
#define UNITS_HEADINGS_H

#include "support/text.h"
#include "units/unit.h"

/* NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding): in reading order */
typedef struct column_heading {
    int width; /* set to the right in it; to the left if it is negative */
    const char *name;
    dimension dimension;
} column_heading;

/* One line, as "T/K", or the units on a second where they would not fit. There
 * is no final newline. M is as for show_for. */
void headings_add(text *out, const column_heading *columns, size_t count,
                  double M);

/* On one line, whatever happens. Returns whether each kept to its column. */
bool headings_add_line(text *line, const column_heading *columns, size_t count,
                       double M);

#endif
