/* Tables whose columns are lined up with spaces. */
#include <limits.h>
#include <stdlib.h>

#include "support/display.h"
#include "table/internal.h"

static bool is_wide_gap(const char *s)
{
    return *s == '\t' || (*s == ' ' && (s[1] == ' ' || s[1] == '\t'));
}

/* A unit in brackets stays with its heading. */
static const char *end_of_word(const char *s)
{
    const char *end = s;
    for (int depth = 0; *end; end++) {
        const char *next = end + strspn(end, " \t");
        bool unit_follows = *next && strchr("([", *next) && !is_wide_gap(end) &&
                            !strchr(")]0123456789", end[-(end > s)]);
        if (next > end && depth <= 0 && !unit_follows)
            break;
        depth += (*end == '(' || *end == '[') - (*end == ')' || *end == ']');
    }
    return end;
}

static int advance(int place, const char *s, const char *end)
{
    enum { TAB = 8 };
    while (s < end) {
        bool is_tab = display_next(&s) == '\t';
        place += is_tab ? TAB - place % TAB : 1;
    }
    return place;
}

static const char *next_wide_gap(const char *s)
{
    while (*s && !is_wide_gap(s))
        s++;
    return s;
}

void table_row_split_at_spaces(row *r, const char *line, size_t skip, bool wide)
{
    const char *done = line;
    int place = 0;
    text_clear(&r->cells);
    r->count = 0;
    const char *s = line + skip + strspn(line + skip, " \t");
    while (*s && r->count < MOST_CELLS) {
        const char *end = wide ? next_wide_gap(s) : end_of_word(s);
        r->from[r->count] = advance(place, done, s);
        place = advance(r->from[r->count], s, end);
        r->to[r->count] = place;
        table_row_add_cell(r, s, (size_t)(end - s));
        done = end;
        s = end + strspn(end, " \t");
    }
}

/* 0 if the cell overlaps the heading. */
static int gap_to_heading(const row *header, size_t k, int from, int to)
{
    if (from >= header->to[k])
        return from - header->to[k] + 1;
    return header->from[k] >= to ? header->from[k] - to + 1 : 0;
}

/* The heading that a cell is plainly under, being less than half as far from it
 * as from any other; or -1. */
static int heading_over(const row *header, int from, int to)
{
    int nearest = -1, least = INT_MAX / 2, next_least = least;
    for (size_t k = 0; k < header->count; k++) {
        int gap = gap_to_heading(header, k, from, to);
        if (gap < least) {
            next_least = least;
            least = gap;
            nearest = (int)k;
        } else if (gap < next_least) {
            next_least = gap;
        }
    }
    return 2 * least < next_least ? nearest : -1;
}

/* Leaves gaps in a short row where no cell stands under a heading. */
static bool spread(table *t)
{
    row *r = &t->row;
    size_t start[MOST_CELLS];
    int last = -1;
    for (size_t k = 0; k < t->width; k++)
        start[k] = k < t->indent ? r->start[0] : r->cells.length;
    for (size_t k = t->indent; k < r->count; k++) {
        int place = heading_over(&t->header, r->from[k], r->to[k]);
        if (place <= last)
            return false;
        start[(size_t)place + t->indent] = r->start[k];
        last = place;
    }
    text_add_bytes(&r->cells, "", 1);
    memcpy(r->start, start, t->width * sizeof *start);
    r->count = t->width;
    return true;
}

/* Whether a space in some cell is part of it, as in "carbon dioxide" or "25 C".
 */
static bool has_words(const table *t)
{
    for (size_t k = 0; k < t->row.count; k++) {
        const char *space = strrchr(table_cell(t, k), ' ');
        if (space && !strchr("0123456789.+-", space[1]))
            return true;
    }
    return false;
}

bool table_has_two_numbers_in_a_cell(const table *t)
{
    for (size_t k = 0; k < t->row.count; k++) {
        const char *cell = table_cell(t, k), *space = strchr(cell, ' ');
        numeral whole, second;
        if (space && numeral_read(space + 1, MARK_UNKNOWN, &second) &&
            numeral_read(cell, MARK_UNKNOWN, &whole) && whole.end == space)
            return true;
    }
    return false;
}

void table_split_aligned(table *t, const char *line, size_t skip)
{
    row *r = &t->row;
    table_row_split_at_spaces(r, line, skip, t->wide_gaps || t->width);
    if (!t->width || !r->count ||
        (r->count == t->width && !table_has_two_numbers_in_a_cell(t)))
        return;
    bool lined_up = r->count > 1 || r->from[0] > 1;
    if (lined_up && has_words(t) && r->count < t->width && spread(t))
        return;
    table_row_split_at_spaces(r, line, skip, false);
    r->unclear = lined_up && r->count < t->width && !spread(t);
}
