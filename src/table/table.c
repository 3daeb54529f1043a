#include "table/internal.h"

#include <csv.h>
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "support/display.h"
#include "support/memory.h"
#include "support/names.h"

const text *table_peek(table *t, size_t ahead)
{
    while (t->queued <= ahead && t->queued < LOOKAHEAD &&
           lines_next(&t->in, &t->queue[(t->first + t->queued) % LOOKAHEAD],
                      &t->read_error))
        t->queued++;
    return ahead < t->queued ? &t->queue[(t->first + ahead) % LOOKAHEAD] : NULL;
}

void table_consume(table *t, size_t count)
{
    t->line = t->lines_used + 1;
    t->lines_used += (long)count;
    t->first = (t->first + count) % LOOKAHEAD;
    t->queued -= count;
}

void table_row_add_cell(row *r, const char *bytes, size_t length)
{
    if (r->count == MOST_CELLS)
        return;
    size_t start = r->cells.length;
    text_add_bytes(&r->cells, bytes, length);
    r->start[r->count++] =
        (size_t)(string_trim(r->cells.bytes + start) - r->cells.bytes);
    text_add_bytes(&r->cells, "", 1);
}

static void take_cell(void *bytes, size_t length, void *context)
{
    table_row_add_cell(context, bytes, length);
}

static void end_row(int terminator, void *context)
{
    (void)terminator;
    ((row *)context)->ended = true;
}

/* From `first`, and from as many lines after the one `ahead` as it takes. */
static size_t split(table *t, const char *first, size_t skip, size_t ahead,
                    size_t most_lines)
{
    struct csv_parser parser;
    size_t used = 0;
    text_clear(&t->row.cells);
    t->row.count = 0;
    t->row.ended = t->row.unclear = false;
    if (t->delimiter == ' ' && first) {
        table_split_aligned(t, first, skip);
        return 1;
    }
    csv_init(&parser, CSV_REPALL_NL);
    csv_set_delim(&parser, t->delimiter);
    for (const char *line = first ? first + skip : NULL; line;) {
        csv_parse(&parser, line, strlen(line), take_cell, end_row, &t->row);
        csv_parse(&parser, "\n", 1, take_cell, end_row, &t->row);
        used++;
        bool goes_on = used < most_lines && !t->row.ended;
        const text *next = goes_on ? table_peek(t, ahead + used) : NULL;
        line = next ? next->bytes : NULL;
    }
    csv_free(&parser);
    return t->row.ended ? used : 0;
}

size_t table_split(table *t, size_t ahead, size_t skip)
{
    const text *line = table_peek(t, ahead);
    return split(t, line ? line->bytes : NULL, skip, ahead, MOST_ROW_LINES);
}

void table_split_line(table *t, const char *line, size_t skip)
{
    split(t, line, skip, 0, 1);
}

const char *table_cell(const table *t, size_t place)
{
    return place < t->row.count ? t->row.cells.bytes + t->row.start[place] : "";
}

size_t table_width(const table *t)
{
    return t->width;
}

const char *table_heading(const table *t, size_t place)
{
    return place >= t->indent && place < t->width
               ? t->header.cells.bytes + t->header.start[place - t->indent]
               : "";
}

/* Rules and Markdown's fences are as good as empty. */
size_t table_filled_width(const table *t)
{
    size_t width = t->row.count;
    while (width &&
           !table_cell(t, width - 1)[strspn(table_cell(t, width - 1), "-_=`")])
        width--;
    return width;
}

static table *prepare(const lines *in, const column *columns, size_t count)
{
    table *t = memory_zeroed(1, sizeof *t);
    t->in = *in;
    t->columns = columns;
    t->column_count = t->first_spare = count;
    memset(t->place, -1, sizeof t->place);
    return t;
}

static table *begin(table *t, failure *why)
{
    if (table_start(t, why))
        return t;
    table_close(t);
    return NULL;
}

table *table_from_lines(const lines *in, const column *columns, size_t count,
                        failure *why)
{
    return begin(prepare(in, columns, count), why);
}

table *table_in_other_words(const lines *in, const column *columns,
                            size_t count, heading_reader *understand,
                            const void *context, failure *why)
{
    table *t = prepare(in, columns, count);
    t->understand = understand;
    t->context = context;
    return begin(t, why);
}

table *table_with_working(const lines *in, const column *columns, size_t count,
                          failure *why)
{
    return table_in_own_words(in, columns, count, NULL, NULL, why);
}

table *table_in_own_words(const lines *in, const column *columns, size_t count,
                          heading_reader *understand, const void *context,
                          failure *why)
{
    table *t = prepare(in, columns, count);
    t->has_working = true;
    t->understand = understand;
    t->context = context;
    return begin(t, why);
}

table *table_with_spares(const char *path, const column *columns, size_t count,
                         size_t first_spare, failure *why)
{
    lines in;
    if (!lines_open(&in, path, why))
        return NULL;
    table *t = prepare(&in, columns, count);
    t->first_spare = first_spare;
    return begin(t, why);
}

void table_note(table *t, const char *format, ...)
{
    enum { MOST_BYTES = 4096 };
    text note = {0};
    va_list arguments;
    va_start(arguments, format);
    text_addf(&note, "%s:%ld: ", t->in.name, t->line);
    text_vaddf(&note, format, arguments);
    va_end(arguments);
    if (t->notes.length < MOST_BYTES &&
        !strstr(text_string(&t->notes), note.bytes))
        text_addf(&t->notes, "%s\n", note.bytes);
    text_free(&note);
}

void table_take_notes(table *t, text *out)
{
    text_add(out, text_string(&t->notes));
    text_clear(&t->notes);
}

