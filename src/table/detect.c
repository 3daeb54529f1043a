/* Finds a table's header, its delimiter, its units and its decimal mark. */
#include <ctype.h>

#include "support/names.h"
#include "table/internal.h"

enum {
    /* What having every required column scores: more than any others can. */
    COMPLETE_HEADER = 1000,
    /* Units, a rule and a blank line may come before the first numbers. */
    LINES_TO_NUMBERS = 5,
    NAMES_SUGGESTED = 4
};

heading table_understand(const table *t, const char *cell)
{
    if (t->has_working && t->understand)
        return t->understand(cell, t->context);
    heading h = heading_of(cell, t->columns, t->column_count);
    heading other =
        !h.unit && t->understand ? t->understand(cell, t->context) : h;
    return other.unit ? other : h;
}

/* How well the current row would do as the header. It is a multiple of
 * MOST_CELLS, so that a count of cells can be added to break a tie. */
static size_t header_score(const table *t)
{
    bool seen[MOST_COLUMNS] = {0};
    size_t known = 0, missing = 0;
    for (size_t k = 0; k < t->row.count; k++) {
        heading h = table_understand(t, table_cell(t, k));
        if (h.column >= 0 && !seen[h.column]) {
            seen[h.column] = true;
            known += h.unit ? 2 : 1;
        }
    }
    for (size_t i = 0; i < t->column_count; i++)
        missing += t->columns[i].required && !seen[i];
    if (!known)
        return 0;
    return (known + (missing ? 0 : COMPLETE_HEADER)) * MOST_CELLS;
}

/* Whether the current row begins with a number, or is half numbers. */
static bool is_mostly_numbers(const table *t)
{
    size_t count = 0;
    for (size_t k = 0; k < t->row.count; k++) {
        numeral n;
        count += numeral_read(table_cell(t, k), MARK_UNKNOWN, &n);
        if (k == 0 && count)
            return true;
    }
    return count && 2 * count >= t->row.count;
}

static bool is_row_of_numbers(const table *t)
{
    size_t count = 0;
    for (size_t k = 0; k < t->row.count; k++) {
        numeral n;
        count += numeral_read(table_cell(t, k), MARK_UNKNOWN, &n) && !*n.end;
    }
    return count >= 2 && 2 * count > table_filled_width(t);
}

static bool is_all_units(const table *t)
{
    for (size_t k = 0; k < t->row.count; k++) {
        const char *s = table_cell(t, k);
        if (!table_is_any_unit(s) && s[strspn(s, "-()[]")])
            return false;
    }
    return true;
}

/* How many cells the rows of numbers under a header have: its width, or one
 * more if they are numbered. 0 if they have neither, or there are none. */
static size_t numbers_after(table *t, size_t ahead, size_t width)
{
    bool wide_gaps = t->wide_gaps;
    size_t found = 0;
    for (size_t k = ahead + 1;
         !found && k <= ahead + LINES_TO_NUMBERS && table_peek(t, k); k++) {
        bool numbers = false;
        for (int way = 0; way < 2 && found != width; way++) {
            t->wide_gaps = way;
            if (!table_split(t, k, 0) || !is_mostly_numbers(t) ||
                table_has_two_numbers_in_a_cell(t))
                continue;
            numbers = true;
            const char *first = table_cell(t, 0);
            if (t->row.count == width ||
                (t->row.count == width + 1 &&
                 isdigit((unsigned char)first[*first == '['])))
                found = t->row.count;
        }
        if (!numbers && table_filled_width(t) && !is_all_units(t))
            break;
    }
    t->wide_gaps = wide_gaps;
    return found;
}

/* Programs also write a header as a comment, or with spaces between its cells.
 * A title can look like that, so it must have numbers under it, and loses to
 * an ordinary header that is as good. */
static size_t score_line(table *t, size_t ahead, size_t skip)
{
    size_t score = table_split(t, ahead, skip) ? header_score(t) : 0;
    if (!score)
        return 0;
    if (!skip && t->delimiter != ' ')
        return score + t->row.count;
    return numbers_after(t, ahead, t->row.count) ? score : 0;
}

/* A way of reading some line as the header. */
typedef struct candidate {
    size_t score, ahead, skip;
    unsigned char delimiter;
    bool wide_gaps;
} candidate;

