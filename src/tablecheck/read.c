/* Reads the file into a table of numbers, noting how finely each column is
 * printed. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/memory.h"
#include "support/names.h"
#include "support/number.h"
#include "table/printed.h"
#include "tablecheck/cell.h"
#include "tablecheck/columns.h"
#include "tablecheck/other_columns.h"

enum { MOST_RESULT_ROWS = 50000 };

static void note_printing(results_column *c, const cell_number *n)
{
    c->least_place =
        c->count++ ? fmin(c->least_place, n->last_place) : n->last_place;
    if (n->figures > c->most_figures)
        c->most_figures = n->figures;
    c->has_decimals |= n->decimals > 0;
    c->round_endings += n->ends_round;
}

static bool read_entry(results_column *c, const table *t, results_entry *e,
                       failure *why)
{
    cell_number n;
    if (!cell_read(table_cell(t, c->place), c->unit, table_mark(t), &n, why))
        return failure_set(why, why->kind, "%s: %s", c->name, why->message);
    e->si = n.value.si;
    e->is_complex = n.is_complex;
    e->has_unit = !n.value.bare;
    if (n.value.unit->scale != c->unit->scale)
        e->own_place = n.last_place * n.value.unit->scale;
    else if (!isnan(e->si))
        note_printing(c, &n);
    return true;
}

/* Programs drop final zeros, so it is judged from the whole column; and a
 * column of 1s or 0s is not rounded at all. */
double results_last_place(const results_column *c, const results_entry *e)
{
    double number = fabs(unit_from_si(c->unit, e->si));
    if (e->own_place > 0)
        return e->own_place;
    if (c->count == 0 || (c->most_figures < 2 && !c->has_decimals))
        return 0;
    double by_figures =
        number > 0 ? number_last_place(number, c->most_figures) : 0;
    return fmax(c->least_place, by_figures) * c->unit->scale;
}

static bool has_state(const results *r, const results_row *row, failure *why)
{
    return r->T == NO_COLUMN || !isnan(row->entries[r->T].si) ||
           failure_set(why, FAILURE_BAD_INPUT, "T: the cell is empty");
}

static results_row *new_row(results *r, long line)
{
    MEMORY_GROW(r->rows, r->count);
    r->rows[r->count] =
        (results_row){.line = line,
                      .entries = memory_zeroed((size_t)r->column_count,
                                               sizeof(results_entry))};
    for (int c = 0; c < r->column_count; c++)
        r->rows[r->count].entries[c].si = NAN;
    return &r->rows[r->count++];
}

/* The component that a cell names, by name, formula or number; or -1. */
static int component_in(const results *r, const table *t, size_t place)
{
    static const char *const headings[] = {"component", "comp", "species", "i",
                                           NULL};
    const eos_system *system = &r->problem.system;
    const char *cell = table_cell(t, place);
    for (size_t i = 0; i < system->n; i++) {
        const eos_fluid *f = &system->component[i].fluid;
        if (names_match(cell, f->name) ||
            (f->formula && strcmp(cell, f->formula) == 0))
            return (int)i;
    }
    char *end = NULL;
    long number = strtol(cell, &end, 10);
    return name_is_one_of(table_heading(t, place), headings) && !*end &&
                   number >= 1 && (size_t)number <= system->n
               ? (int)number - 1
               : -1;
}

static bool read_cells(results *r, const table *t, results_row *row,
                       failure *why)
{
    int i = r->component_place < 0
                ? 0
                : component_in(r, t, (size_t)r->component_place);
    if (i < 0)
        return failure_set(why, FAILURE_BAD_INPUT,
                           "\"%.40s\" is not a component of --mix",
                           table_cell(t, (size_t)r->component_place));
    for (int c = 0; c < r->column_count; c++) {
        results_column *column = &r->columns[c];
        if ((!column->is_of_one_row || column->named->at.i == (size_t)i) &&
            !read_entry(column, t, &row->entries[c], why))
            return false;
    }
    return true;
}

/* The rows for the components at one state become one row. */
static void merge_last_row(results *r)
{
    results_row *last = &r->rows[r->count - 1], *before = last - 1;
    for (int c = 0; c < r->column_count; c++) {
        double now = last->entries[c].si, was = before->entries[c].si;
        if (!isnan(now) && !isnan(was) &&
            (r->columns[c].is_of_one_row || now != was))
            return;
    }
    for (int c = 0; c < r->column_count; c++)
        if (!isnan(last->entries[c].si))
            before->entries[c] = last->entries[c];
    free(last->entries);
    r->count--;
}

