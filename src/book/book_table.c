/* A table that is too wide has its words wrapped; if it is still too wide, it
 * is set in parts, each of which repeats the first column. */
#include <stdlib.h>
#include <string.h>

#include "book/book_page.h"
#include "support/display.h"

enum { MOST_COLUMNS = 24, GAP = 2, NARROWEST_PROSE = 14 };

typedef struct table {
    const block *rows, *end;
    const char *sides; /* l or r for each column */
    bool ascii;
    int count, width[MOST_COLUMNS], least[MOST_COLUMNS];
    int part[MOST_COLUMNS], part_count; /* the columns being set */
} table;

/* With its ties still marked. The caller frees it. */
static char *cell_of(const table *t, const block *row, int column)
{
    const char *s = row->text;
    for (int i = 0; i < column && *s; i++) {
        s += strcspn(s, "\t");
        s += *s != '\0';
    }
    char *marked = text_format("%.*s", (int)strcspn(s, "\t"), s);
    text cell = {0}, inks = {0};
    book_add_text(&cell, &inks, marked, t->ascii);
    for (size_t i = 0; i < inks.length; i++)
        if (inks.bytes[i] & IS_TIE)
            cell.bytes[i] = MARK_TIE;
    text_free(&inks);
    while (cell.length && cell.bytes[cell.length - 1] == ' ')
        cell.bytes[--cell.length] = '\0';
    free(marked);
    return text_take(&cell);
}

static int larger(int a, int b)
{
    return a > b ? a : b;
}

/* A short cell, such as a number, is never wrapped. */
static void measure(table *t, int column, int most)
{
    for (const block *row = t->rows; row < t->end; row++) {
        char *cell = cell_of(t, row, column);
        int width = display_columns(cell),
            least = width < NARROWEST_PROSE ? width : NARROWEST_PROSE;
        for (const char *s = cell; *s; s += strspn(s, " ")) {
            least = larger(least, display_width(s, strcspn(s, " ")));
            s += strcspn(s, " ");
        }
        t->width[column] = larger(t->width[column], width);
        t->least[column] =
            larger(t->least[column], least < most ? least : most);
        free(cell);
    }
}

static int total(const table *t, const int *widths)
{
    int sum = -GAP;
    for (int i = 0; i < t->part_count; i++)
        sum += widths[t->part[i]] + GAP;
    return sum;
}

/* Takes the excess from the widest columns that can spare it. */
static void narrow(const table *t, int *widths, int columns)
{
    for (int excess = total(t, widths) - columns; excess > 0; excess--) {
        int *widest = NULL;
        for (const int *c = t->part; c < t->part + t->part_count; c++)
            if (widths[*c] > t->least[*c] && (!widest || widths[*c] > *widest))
                widest = &widths[*c];
        if (widest)
            --*widest;
    }
}

static void add_row(page *p, const table *t, const block *row,
                    const int *widths)
{
    char *cells[MOST_COLUMNS];
    size_t used[MOST_COLUMNS] = {0};
    int count = t->part_count;
    for (int i = 0; i < count; i++)
        cells[i] = cell_of(t, row, t->part[i]);
    for (bool more = true; more;) {
        text line = {0};
        int owed = 0; /* spaces, written only if something follows them */
        more = false;
        for (int i = 0; i < count; i++) {
            const char *s = cells[i] + used[i];
            int width = widths[t->part[i]];
            size_t bytes = display_line(s, width);
            int spare = width - display_width(s, bytes);
            bool right = t->sides[t->part[i]] == 'r';
            if (bytes) {
                text_addf(&line, "%*s%.*s", owed + (right ? spare : 0), "",
                          (int)bytes, s);
                owed = GAP + (right ? 0 : spare);
            } else {
                owed += width + GAP;
            }
            used[i] += bytes + strspn(s + bytes, " ");
            more |= cells[i][used[i]] != '\0';
        }
        for (size_t i = 0; i < line.length; i++)
            if (line.bytes[i] == MARK_TIE)
                line.bytes[i] = ' ';
        page_add_row(p, INK_PLAIN, text_string(&line));
        text_free(&line);
    }
    for (int i = 0; i < count; i++)
        free(cells[i]);
}

static void add_part(page *p, const table *t)
{
    int widths[MOST_COLUMNS];
    text rule = {0};
    memcpy(widths, t->width, sizeof widths);
    narrow(t, widths, p->columns);
    for (int i = total(t, widths); i > 0; i--)
        text_add(&rule, "─");
    for (const block *row = t->rows; row < t->end; row++) {
        if (row->kind == BLOCK_RULE)
            page_add_row(p, INK_FAINT, text_string(&rule));
        else if (row->kind == BLOCK_ROW)
            add_row(p, t, row, widths);
    }
    text_free(&rule);
}

void book_table_set(page *p, const block *start)
{
    table t = {start + 1, start + 1, start->lead, p->ascii,
               .count = (int)strnlen(start->lead, MOST_COLUMNS)};
    while (t.end->kind == BLOCK_ROW || t.end->kind == BLOCK_RULE ||
           t.end->kind == BLOCK_TERM)
        t.end++;
    for (int c = 0; c < t.count; c++)
        measure(&t, c, (p->columns - GAP) / 2);
    int next = 1;
    do {
        if (next > 1)
            page_add_row(p, INK_PLAIN, "");
        for (t.part_count = 1; next < t.count; next++) {
            t.part[t.part_count++] = next;
            if (t.part_count > 2 && total(&t, t.least) > p->columns) {
                t.part_count--;
                break;
            }
        }
        add_part(p, &t);
    } while (next < t.count);
}
