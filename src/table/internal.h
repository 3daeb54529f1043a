/* What the files of the table reader share. detect.c works out how a table
 * is laid out, and table.c reads its rows. */
#ifndef TABLE_INTERNAL_H
#define TABLE_INTERNAL_H

#include <string.h>

#include "table/table.h"

enum {
    LOOKAHEAD = 256,
    MOST_CELLS = 1024,
    MOST_ROW_LINES = 32,
    MOST_TITLE_LINES = 100
};

typedef struct row {
    text cells; /* each followed by a NUL */
    size_t start[MOST_CELLS], count;
    int from[MOST_CELLS], to[MOST_CELLS]; /* on the screen, if lined up */
    bool ended;
    bool unclear; /* it is short, and it is not plain where the gaps are */
} row;

struct table {
    lines in;
    failure read_error;
    text queue[LOOKAHEAD]; /* a ring of lines read but not yet used */
    size_t first, queued;
    long line, lines_used;
    unsigned char delimiter;
    bool wide_gaps; /* one space does not end a heading */
    decimal_mark mark;
    const column *columns;
    size_t column_count, width;
    size_t indent; /* 1 if rows are numbered in a column with no heading */
    int place[MOST_COLUMNS]; /* -1 for a column that is absent */
    const unit *unit[MOST_COLUMNS];
    bool bare[MOST_COLUMNS], loose[MOST_COLUMNS];
    int unit_place[MOST_COLUMNS]; /* of a column of its units, or -1 */
    heading_reader *understand;
    const void *context;
    size_t first_spare;
    bool has_working;
    size_t rows_lost;
    text unread, notes;
    row header, row;
};

/* The line so many ahead, or NULL. */
const text *table_peek(table *t, size_t ahead);
void table_consume(table *t, size_t count);

/* Splits the row that starts so many lines ahead, after `skip` bytes. Returns
 * how many lines it takes; 0 if a quotation mark is never closed. */
size_t table_split(table *t, size_t ahead, size_t skip);
void table_split_line(table *t, const char *line, size_t skip);
void table_row_add_cell(row *r, const char *bytes, size_t length);
size_t table_filled_width(const table *t);

void table_note(table *t, const char *format, ...)
    __attribute__((format(printf, 2, 3)));
void table_pass_over(table *t, const char *heading);

/* With `wide`, it takes two spaces to end a cell. */
void table_row_split_at_spaces(row *r, const char *line, size_t skip,
                               bool wide);
/* As when a wide number leaves only one space before it. */
bool table_has_two_numbers_in_a_cell(const table *t);
/* Whichever way gives a cell for each heading, once the header is known. */
void table_split_aligned(table *t, const char *line, size_t skip);

/* `above` are the lines before the header that are not empty. */
bool table_find_units(table *t, const text *above, size_t count, failure *why);
/* Puts the current row's units after their numbers. */
bool table_join_units(table *t, failure *why);
bool table_is_any_unit(const char *s);

/* "a footnote" or the like, if the next row, just split, is no data; or NULL.
 */
const char *table_aside(table *t);
/* Takes footnote marks and uncertainties off the current row's cells. */
void table_drop_marks(table *t);

/* Reads as far as the first row of data. */
bool table_start(table *t, failure *why);

static inline int name_length(const column *c)
{
    return (int)strcspn(c->names, "|");
}

#endif
