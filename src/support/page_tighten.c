/* Fitting tables to a narrow page, by closing the gaps between columns. */
#include <stdlib.h>
#include <string.h>

#include "support/display.h"
#include "support/page.h"

enum { LEAST_GAP = 2 };

static int widest_of(const page_line *first, const page_line *end)
{
    int widest = 0;
    for (const page_line *row = first; row < end; row++) {
        int width = display_columns(row->text);
        widest = width > widest ? width : widest;
    }
    return widest;
}

static bool is_blank(const page_line *first, const page_line *end, int column)
{
    for (const page_line *row = first; row < end; row++) {
        char c = row->text[display_fit(row->text, column)];
        if (c && c != ' ')
            return false;
    }
    return true;
}

/* The last column of the widest gap that can spare one, or -1. */
static int spare_column(const page_line *first, const page_line *end, int width)
{
    int best = -1, best_gap = LEAST_GAP;
    for (int column = 0, gap = LEAST_GAP; column < width; column++) {
        gap = is_blank(first, end, column) ? gap + 1 : 0;
        if (gap > best_gap) {
            best_gap = gap;
            best = column;
        }
    }
    return best;
}

static void tighten(page_line *first, const page_line *end, int columns)
{
    for (int width = widest_of(first, end); width > columns; width--) {
        int column = spare_column(first, end, width);
        if (column < 0)
            return;
        for (page_line *row = first; row < end; row++) {
            char *at = row->text + display_fit(row->text, column);
            memmove(at, at + (*at != '\0'), strlen(at));
        }
    }
}

/* A table's headings are faint, and the next one's begin another. */
void page_tighten_tables(page *p)
{
    for (size_t i = 0, end = 0; i < p->count; i = end) {
        const page_line *lines = p->lines;
        for (end = i + 1;
             end < p->count && lines[i].is_row && lines[end].is_row &&
             (lines[end].ink != INK_FAINT || lines[end - 1].ink == INK_FAINT);)
            end++;
        if (lines[i].is_row)
            tighten(p->lines + i, p->lines + end, p->columns);
    }
}
