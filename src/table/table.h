/* The one reader of users' tables. It finds the header, the delimiter and the
 * decimal mark, and then streams rows in constant memory. */
#ifndef TABLE_TABLE_H
#define TABLE_TABLE_H

#include "support/lines.h"
#include "table/heading.h"

typedef struct table table;
enum { MOST_COLUMNS = 400 };

typedef enum table_result {
    TABLE_ROW,
    TABLE_BAD_ROW, /* the next may be fine */
    TABLE_END,
    TABLE_BROKEN
} table_result;

/* Takes over the reader, and closes it even on failure, when it returns NULL.
 * The columns must outlive the table. */
table *table_from_lines(const lines *in, const column *columns, size_t count,
                        failure *why);
/* `understand` is asked about each heading that is not otherwise understood. */
typedef heading heading_reader(const char *cell, const void *context);
table *table_in_other_words(const lines *in, const column *columns,
                            size_t count, heading_reader *understand,
                            const void *context, failure *why);
/* For a table with someone's working in it, which may give a quantity twice, as
 * T (°C) and T (K): the first is read. */
table *table_with_working(const lines *in, const column *columns, size_t count,
                          failure *why);
/* The same, but every heading goes to `understand`. */
table *table_in_own_words(const lines *in, const column *columns, size_t count,
                          heading_reader *understand, const void *context,
                          failure *why);
/* The columns from `first_spare` on may be someone's own, and mean something
 * else. One that is there twice, or has an unknown unit, is passed over. */
table *table_with_spares(const char *path, const column *columns, size_t count,
                         size_t first_spare, failure *why);
void table_close(table *t);

bool table_has(const table *t, int which);
/* What a number without a unit is read in; NULL if the table does not say. */
const unit *table_unit(const table *t, int which);
decimal_mark table_mark(const table *t);
/* The headings that were passed over, with commas between; or "". */
const char *table_unread(const table *t);
/* Moves the notes so far, a line each, to `out`: doubts about the header, and
 * rows that were passed over. Show them, or a wrong reading may go unseen. */
void table_take_notes(table *t, text *out);
/* How many lines so far may have been rows, and were not read as such: numbers
 * above the header, or lines inside a quotation. Each place has a note. */
size_t table_rows_lost(const table *t);
/* Which of the columns a heading names. */
heading table_understand(const table *t, const char *cell);
/* Whether the column at this place gives another's units. */
bool table_holds_units(const table *t, size_t place);
/* The place of one of the columns asked for; -1 if it is absent. */
int table_place(const table *t, int which);
/* Every column, by its place, whether or not it is one of those asked for. */
size_t table_width(const table *t);
const char *table_heading(const table *t, size_t place);
const char *table_cell(const table *t, size_t place);

table_result table_next(table *t, failure *why);

/* The current row. An empty or absent cell is "", leaves *si alone, and is an
 * error only in a required column. */
const char *table_text(const table *t, int which);
bool table_number(const table *t, int which, double *si, failure *why);
long table_line(const table *t);

/* Puts the file and line before the message, and returns false. */
bool table_blame(const table *t, failure *why);

#endif
