#include "tablecheck/other_columns.h"

#include "support/memory.h"
#include "tablecheck/cell.h"
#include "tutor/tolerance.h"

static bool is_read(const results *r, size_t place)
{
    for (int c = 0; c < r->column_count; c++)
        if (r->columns[c].place == place)
            return true;
    return false;
}

static int column_repeated(const results *r, const table *t, heading h)
{
    for (int c = 0; c < r->column_count && h.column >= 0 && h.unit; c++)
        if (table_place(t, h.column) == (int)r->columns[c].place)
            return c;
    return NO_COLUMN;
}

void other_columns_find(results *r, const table *t)
{
    r->others = memory_zeroed(table_width(t) + 1, sizeof *r->others);
    for (size_t place = 0; place < table_width(t); place++) {
        if (is_read(r, place) || (int)place == r->component_place ||
            table_holds_units(t, place))
            continue;
        const char *written = table_heading(t, place);
        heading h = table_understand(t, written);
        r->others[r->other_count++] = (other_column){
            .heading = *written ? memory_copy_string(written)
                                : text_format("column %zu", place + 1),
            .is_headed = *written,
            .place = place,
            .repeats = column_repeated(r, t, h),
            .unit = h.unit};
    }
}

static bool agrees(const cell_number *n, const results_column *first,
                   const results_entry *e)
{
    double rounding =
        n->last_place * n->value.unit->scale + results_last_place(first, e);
    return fabs(n->value.si - e->si) <=
           rounding / 2 + USUAL_TOLERANCE * fabs(e->si);
}

void other_columns_look(results *r, const table *t, const results_row *row)
{
    for (other_column *c = r->others; c < r->others + r->other_count; c++) {
        const char *cell = table_cell(t, c->place);
        numeral n;
        cell_number read;
        if (!cell_starts_with_number(cell, table_mark(t), &n))
            continue;
        c->has_fractions |= n.decimals > 0 || n.value != floor(n.value);
        c->skips |=
            c->numbers ? n.value != c->last + 1 : n.value != 0 && n.value != 1;
        c->last = n.value;
        c->numbers++;
        c->differs |=
            c->repeats == NO_COLUMN ||
            !cell_read(cell, c->unit, table_mark(t), &read, &(failure){0}) ||
            !agrees(&read, &r->columns[c->repeats], &row->entries[c->repeats]);
    }
}

/* A frame's index has no heading, and may skip the rows that were dropped. */
static bool numbers_the_rows(const results *r, const other_column *c)
{
    for (int k = 0; k < r->column_count; k++)
        if (r->columns[k].place < c->place)
            return false;
    if (c->has_fractions)
        return false;
    return (!c->is_headed && c->place == 0) ||
           (!c->skips && c->numbers == r->count);
}

bool other_column_is_unmarked(const results *r, const other_column *c)
{
    return c->differs && !numbers_the_rows(r, c);
}