void table_pass_over(table *t, const char *heading)
{
    text_addf(&t->unread, "%s%s", t->unread.length ? ", " : "", heading);
}

void table_close(table *t)
{
    if (!t)
        return;
    lines_close(&t->in);
    for (size_t i = 0; i < LOOKAHEAD; i++)
        text_free(&t->queue[i]);
    text_free(&t->header.cells);
    text_free(&t->row.cells);
    text_free(&t->unread);
    text_free(&t->notes);
    free(t);
}

static table_result bad_row(const table *t, failure *why, const char *cause)
{
    failure_set(why, FAILURE_BAD_INPUT, "%s", cause);
    table_blame(t, why);
    return TABLE_BAD_ROW;
}

static size_t count_delimiters(const table *t, const char *line)
{
    size_t count = 0;
    for (; *line; line++)
        count += (unsigned char)*line == t->delimiter;
    return count;
}

/* Whether a line that a quotation took in could have been a row of its own. */
static bool swallows_a_row(table *t, size_t used)
{
    for (size_t k = 1; k < used; k++)
        if (count_delimiters(t, table_peek(t, k)->bytes) + 1 >= t->width)
            return true;
    return false;
}

/* Adds the line with each cell that is a lone " put in quotes. False if there
 * is none. */
static bool quote_ditto_marks(const table *t, const char *line, text *out)
{
    const char delimiter[] = {(char)t->delimiter, '\0'};
    bool any = false;
    for (;; line++) {
        size_t length = strcspn(line, delimiter);
        const char *first = line + strspn(line, " ");
        bool is_ditto = *first == '"' &&
                        first + 1 + strspn(first + 1, " ") == line + length;
        if (is_ditto)
            text_add(out, "\"\"\"\"");
        else
            text_add_bytes(out, line, length);
        any |= is_ditto;
        line += length;
        if (!*line)
            return any;
        text_add(out, delimiter);
    }
}

/* As table_split, but a lone " is a ditto mark where only that makes the line a
 * whole row, or where a quotation would take in another. */
static size_t split_next_row(table *t)
{
    size_t used = table_split(t, 0, 0);
    bool is_sound = used == 1 ? t->row.count >= t->width
                              : used > 1 && !swallows_a_row(t, used);
    if (is_sound || t->delimiter == ' ')
        return used;
    text line = {0};
    bool has_dittos = quote_ditto_marks(t, table_peek(t, 0)->bytes, &line);
    if (has_dittos)
        table_split_line(t, line.bytes, 0);
    text_free(&line);
    if (has_dittos && t->row.ended && t->row.count == t->width)
        return 1;
    return has_dittos ? table_split(t, 0, 0) : used;
}

table_result table_next(table *t, failure *why)
{
    for (const text *line; (line = table_peek(t, 0));) {
        bool comment = strncmp(line->bytes, "# ", 2) == 0;
        size_t used = comment ? 1 : split_next_row(t);
        bool is_doubtful = swallows_a_row(t, used);
        const char *aside =
            comment || (used && !table_filled_width(t)) ? NULL : table_aside(t);
        table_consume(t, used ? used : 1);
        t->rows_lost += is_doubtful ? used - 1 : 0;
        if (is_doubtful)
            table_note(t,
                       "a quotation mark here is closed only in line %ld, so "
                       "those %zu lines were read as one row",
                       t->lines_used, used);
        t->rows_lost += aside && isdigit((unsigned char)*table_cell(t, 0));
        if (aside)
            table_note(t, "passed over as %s: %.*s", aside,
                       (int)display_fit(line->bytes, 120), line->bytes);
        else if (!used)
            return bad_row(t, why, "a quotation mark is never closed");
        if (comment || aside || table_filled_width(t) == 0)
            continue;
        if (t->row.unclear)
            return bad_row(t, why,
                           "the row has fewer cells than the header, and it is "
                           "not plain which are missing");
        if (table_filled_width(t) > t->width)
            return bad_row(t, why,
                           "the row has more cells than the header; put quotes "
                           "round a cell that has a comma in it");
        table_drop_marks(t);
        if (table_join_units(t, why))
            return TABLE_ROW;
        table_blame(t, why);
        return TABLE_BAD_ROW;
    }
    if (t->in.failed)
        *why = t->read_error;
    return t->in.failed ? TABLE_BROKEN : TABLE_END;
}

bool table_has(const table *t, int which)
{
    return t->place[which] >= 0;
}

int table_place(const table *t, int which)
{
    return t->place[which];
}

const unit *table_unit(const table *t, int which)
{
    return t->bare[which] ? NULL : t->unit[which];
}

decimal_mark table_mark(const table *t)
{
    return t->mark;
}

size_t table_rows_lost(const table *t)
{
    return t->rows_lost;
}

const char *table_unread(const table *t)
{
    return text_string(&t->unread);
}

const char *table_text(const table *t, int which)
{
    return table_has(t, which) ? table_cell(t, (size_t)t->place[which]) : "";
}

bool table_number(const table *t, int which, double *si, failure *why)
{
    const column *c = &t->columns[which];
    const char *string = table_text(t, which);
    quantity q = {.si = *si};
    if (!*string && c->required)
        failure_set(why, FAILURE_BAD_INPUT, "the cell is empty");
    else if (!*string ||
             quantity_read_as(string, t->unit[which], t->mark, &q, why)) {
        *si = q.si;
        return true;
    }
    failure_set(why, why->kind, "%.*s: %s", name_length(c), c->names,
                why->message);
    return table_blame(t, why);
}

long table_line(const table *t)
{
    return t->line;
}

bool table_blame(const table *t, failure *why)
{
    return failure_set(why, why->kind, "%s:%ld: %s", t->in.name, t->line,
                       why->message);
}
