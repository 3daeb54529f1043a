/* Writing for people and for programs. */
#ifndef CLI_OUTPUT_H
#define CLI_OUTPUT_H

#include <jansson.h>
#include <stdio.h>

#include "problem/problem.h"
#include "support/cells.h"
#include "units/headings.h"
#include "units/quantity.h"
#include "walk/layout.h"

enum { TEXT_COLUMNS = 79 };

/* To standard output, made safe for the terminal and its locale. */
void print_text(const char *format, ...) __attribute__((format(printf, 1, 2)));
void print_wrapped(const char *utf8, const char *indent);
void print_summary(const problem *p);
page print_new_page(void);
void print_page(page *p); /* and frees it */

/* A caption, then one value in each column, then the unit. */
void print_values(const char *caption, const double *si, size_t count,
                  dimension d);
/* The same for values per mole, with each column's molar mass. */
void print_values_for(const char *caption, const double *si, const double *M,
                      size_t count, dimension d);
void print_headings(const column_heading *columns, size_t count, double M);
void print_caption(const char *caption);

/* To standard error: "eoslab: ", the prefix, the message. */
void print_message(const char *prefix, const char *message);
void print_notes(const char *lines);

/* NaN for 0, which a problem or a fluid has in place of a missing value. */
static inline double if_known(double value)
{
    return value != 0 ? value : NAN;
}

/* null for NaN; and text that is sure to be valid UTF-8. */
json_t *json_number(double value);
json_t *json_numbers(const double *values, size_t count);
json_t *json_text(const char *utf8);
json_t *json_notes(const char *lines);
/* {"eos", "components", "z"} and any "notes", for a command to add to. */
json_t *json_problem(const problem *p, const char *notes);
void json_set(json_t *object, const char *key, double value);
void print_json(json_t *value, const char *after); /* and frees it */

void print_row(cells *row, bool first);

#endif
