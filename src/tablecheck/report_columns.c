/* Where no one slip gives a table, each column is held to the student's own
 * earlier ones. One that does not follow has a fault of its own, unless it
 * shares unprinted lines with an earlier one that does not. */
#include <stdlib.h>

#include "sheet/print.h"
#include "support/memory.h"
#include "support/number.h"
#include "tablecheck/own_values.h"
#include "tablecheck/report.h"

enum { MOST_FAULTS = 4, MOST_ASKED = 8 };

typedef struct inquiry {
    review *review;
    table_search *search;
    results *results;
    const bool *left;
    evidence sample;
    bool faulty[MOST_COLUMNS]; /* it does not follow, in some row */
    bool told[MOST_COLUMNS];
    bool blamed[MOST_ROWS]; /* for the faults told so far */
    bool wants_script;
} inquiry;

static bool is_faulty(const results *r, const results_row *row, int c)
{
    return entry_is_marked(r, row, c) && !own_value_follows(&row->entries[c]);
}

static void follow_rows(inquiry *q)
{
    results *r = q->results;
    for (size_t i = 0; i < r->count; i++) {
        if (!q->left[i])
            continue;
        own_values_follow(r, &r->rows[i], 0);
        for (int c = 0; c < r->column_count; c++)
            q->faulty[c] |= is_faulty(r, &r->rows[i], c);
    }
}

static bool is_Psat(const results *r, int c)
{
    return r->layout == AT_SATURATION &&
           r->columns[c].line == sheet_line_named(r->sheet, "Psat");
}

/* The roots at a pressure are worked before the search can judge it. */
static int next_faulty_column(const inquiry *q)
{
    const results *r = q->results;
    int first = NO_COLUMN;
    for (int c = 0; c < r->column_count; c++)
        if (q->faulty[c] && !q->told[c] &&
            (first == NO_COLUMN || is_Psat(r, first) ||
             (!is_Psat(r, c) && own_column_precedes(r, c, first))))
            first = c;
    return first;
}

static void add_to_list(text *list, const char *name, size_t place,
                        size_t count)
{
    text_addf(list, "%s%s",
              place == 0           ? ""
              : place + 1 == count ? " and "
                                   : ", ",
              name);
}

static void add_columns(text *out, const results *r, const bool *columns)
{
    size_t count = 0, place = 0;
    for (int c = 0; c < r->column_count; c++)
        count += columns[c];
    for (int c = 0; c < r->column_count; c++)
        if (columns[c])
            add_to_list(out, r->columns[c].name, place++, count);
}

/* "V_liquid does not follow from your own Z_liquid, in every row". */
static void add_fault(text *out, const inquiry *q, int c, const suspects *where)
{
    const results *r = q->results;
    bool *rows = memory_zeroed(r->count, sizeof *rows), all = r->count > 1;
    text inputs = {0};
    add_columns(&inputs, r, where->uses_column);
    text_addf(out, "%s %s%s in ", r->columns[c].name,
              inputs.length ? "does not follow from your own " : "is wrong",
              text_string(&inputs));
    for (size_t i = 0; i < r->count; i++) {
        rows[i] = q->left[i] && is_faulty(r, &r->rows[i], c);
        all &= rows[i];
    }
    if (all)
        text_add(out, "every row");
    else
        report_add_rows(out, r, rows);
    text_free(&inputs);
    free(rows);
}

/* A slip must give the column and its like, and spoil none that follows. */
static bool name_slip(inquiry *q, int c, const bool *alike,
                      const suspects *where)
{
    results *r = q->results;
    bool columns[MOST_COLUMNS] = {0};
    text scope = {0}, inputs = {0};
    evidence ev = q->sample;
    for (int k = 0; k < r->column_count; k++)
        columns[k] = alike[k] || (!q->faulty[k] && !is_Psat(r, k));
    ev.own_columns = columns;
    ev.at_fault = r->columns[c].line->row;
    const slip *found = search_slip(q->search, ev, 0);
    if (!found)
        return false;
    add_columns(&inputs, r, where->uses_column);
    text_addf(&scope, "your %s%s%s", r->columns[c].name,
              inputs.length ? " from your own " : "", text_string(&inputs));
    report_slip(q->review, r, found, scope.bytes);
    text_free(&scope);
    text_free(&inputs);
    return true;
}

/* What the bugs that fit would have in common. It narrows the suspects. */
static void tell_wrong_parameter(inquiry *q, int c, suspects *where)
{
    results *r = q->results;
    const sheet *s = r->sheet;
    hypothesis t;
    if (!search_wrong_parameter(r, &q->sample, &t) ||
        !where->row[t.scaled[0]->index])
        return;
    const sheet_row *shown = t.scaled[0];
    if (r->layout != ON_ISOTHERM)
        shown = sheet_row_of(s, shown == sheet_row_of(s, "a") ? "A" : "B");
    for (int k = 0; k < s->row_count; k++)
        where->row[k] &= row_uses(shown, s->rows[k]) ||
                         s->rows[k] == r->columns[c].line->row;
    text *out = &q->review->remark;
    text_add_sentence(
        out, "Your rows are what the right formulas give if %s is out by",
        shown->entry.name);
    if (isnan(t.factor[0]))
        text_add_sentence(out, "a factor that changes with T.");
    else
        text_add_sentence(out, "one factor, %s.",
                          number_rounded(t.factor[0], 4).digits);
    if (evidence_temperatures(&q->sample) == 1)
        text_add_sentence(out, "Rows at a second temperature would show "
                               "whether that changes with T.");
}

