/* Reads the file into a table of numbers, noting how finely each column is
 * printed. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/memory.h"
#include "support/number.h"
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
    if (c->count == 0 || (c->most_figures < 2 && c->least_place >= 1))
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
        bool ok = got == TABLE_ROW;
        for (int c = 0; c < r->column_count && ok; c++)
            ok = read_entry(&r->columns[c], t, &row->entries[c], why);
        ok = ok && has_state(r, row, why);
        if (ok)
            other_columns_look(r, t, row);
        else if (got == TABLE_ROW)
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

static void find_columns(results *r, const table *t, const results_headings *h)
{
    r->columns = memory_zeroed(h->count, sizeof *r->columns);
    for (int i = 0; i < (int)h->count; i++) {
        if (!table_has(t, i))
            continue;
        const unit *u = table_unit(t, i);
        const char *names = h->column[i].names;
        results_column *c = &r->columns[r->column_count++];
        *c = (results_column){.place = (size_t)table_place(t, i),
                              .named = h->line[i],
                              .any_phase = h->any_phase[i],
                              .unit = u ? u : unit_usual(h->line[i]->dimension),
                              .bare = !u};
        snprintf(c->name, sizeof c->name, "%.*s", (int)strcspn(names, "|"),
                 names);
    }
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
                    "names such as Z_vapour, "
                    "V_liquid or Psat, as `eoslab steps --csv` lists them");
    else if (!any)
        failure_set(why, FAILURE_BAD_INPUT,
                    "the table needs a column P, or give -P");
    else
        return true;
    return failure_set(why, why->kind, "%s: %s%s%.200s", name, why->message,
                       *r->unread ? ". These headings mean nothing here: " : "",
                       r->unread);
}

bool results_read(results *r, const problem *p, const lines *in, failure *why)
{
    *r = (results){.problem = *p, .given_T = p->T, .given_P = p->P};
    problem_choose_state(&r->problem);
    r->sheet = sheet_open(&r->problem);
    r->attempt = attempt_open(r->sheet);
    results_headings *h = results_headings_of(r->sheet);
    table *t = table_with_working(in, h->column, h->count, why);
    if (t)
        find_columns(r, t, h);
    bool ok = t && read_rows(r, t, why) && can_be_marked(r, in->name, why);
    if (t)
        table_take_notes(t, &r->notes);
    table_close(t);
    results_headings_free(h);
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