static void consider(table *t, size_t ahead, size_t skip, candidate *best)
{
    size_t score = score_line(t, ahead, skip);
    if (score > best->score)
        *best = (candidate){score, ahead, skip, t->delimiter, t->wide_gaps};
}

/* The best of the first lines, by the best delimiter; the first on a tie. */
static candidate best_header(table *t)
{
    static const char delimiters[] = "\t;,|  "; /* the last takes two spaces */
    candidate best = {.delimiter = ','};
    for (size_t ahead = 0; ahead < MOST_TITLE_LINES && table_peek(t, ahead);
         ahead++) {
        size_t comment = strspn(table_peek(t, ahead)->bytes, "#%");
        for (const char *d = delimiters; *d; d++) {
            t->delimiter = (unsigned char)*d;
            t->wide_gaps = !d[1];
            consider(t, ahead, 0, &best);
            if (comment)
                consider(t, ahead, comment, &best);
        }
    }
    return best;
}

/* It is left as the current row, and the lines before it are put in `above`. */
static bool find_header(table *t, text *above, size_t *above_count)
{
    candidate best = best_header(t);
    t->delimiter = best.delimiter;
    t->wide_gaps = best.wide_gaps;
    for (size_t ahead = 0; ahead < best.ahead; ahead++) {
        const char *line = table_peek(t, ahead)->bytes;
        if (line[strspn(line, " \t,;|-=_")])
            text_add(&above[(*above_count)++], line);
        t->rows_lost +=
            best.score && table_split(t, ahead, 0) && is_row_of_numbers(t);
    }
    table_consume(t, best.ahead);
    size_t width = table_split(t, 0, best.skip) ? t->row.count : 0;
    t->indent = t->delimiter == ' ' && numbers_after(t, 0, width) == width + 1;
    table_consume(t, table_split(t, 0, best.skip));
    if (t->rows_lost)
        table_note(t, "this line is taken for the header, so the numbers above "
                      "it were not read");
    return best.score > 0;
}

static bool can_read(const table *t, heading h)
{
    return h.column >= 0 && h.unit && t->place[h.column] < 0;
}

/* Whether a heading that cannot be read may be ignored: P/Pc, or Psat (Antoine)
 * beside Psat. */
static bool may_pass_over(const table *t, heading h, const char *written)
{
    return h.column < 0 || (size_t)h.column >= t->first_spare ||
           (h.loose && t->place[h.column] >= 0 && !t->loose[h.column]) ||
           (t->has_working &&
            (t->place[h.column] >= 0 || strstr(written, "(l,") ||
             strstr(written, "(v,") ||
             (!strstr(written, " (") && !strchr(written, '['))));
}

static bool read_header(table *t, failure *why)
{
    if (t->row.count == MOST_CELLS)
        return failure_set(why, FAILURE_BAD_INPUT,
                           "a table may have at most %d columns",
                           MOST_CELLS - 1);
    t->width = t->row.count + t->indent;
    t->header = t->row;
    t->header.cells = (text){0};
    text_add_bytes(&t->header.cells, t->row.cells.bytes, t->row.cells.length);
    for (int loose = 0; loose < 2; loose++) {
        for (size_t k = 0; k < t->row.count; k++) {
            heading h = table_understand(t, table_cell(t, k));
            if (h.loose == loose && can_read(t, h)) {
                t->place[h.column] = (int)(k + t->indent);
                t->unit[h.column] = h.unit;
                t->bare[h.column] = h.bare;
                t->loose[h.column] = h.loose;
            }
        }
    }
    for (size_t k = 0; k < t->row.count; k++) {
        heading h = table_understand(t, table_cell(t, k));
        if (!*table_cell(t, k) ||
            (h.column >= 0 && t->place[h.column] == (int)(k + t->indent)))
            continue;
        if (may_pass_over(t, h, table_cell(t, k))) {
            if (h.unit && h.column >= (int)t->first_spare)
                t->place[h.column] = -1; /* it is there twice */
            table_pass_over(t, table_cell(t, k));
            continue;
        }
        const column *c = &t->columns[h.column];
        if (!h.unit && c->dimension == PURE_NUMBER)
            return failure_set(
                why, FAILURE_BAD_INPUT,
                "the heading \"%.80s\" is not understood; try just %.*s",
                table_cell(t, k), name_length(c), c->names);
        if (!h.unit)
            return failure_set(
                why, FAILURE_BAD_INPUT,
                "the heading \"%.80s\" has an unknown unit; try %.*s (%s)",
                table_cell(t, k), name_length(c), c->names,
                unit_usual(c->dimension)->name);
        return failure_set(why, FAILURE_BAD_INPUT,
                           "two columns give %.*s; remove or rename one",
                           name_length(c), c->names);
    }
    return true;
}

