/* What a printed table has besides its data: totals, footnotes, and the marks
 * that point to them. */
#include <ctype.h>
#include <stdlib.h>
#include <strings.h>

#include "support/memory.h"
#include "support/names.h"
#include "support/words.h"
#include "table/internal.h"

/* A line of fewer words than a sentence may be a row with names in it. */
enum { MOST_FOOTNOTE_LINES = 40, LEAST_SENTENCE = 3 };

static bool is_numeric(const table *t, size_t i)
{
    return t->place[i] >= 0 && !t->columns[i].is_text;
}

static bool has_numbers(const table *t)
{
    for (size_t i = 0; i < t->column_count; i++)
        if (is_numeric(t, i))
            return true;
    return false;
}

/* With `or_begins`, "Total (5 fluids)" will do. */
static bool says_one_of(const char *cell, const char *words, bool or_begins)
{
    cell += strspn(cell, "*_");
    while (*words) {
        size_t length = strcspn(words, "|");
        if (strncasecmp(cell, words, length) == 0 &&
            (!cell[length + strspn(cell + length, ":*_= ")] ||
             (or_begins && strchr(" :(", cell[length]))))
            return true;
        words += length + (words[length] == '|');
    }
    return false;
}

/* In a column that is not read, "Average" may be the name of a case. */
static bool is_total(const table *t)
{
    static const char
        totals[] =
            "total|totals|subtotal|sub-total|sub total|grand total|sum|Σ|∑",
        summaries[] = "average|avg|avg.|mean|weighted|median|min|max|minimum|"
                      "maximum|count|std|stdev|standard deviation|overall";
    size_t first = 0;
    while (first + 1 < t->row.count && !*table_cell(t, first))
        first++;
    for (size_t i = 0; i < t->column_count; i++) {
        const char *cell = table_text(t, (int)i);
        bool may_be_word = (unsigned char)*cell > '9' || *cell == '*';
        if (may_be_word && (is_numeric(t, i) || t->columns[i].required) &&
            (says_one_of(cell, totals, true) ||
             says_one_of(cell, summaries, true)))
            return true;
    }
    return !isdigit((unsigned char)*table_cell(t, first)) &&
           says_one_of(table_cell(t, first), totals, false);
}

static bool is_prose(const table *t, const char *line)
{
    size_t words = 0, numeric = 0, readable = 0;
    line += strspn(line, " \t\",;|");
    bool marked =
        heading_footnote_length(line) ||
        says_one_of(line, "note|notes|source|sources|ref|ref.", true) ||
        (islower((unsigned char)line[*line == '(']) && line[1] &&
         strchr(" )", line[1 + (*line == '(')]));
    for (const char *s = line; *s; s++)
        words += isalpha((unsigned char)s[0]) && isalpha((unsigned char)s[1]) &&
                 !isalpha((unsigned char)s[2]);
    if (!marked && words < LEAST_SENTENCE)
        return false;
    for (size_t i = 0; i < t->column_count; i++) {
        quantity q;
        numeric += is_numeric(t, i);
        readable += is_numeric(t, i) &&
                    quantity_read_as(table_text(t, (int)i), t->unit[i], t->mark,
                                     &q, &(failure){0});
    }
    return readable == 0 ||
           ((marked || t->delimiter == ' ') && 2 * readable < numeric);
}

/* Words among the rows may say that the rows after them mean something else, so
 * only those at the foot are passed over. This leaves the row as it was. */
static bool is_at_foot(table *t)
{
    bool at_foot = true;
    for (size_t ahead = 1; at_foot && table_peek(t, ahead); ahead++) {
        const char *line = table_peek(t, ahead)->bytes;
        bool split = table_split(t, ahead, 0);
        at_foot = ahead < MOST_FOOTNOTE_LINES &&
                  (*line == '#' ||
                   (split && (!table_filled_width(t) || is_total(t))) ||
                   is_prose(t, line));
    }
    table_split(t, 0, 0);
    return at_foot;
}

const char *table_aside(table *t)
{
    if (!has_numbers(t))
        return NULL;
    if (is_total(t))
        return "a summary of the other rows";
    return is_prose(t, table_peek(t, 0)->bytes) && is_at_foot(t) ? "a footnote"
                                                                 : NULL;
}

/* A fluid's name may end in one raised letter or dagger, but * is its own. */
static void drop_mark_of_name(char *name)
{
    for (char *s = name + 1; *s; s++) {
        size_t length = heading_footnote_length(s);
        if (length && *s != '*' && !s[length]) {
            *s = '\0';
            return;
        }
    }
}

/* 1.5 ± 0.2ᵃ becomes 1.5. */
static void drop_marks_of_number(char *cell, decimal_mark mark)
{
    static const char first_bytes_of_marks[] = "*\xC2\xCA\xCB\xE1\xE2";
    numeral n, error;
    if (!strpbrk(cell, first_bytes_of_marks) || !numeral_read(cell, mark, &n))
        return;
    char *end = cell + (n.end - cell);
    const char *rest = end + strspn(end, " ");
    if (string_starts_with(rest, "±") && !strpbrk(rest, "%eE")) {
        rest += strlen("±");
        if (numeral_read(rest + strspn(rest, " "), mark, &error))
            memmove(end, error.end, strlen(error.end) + 1);
    }
    rest = end + strspn(end, " ");
    while (heading_footnote_length(rest))
        rest += heading_footnote_length(rest);
    if (!*rest)
        *end = '\0';
}

void table_drop_marks(table *t)
{
    for (size_t i = 0; i < t->column_count; i++) {
        if (!*table_text(t, (int)i))
            continue;
        char *cell = t->row.cells.bytes + t->row.start[t->place[i]];
        if (!t->columns[i].is_text)
            drop_marks_of_number(cell, t->mark);
        else if (has_numbers(t))
            drop_mark_of_name(cell);
    }
}