static bool read_rows(results *r, table *t, failure *why)
{
    for (table_result got; (got = table_next(t, why)) != TABLE_END;) {
        if (got == TABLE_BROKEN)
            return false;
        if (r->count == MOST_RESULT_ROWS) {
            failure_set(
                why, FAILURE_BAD_INPUT,
                "there are over %d rows; a few dozen are enough to find a bug",
                MOST_RESULT_ROWS);
            return table_blame(t, why);
        }
        results_row *row = new_row(r, table_line(t));
        bool ok = got == TABLE_ROW && read_cells(r, t, row, why);
        if (ok)
            other_columns_look(r, t, row);
        if (ok && r->component_place >= 0 && r->count > 1 && !row[-1].error)
            merge_last_row(r);
        row = &r->rows[r->count - 1];
        ok = ok && has_state(r, row, why);
        if (!ok && got == TABLE_ROW)
            table_blame(t, why);
        row->error = ok ? NULL : memory_copy_string(why->message);
    }
    r->lines_passed_over = table_rows_lost(t);
    return true;
}

static int column_named(const results *r, const char *name)
{
    for (int c = 0; c < r->column_count; c++)
        if (strcmp(r->columns[c].name, name) == 0)
            return c;
    return NO_COLUMN;
}

static void add_column(results *r, const table *t, const results_headings *h,
                       int i, const sheet_line *line)
{
    const unit *u = table_unit(t, i);
    const char *name = line == h->line[i] ? h->column[i].names : line->name;
    MEMORY_GROW(r->columns, (size_t)r->column_count);
    results_column *c = &r->columns[r->column_count++];
    *c = (results_column){.place = (size_t)table_place(t, i),
                          .is_of_one_row =
                              h->by_component && line->row->subscripts == 1,
                          .named = line,
                          .any_phase = h->any_phase[i],
                          .unit = u ? u : unit_usual(line->dimension),
                          .bare = !u};
    snprintf(c->name, sizeof c->name, "%.*s", (int)strcspn(name, "|"), name);
}

static void find_columns(results *r, const table *t, const results_headings *h)
{
    for (int i = 0; i < (int)h->count; i++) {
        const sheet_line *line = h->line[i];
        if (!table_has(t, i))
            continue;
        bool is_for_each = h->by_component && line->row->subscripts == 1;
        if (!is_for_each && r->column_count < MOST_COLUMNS)
            add_column(r, t, h, i, line);
        for (size_t k = 0; is_for_each && k < r->problem.system.n &&
                           r->column_count < MOST_COLUMNS;
             k++)
            add_column(r, t, h, i,
                       sheet_line_at(r->sheet, line->row,
                                     (place){line->at.phase, k, 0}));
    }
    r->x = r->problem.system.n == 2 ? column_named(r, "x_1") : NO_COLUMN;
    if (r->x == NO_COLUMN && r->problem.system.n == 2)
        r->x = column_named(r, "x_2");
    r->T = column_named(r, "T");
    r->P = column_named(r, "P");
    r->V = column_named(r, "V");
    r->Psat = column_named(r, "Psat");
    if (r->T == NO_COLUMN && r->given_T == 0 && r->P != NO_COLUMN &&
        r->Psat == NO_COLUMN && (r->T = column_named(r, "Tsat")) != NO_COLUMN)
        r->Psat = r->P; /* a point of the same curve, whichever came first */
    r->unread = memory_copy_string(table_unread(t));
    other_columns_find(r, t);
}

static bool can_be_marked(const results *r, const char *name, failure *why)
{
    bool any = false;
    for (results_layout l = 0; l < LAYOUT_COUNT; l++)
        any |= results_may_be(r, l);
    if (r->T == NO_COLUMN && r->given_T == 0)
        failure_set(why, FAILURE_BAD_INPUT,
                    "the table needs a column T, or give -T%s",
                    r->V == NO_COLUMN
                        ? ""
                        : "; isotherms go one under another, as T, V and P");
    else if (r->count == 0)
        failure_set(why, FAILURE_BAD_INPUT,
                    "there are no rows under the header");
    else if (r->column_count <= (r->T != NO_COLUMN) + (r->P != NO_COLUMN) &&
             !any)
        failure_set(why, FAILURE_BAD_INPUT,
                    "no column is a result that can be marked; head them with "
                    "names such as Z_vapour, V_liquid or Psat, or say what "
                    "they are with --means NAME=QUANTITY");
    else if (!any)
        failure_set(why, FAILURE_BAD_INPUT,
                    "the table needs a column P, or give -P");
    else
        return true;
    return failure_set(why, why->kind, "%s: %s%s%.200s", name, why->message,
                       *r->unread ? ". These headings mean nothing here: " : "",
                       r->unread);
}

