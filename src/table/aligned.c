/* Tables whose columns are lined up with spaces. */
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
    while (s < end)
        place = display_next(&s) == '\t' ? place / 8 * 8 + 8 : place + 1;
    return place;
}

void row_split_at_spaces(row *r, const char *line, size_t skip, bool wide)
{
    const char *done = line;
    int place = 0;
    text_clear(&r->cells);
    r->count = 0;
    for (const char *s = line + skip;
         *(s += strspn(s, " \t")) && r->count < MOST_CELLS; s = done) {
        const char *end = wide ? s : end_of_word(s);
        while (wide && *end && !is_wide_gap(end))
            end++;
        r->from[r->count] = advance(place, done, s);
        r->to[r->count] = place = advance(r->from[r->count], s, end);
        row_add_cell(r, s, (size_t)(end - s));
        done = end;
    }
}

/* The heading that a cell is plainly under, or -1. */
static int heading_over(const row *header, int from, int to)
{
    int nearest = -1, least = 1 << 20, next_least = least;
    for (size_t k = 0; k < header->count; k++) {
        int gap = from >= header->to[k]   ? from - header->to[k] + 1
                  : header->from[k] >= to ? header->from[k] - to + 1
                                          : 0;
        next_least = gap < least ? least : gap < next_least ? gap : next_least;
        nearest = gap < least ? (int)k : nearest;
        least = gap < least ? gap : least;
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
        start[(size_t)(last = place) + t->indent] = r->start[k];
    }
    text_add_bytes(&r->cells, "", 1);
    memcpy(r->start, start, t->width * sizeof *start);
    r->count = t->width;
    return true;
}

void table_split_aligned(table *t, const char *line, size_t skip)
{
    row *r = &t->row;
    row_split_at_spaces(r, line, skip, t->wide_gaps || t->width);
    if (!t->width || r->count == t->width || !r->count)
        return;
    bool lined_up = r->count > 1 || r->from[0] > 1, has_words = false;
    for (size_t k = 0; k < r->count;
         k++) /* as "carbon dioxide" or "25 C" has */
        has_words |=
            strchr(table_cell(t, k), ' ') &&
            !strchr("0123456789.+-", strrchr(table_cell(t, k), ' ')[1]);
    if (lined_up && has_words && r->count < t->width && spread(t))
        return;
    row_split_at_spaces(r, line, skip, false);
    r->unclear = lined_up && r->count < t->width && !spread(t);
}