/* The line of that row for the column's phase. */
static const sheet_line *line_to_ask(const results *r, const sheet_row *row,
                                     int c)
{
    place at = r->columns[c].line->at;
    if (r->columns[c].line->row->phases == 1 && r->problem.system.n == 1)
        at.phase = VAPOUR;
    const sheet_line *line = sheet_line_at(r->sheet, row, at);
    return *line->name ? line : NULL;
}

static void ask_for_columns(inquiry *q, int c, const suspects *where)
{
    const results *r = q->results;
    review *v = q->review;
    const sheet_line *asked[MOST_ROWS];
    size_t count = 0;
    text list = {0};
    for (int k = 0; k < r->sheet->row_count; k++) {
        const sheet_row *row = r->sheet->rows[k];
        if (where->row[k] && row != r->columns[c].line->row &&
            line_to_ask(r, row, c))
            asked[count++] = line_to_ask(r, row, c);
    }
    if (!count)
        return;
    /* Those nearest to the column split the rest best. */
    size_t first = count > MOST_ASKED ? count - MOST_ASKED : 0;
    for (size_t k = first; k < count; k++)
        add_to_list(&list, asked[k]->name, k - first, count - first);
    text_add_sentence(
        &v->remark,
        "Several bugs could do that. To tell them apart, print %s too.",
        list.bytes);
    v->ask = v->ask ? v->ask : asked[count / 2];
    text_free(&list);
}

static bool has_other_suspects(const results *r, int c, const suspects *where)
{
    for (int k = 0; k < r->sheet->row_count; k++)
        if (where->row[k] && r->sheet->rows[k] != r->columns[c].line->row)
            return true;
    return false;
}

static bool has_own_inputs(const results *r, const suspects *where)
{
    for (int c = 0; c < r->column_count; c++)
        if (where->uses_column[c])
            return true;
    return false;
}

/* The formula, and those of the book's own steps in it. */
static void add_formula(text *out, sheet *s, const sheet_row *row)
{
    row_add_equation(out, s, row, NOTATION_UNICODE);
    for (int k = 0; k < row->input_count; k++) {
        const sheet_row *step = s->rows[row->inputs[k]];
        if (step->entry.role == LINE_FORMULA && !row_is_minor(step) &&
            !suspect_can_be_printed(step)) {
            text_add(out, ", with ");
            add_formula(out, s, step);
        }
    }
}

/* For a fault that is in the line itself. */
static void add_remedy(text *out, sheet *s, const sheet_row *row)
{
    if (row == sheet_row_of(s, "Z")) {
        text_add_sentence(
            out, "It is no root of the right cubic. Put it back into your own: "
                 "if that gives 0, a coefficient is wrong; if not, your "
                 "iteration stopped before it reached a root.");
    } else if (row->entry.role == LINE_FORMULA) {
        text_add_sentence(out, "It should be ");
        add_formula(out, s, row);
        text_add(out, ".");
    }
}

static void tell_where(inquiry *q, int c, suspects *where)
{
    results *r = q->results;
    review *v = q->review;
    text fault = {0};
    bool is_placed = !has_other_suspects(r, c, where);
    text *out =
        is_placed && has_own_inputs(r, where) ? &v->mistake : &v->remark;
    add_fault(&fault, q, c, where);
    text_add_sentence(out, "%s.", fault.bytes);
    if (is_placed) {
        add_remedy(out, r->sheet, r->columns[c].line->row);
        if (out == &v->remark && !r->columns[c].line->row->uses_P)
            text_add_sentence(out,
                              "Check too that your constants are the kit's.");
    } else {
        tell_wrong_parameter(q, c, where);
        ask_for_columns(q, c, where);
        q->wants_script = true;
    }
    for (int k = 0; k < r->sheet->row_count; k++)
        if (where->row[k])
            report_blame(v, r, r->sheet->rows[k]);
    text_free(&fault);
}

/* R goes into nearly every line, and a program may type it anew for each. */
static bool shares_a_blamed_row(inquiry *q, const suspects *where)
{
    const sheet *s = q->results->sheet;
    for (int k = 0; k < s->row_count; k++)
        if (where->hidden[k] && q->blamed[k] &&
            s->rows[k]->constant != GAS_CONSTANT &&
            (where->row[k] || s->rows[k]->entry.role == LINE_GIVEN))
            return true;
    return false;
}

/* Returns whether it told of a fault. */
static bool tell_column(inquiry *q, int c)
{
    results *r = q->results;
    bool alike[MOST_COLUMNS] = {0};
    suspects where;
    for (int k = 0; k < r->column_count; k++) {
        alike[k] = r->columns[k].line &&
                   r->columns[k].line->row == r->columns[c].line->row;
        q->told[k] |= alike[k];
    }
    suspects_find(r, &q->sample, c, &where);
    if (is_Psat(r, c) &&
        report_search(q->review, r, q->left, q->faulty, &where))
        return true;
    if (shares_a_blamed_row(q, &where))
        return false;
    if (!name_slip(q, c, alike, &where))
        tell_where(q, c, &where);
    for (int k = 0; k < r->sheet->row_count; k++)
        q->blamed[k] |= where.hidden[k];
    return true;
}

void report_columns(review *v, table_search *s, const bool *left)
{
    inquiry q = {.review = v,
                 .search = s,
                 .results = s->results,
                 .left = left,
                 .sample = evidence_of(s->results, left)};
    follow_rows(&q);
    for (int told = 0; told < MOST_FAULTS;) {
        int c = next_faulty_column(&q);
        if (c == NO_COLUMN)
            break;
        told += tell_column(&q, c);
    }
    if (q.wants_script)
        text_add_sentence(
            &v->remark,
            "`eoslab check --working FILE` marks your script itself.");
}