static table *open_table(const printed *source, const char *name,
                         const results_headings *h, failure *why)
{
    lines in;
    FILE *file = fmemopen(source->plain.bytes, source->plain.length, "rb");
    if (!file) {
        failure_set(why, FAILURE_BAD_INPUT, "%s cannot be read", name);
        return NULL;
    }
    lines_from_file(&in, file, name);
    return table_in_own_words(&in, h->column, h->count, results_heading_of, h,
                              why);
}

/* Going by the first row; -1 if the rows are not for components. */
static int find_component_place(const results *r, const printed *source,
                                results_headings *h)
{
    int found = -1;
    failure ignored;
    if (r->problem.system.n == 1)
        return found;
    h->by_component = true;
    table *t = open_table(source, "", h, &ignored);
    if (t && table_next(t, &ignored) == TABLE_ROW)
        for (size_t place = table_width(t); place-- > 0;)
            found = component_in(r, t, place) >= 0 ? (int)place : found;
    table_close(t);
    h->by_component = found >= 0;
    return found;
}

static bool uses_every_meaning(const table *t, const meanings *means,
                               failure *why)
{
    for (size_t k = 0; k < means->count; k++) {
        const meaning *m = &means->all[k];
        bool used = false;
        for (size_t place = 0; place < table_width(t); place++)
            used |= results_meaning_of(means, table_heading(t, place)) == m;
        if (!used)
            return failure_set(why, FAILURE_BAD_INPUT,
                               "--means: no column is headed \"%.80s\"",
                               m->name);
    }
    return true;
}

static bool read_table(results *r, const printed *source, const char *name,
                       const meanings *means, failure *why)
{
    results_headings *h = results_headings_of(r->sheet, means);
    r->component_place = find_component_place(r, source, h);
    table *t = open_table(source, name, h, why);
    if (t)
        find_columns(r, t, h);
    bool ok = t && uses_every_meaning(t, means, why) && read_rows(r, t, why) &&
              can_be_marked(r, name, why);
    if (t)
        table_take_notes(t, &r->notes);
    table_close(t);
    results_headings_free(h);
    return ok;
}

bool results_read(results *r, const problem *p, const char *means, lines *in,
                  failure *why)
{
    printed source;
    meanings own = {0};
    *r = (results){.problem = *p,
                   .given_T = p->T,
                   .given_P = p->P,
                   .given_z = {p->z[0], p->z[1]}};
    problem_choose_state(&r->problem);
    r->sheet = sheet_open(&r->problem);
    r->attempt = attempt_open(r->sheet);
    bool ok = printed_read(&source, in, why) &&
              meanings_read(&own, r->sheet, means, why) &&
              read_table(r, &source, in->name, &own, why);
    r->is_scaled = source.is_scaled;
    r->is_abridged = source.is_abridged;
    meanings_free(&own);
    text_free(&source.plain);
    return ok;
}

void results_reread(results *r, int column, const unit *u)
{
    results_column *c = &r->columns[column];
    for (results_row *row = r->rows; row < r->rows + r->count; row++) {
        results_entry *e = &row->entries[column];
        if (!e->has_unit && !isnan(e->si))
            e->si = unit_to_si(u, unit_from_si(c->unit, e->si));
    }
    c->unit = u;
}

void results_free(results *r)
{
    for (size_t i = 0; i < r->count; i++) {
        free(r->rows[i].error);
        free(r->rows[i].entries);
    }
    for (size_t k = 0; k < r->other_count; k++)
        free(r->others[k].heading);
    free(r->others);
    free(r->rows);
    free(r->columns);
    free(r->unread);
    text_free(&r->notes);
    attempt_close(r->attempt);
    sheet_close(r->sheet);
}