static bool has_required_columns(const table *t, failure *why)
{
    for (size_t i = 0; i < t->column_count; i++)
        if (t->columns[i].required && t->place[i] < 0)
            return failure_set(why, FAILURE_BAD_INPUT,
                               "the header has no column for %.*s%s%.200s",
                               name_length(&t->columns[i]), t->columns[i].names,
                               t->unread.length
                                   ? "; these headings were not understood: "
                                   : "",
                               text_string(&t->unread));
    return true;
}

/* T1, T_in, "Bath temp" or "Outlet (°C)". */
static bool suggests_temperature(const char *heading)
{
    const char *bracket = strpbrk(heading, "([/");
    return (*heading == 'T' && !islower((unsigned char)heading[1]) &&
            !name_contains(heading, "time")) ||
           (name_contains(heading, "temp") &&
            !name_contains(heading, "attempt")) ||
           (bracket && unit_named(TEMPERATURE, bracket));
}

/* A t with no unit is a temperature in some tables, and a time in others. */
static bool check_small_t(table *t, failure *why)
{
    for (size_t i = 0; i < t->column_count; i++) {
        if (t->place[i] < 0 || !t->bare[i] || t->unit_place[i] >= 0 ||
            t->columns[i].dimension != TEMPERATURE ||
            strcmp(table_heading(t, (size_t)t->place[i]), "t") != 0)
            continue;
        for (size_t k = 0; k < t->width; k++) {
            const char *other = table_heading(t, k);
            if (table_understand(t, other).column < 0 &&
                suggests_temperature(other))
                return failure_set(
                    why, FAILURE_BAD_INPUT,
                    "is \"t\" the temperature, or a time beside \"%.80s\"? "
                    "Head the temperature T, with its unit",
                    other);
        }
        table_note(
            t,
            "the column \"t\" is read as the temperature, and not as a time");
    }
    return true;
}

/* A cell such as 0,25 shows that 1,013 nearby is not a thousand. */
static void find_decimal_mark(table *t)
{
    bool shown_by_a_cell[3] = {0};
    for (size_t ahead = 0; table_peek(t, ahead); ahead++) {
        if (!table_split(t, ahead, 0))
            continue;
        for (size_t i = 0; i < t->column_count; i++) {
            numeral n;
            if (!t->columns[i].is_text &&
                numeral_read(table_text(t, (int)i), MARK_UNKNOWN, &n))
                shown_by_a_cell[n.shows] = true;
        }
    }
    if (shown_by_a_cell[MARK_COMMA] && !shown_by_a_cell[MARK_POINT])
        t->mark = MARK_COMMA;
}

static bool start(table *t, text *above, size_t *above_count, failure *why)
{
    bool found = find_header(t, above, above_count);
    if (!found && t->in.failed) {
        *why = t->read_error;
        return false;
    }
    if (!found) {
        text names = {0};
        for (size_t i = 0; i < t->first_spare && i < NAMES_SUGGESTED; i++)
            text_addf(&names, "%s%.*s", i ? "," : "",
                      name_length(&t->columns[i]), t->columns[i].names);
        failure_set(why, FAILURE_BAD_INPUT,
                    "%s:1: found no header; the table needs a line of column "
                    "names such as %s",
                    t->in.name, text_string(&names));
        text_free(&names);
        return false;
    }
    if (!read_header(t, why) ||
        !table_find_units(t, above, *above_count, why) ||
        !has_required_columns(t, why) || !check_small_t(t, why))
        return table_blame(t, why);
    find_decimal_mark(t);
    return true;
}

bool table_start(table *t, failure *why)
{
    text above[MOST_TITLE_LINES] = {{0}};
    size_t count = 0;
    bool ok = start(t, above, &count, why);
    for (size_t k = 0; k < count; k++)
        text_free(&above[k]);
    return ok;
}
