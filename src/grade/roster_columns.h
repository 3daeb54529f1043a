/* What roster.c, which reads the rows, needs from roster_columns.c. */
#ifndef GRADE_ROSTER_COLUMNS_H
#define GRADE_ROSTER_COLUMNS_H

#include "grade/roster.h"
#include "table/heading.h"

extern const column roster_columns[ROSTER_FIELD_COUNT];

/* From the headings. */
void roster_find_columns(roster *r);
/* -1 if there is none. */
int roster_column_headed(const roster *r, const char *heading);
/* Once the rows are read, since a column may be empty. */
bool roster_choose_ids(roster *r, const char *path, const char *heading,
                       failure *why);

const char *roster_cell(const roster *r, char *const *cells, int k);

#endif
