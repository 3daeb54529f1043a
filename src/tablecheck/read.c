/* Reads the file into a table of numbers, noting how finely each column is
 * printed. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "support/memory.h"
#include "support/number.h"
#include "tablecheck/columns.h"

enum { MOST_RESULT_ROWS = 50000 };

/* What programs and spreadsheets write where they have no number. */
static bool is_blank(const char *s)
{
    static const char *const words[] = {
        "",         "nan",       "na",       "n/a",      "<na>", "inf",
        "infinity", "—",         "–",        "none",     "null", "[]",
        "nan+nani", "<missing>", "nan(ind)", "undefined"};
    s += strspn(s, "+-");
    for (size_t i = 0; i < COUNT_OF(words); i++)
        if (strcasecmp(s, words[i]) == 0)
            return true;
    return *s == '#' || strncmp(s, "Err:", 4) == 0;
}

/* Cuts 0.8+0i, (0.8+0j) or np.float64(0.8) down to its real part. */
static char *real_part(char *s, decimal_mark mark, bool *is_complex)
{
    numeral real, imaginary;
    char *open = strchr(s, '('), *last = s + strlen(s) - 1;
    if (open && *last == ')' && (open == s || strncmp(s, "np.", 3) == 0)) {
        *last = '\0';
        s = open + 1;
    }
    if (!numeral_read(s, mark, &real))
        return s;
    const char *sign = real.end + strspn(real.end, " ");
    if (*sign && strchr("+-", *sign) &&
        numeral_read(sign + 1 + strspn(sign + 1, " "), mark, &imaginary) &&
        (strcmp(imaginary.end, "i") == 0 || strcmp(imaginary.end, "j") == 0)) {
        *is_complex = fabs(imaginary.value) > 1e-7 * fabs(real.value);
        s[real.end - s] = '\0';
    }
    return s;
}

static double last_place(const char *s, decimal_mark mark)
{
    numeral n;
    if (!numeral_read(s, mark, &n))
        return 0;
    return n.value != 0 ? number_last_place(n.value, n.figures)
                        : pow(10, -n.decimals);
}

static void note_printing(results_column *c, const char *s, decimal_mark mark)
{
    numeral n;
    if (!numeral_read(s, mark, &n))
        return;
    double place = last_place(s, mark);
    c->least_place = c->count++ ? fmin(c->least_place, place) : place;
    c->most_figures = n.figures > c->most_figures ? n.figures : c->most_figures;
    c->round_endings +=
        n.decimals == 0 || fmod(round(fabs(n.value) / place), 5) == 0;
}

static bool read_entry(results_column *c, const char *written,
                       decimal_mark mark, results_entry *e, failure *why)
{
    e->si = NAN;
    if (is_blank(written))
        return true;
    char *copy = memory_copy_string(written),
         *s = real_part(copy, mark, &e->is_complex);
    quantity q;
    bool ok = quantity_read_as(s, c->unit, mark, &q, why);
    if (ok) {
        e->si = q.si;
        e->has_unit = !q.bare;
        if (q.unit->scale == c->unit->scale)
            note_printing(c, s, mark);
        else
            e->own_place = last_place(s, mark) * q.unit->scale;
    }
    free(copy);
    return ok || failure_set(why, why->kind, "%s: %s", c->name, why->message);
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

static bool read_rows(results *r, table *t, const int *which, failure *why)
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
            ok = read_entry(&r->columns[c], table_text(t, which[c]),
                            table_mark(t), &row->entries[c], why);
        ok = ok && has_state(r, row, why);
        if (!ok && got == TABLE_ROW)
            table_blame(t, why);
        row->error = ok ? NULL : memory_copy_string(why->message);
    }
    return true;
}

static int column_named(const results *r, const char *name)
{
    for (int c = 0; c < r->column_count; c++)
        if (strcmp(r->columns[c].name, name) == 0)
            return c;
    return NO_COLUMN;
}

/* Sets which[c] to the table's number for each of our columns. */
static void find_columns(results *r, const table *t, const results_headings *h,
                         int *which)
{
    r->columns = memory_zeroed(h->count, sizeof *r->columns);
    for (int i = 0; i < (int)h->count; i++) {
        if (!table_has(t, i))
            continue;
        const unit *u = table_unit(t, i);
        const char *names = h->column[i].names;
        results_column *c = &r->columns[r->column_count];
        which[r->column_count++] = i;
        *c = (results_column){.named = h->line[i],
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
    int which[MOST_COLUMNS] = {0};
    *r = (results){.problem = *p, .given_T = p->T, .given_P = p->P};
    problem_choose_state(&r->problem);
    r->sheet = sheet_open(&r->problem);
    r->attempt = attempt_open(r->sheet);
    results_headings *h = results_headings_of(r->sheet);
    table *t = table_with_working(in, h->column, h->count, why);
    if (t)
        find_columns(r, t, h, which);
    bool ok =
        t && read_rows(r, t, which, why) && can_be_marked(r, in->name, why);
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
    free(r->rows);
    free(r->columns);
    free(r->unread);
    text_free(&r->notes);
    attempt_close(r->attempt);
    sheet_close(r->sheet);
}
