#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "support/memory.h"
#include "tablecheck/guess_units.h"
#include "tablecheck/report.h"

/* Below Tc, in K: so 100 °C above Tc would look, if it were read as kelvin. */
#define ODDLY_COLD 173

void review_add_key(review *v, slip_key key)
{
    for (size_t k = 0; k < v->key_count; k++)
        if (v->keys[k] == key)
            return;
    if (v->key_count < MOST_KEYS)
        v->keys[v->key_count++] = key;
}

void review_add_state(text *out, const results *r, const results_row *row)
{
    text_add(out, show_quantity(row->T, TEMPERATURE).text);
    if (r->layout == ON_ISOTHERM)
        text_addf(out, ", %s",
                  show_quantity(row->entries[r->V].si, MOLAR_VOLUME).text);
    else if (r->layout == AT_T_AND_P && r->P != NO_COLUMN)
        text_addf(out, ", %s", show_quantity(row->P, PRESSURE).text);
}

void report_add_rows(text *out, const results *r, const bool *rows)
{
    size_t count = 0, first = 0, last = 0, later = 0;
    for (size_t i = 0; i < r->count; i++) {
        first = rows[i] && !count ? i : first;
        last = rows[i] ? i : last;
        later = rows[i] ? 0
                        : later + (r->rows[i].marked &&
                                   r->rows[i].oddity != ABOVE_CRITICAL);
        count += rows[i];
    }
    bool together = last - first + 1 == count;
    if (count == 1)
        text_add(out, "the row at ");
    else
        text_addf(out,
                  together ? "the %zu rows from " : "%zu rows, the first at ",
                  count);
    review_add_state(out, r, &r->rows[first]);
    text_addf(out, " (line %ld)", r->rows[first].line);
    if (count > 1 && together && later) {
        text_add(out, " to ");
        review_add_state(out, r, &r->rows[last]);
    } else if (count > 1 && together) {
        text_add(out, " on");
    }
}

static size_t count_rows(const results *r, closeness from)
{
    size_t count = 0;
    for (size_t i = 0; i < r->count; i++)
        count += r->rows[i].marked && r->rows[i].closeness >= from;
    return count;
}

/* Leaves in `left` the ordinary rows that the hypothesis does not give. Says no
 * if they are too many for it to be believed; or if it only just misses them,
 * as a hypothesis does that is merely like the true one. */
static bool holds_for_most(results *r, const hypothesis *t, bool *left,
                           size_t *given)
{
    size_t missed = 0, near_misses = 0, excused = 0;
    bool *misses = memory_zeroed(r->count, sizeof *misses);
    *given = 0;
    for (size_t i = 0; i < r->count; i++) {
        const results_row *row = &r->rows[i];
        if (!row->marked || row->oddity != ORDINARY)
            continue;
        misses[i] = hypothesis_in_row(r, t, row) == WRONG;
        bool near = misses[i] && hypothesis_nearly_gives(r, t, row);
        if (near &&
            excused < r->count / 100) { /* as where P passes through 0 */
            excused++;
            near = misses[i] = false;
        }
        missed += misses[i];
        near_misses += near;
        *given += !misses[i];
    }
    bool is_known = t->slips[0] && t->slips[0]->well_known;
    bool believed =
        2 * missed <= *given &&
        (near_misses == 0 || (is_known && 2 * near_misses <= missed - 1));
    for (size_t i = 0; i < r->count && believed; i++)
        left[i] = r->rows[i].oddity == ORDINARY
                      ? misses[i] && r->rows[i].closeness == WRONG
                      : left[i];
    free(misses);
    return believed;
}

static bool is_variant(const table_search *s, const hypothesis *t)
{
    for (size_t k = 0; k < s->variants; k++)
        if (t->slips[0] == s->slips.slips[k])
            return !t->slips[1] && !t->scaled[0];
    return false;
}

/* The right values are then the variant's. */
static void accept_variant(results *r, review *v, const hypothesis *t)
{
    double values[MOST_COLUMNS];
    text phrase = {0};
    slip_add_phrase(&phrase, r->sheet, t->slips[0]);
    text_add_sentence(&v->remark, "It comes from %s.", phrase.bytes);
    text_free(&phrase);
    for (results_row *row = r->rows; row < r->rows + r->count; row++) {
        if (!row->marked || row->oddity != ORDINARY ||
            hypothesis_in_row(r, t, row) == WRONG)
            continue;
        hypothesis_work(r, t, row, values);
        row->closeness = EXACT;
        for (int c = 0; c < r->column_count; c++)
            row->entries[c].closeness = EXACT;
    }
}

static const hypothesis *explain_whole_table(table_search *s, explanation *a,
                                             review *v, bool *left)
{
    results *r = s->results;
    size_t given = 0, marked = count_rows(r, EXACT);
    *a = search_whole_table(s);
    if (!a->count || !holds_for_most(r, a->hypothesis, left, &given))
        return NULL;
    if (is_variant(s, a->hypothesis)) {
        accept_variant(r, v, a->hypothesis);
        return a->hypothesis;
    }
    char *scope =
        given == marked
            ? memory_copy_string(marked > 1 ? "every row" : "this row")
            : text_format("%zu of the %zu rows", given, marked);
    report_cause(v, s, a, scope);
    v->faulted = count_rows(r, WRONG) ? WRONG : CLOSE;
    free(scope);
    return a->hypothesis;
}

static bool reports_the_guess(const results *r, const hypothesis *t)
{
    const slip *last = t->slips[t->slips[1] != NULL];
    return r->layout == AT_SATURATION &&
           (last->key == SLIP_GUESS || last->key == SLIP_SAME_ROOT);
}

static void explain_the_rest(table_search *s, const hypothesis *base, review *v,
                             bool *left)
{
    results *r = s->results;
    explanation a = search_some_rows(s, left, base);
    for (size_t i = 0; i < r->count && a.count; i++)
        if (left[i] && hypothesis_in_row(r, a.hypothesis, &r->rows[i]) == WRONG)
            return;
    if (!a.count)
        return;
    text scope = {0};
    report_add_rows(&scope, r, left);
    if (reports_the_guess(r, a.hypothesis)) {
        text_add_sentence(
            &v->mistake,
            DOME_CLOSES_EARLY
            "%s, Psat is just the first "
            "guess. That happens when the cubic has one real "
            "root there, and both phases are given " SAME_ROOT_MATCHES ".",
            scope.bytes);
        review_add_key(v, SLIP_SAME_ROOT);
        v->at[line_index(r->sheet, sheet_line_named(r->sheet, "Psat"))] = true;
    } else {
        report_cause(v, s, &a, scope.bytes);
    }
    memset(left, 0, r->count * sizeof *left);
    text_free(&scope);
}

static void mark_in_own_units(results *r, results_layout l)
{
    results_mark(r, l);
    if (guess_units_by_results(r))
        results_mark(r, l);
}

/* Whether T has no unit, and would be oddly cold in kelvin. */
static bool may_be_celsius(const results *r)
{
    bool cold = r->T != NO_COLUMN && r->columns[r->T].bare &&
                r->columns[r->T].unit->offset == 0;
    for (size_t i = 0; i < r->count && cold; i++)
        cold = !(r->rows[i].entries[r->T].si >
                 r->problem.system.component->fluid.Tc - ODDLY_COLD);
    return cold;
}

/* If it is not, the units are put back. */
static bool is_right_in_celsius(results *r, results_layout l)
{
    const unit *was[MOST_COLUMNS] = {0};
    for (int c = 0; c < r->column_count; c++)
        was[c] = r->columns[c].unit;
    results_reread(r, r->T, unit_named(TEMPERATURE, "C"));
    mark_in_own_units(r, l);
    if (count_rows(r, EXACT) > 2 && !count_rows(r, WRONG))
        return true;
    for (int c = 0; c < r->column_count; c++)
        if (r->columns[c].unit != was[c])
            results_reread(r, c, was[c]);
    return false;
}

/* The usual units are assumed too, but that matters only if a row is wrong. */
static void tell_assumed_units(review *v, const results *r)
{
    text list = {0};
    for (int c = 0; c < r->column_count; c++) {
        const results_column *column = &r->columns[c];
        bool is_usual =
            unit_equals(column->unit, unit_usual(column->unit->dimension));
        if (column->bare && column->count && *column->unit->name &&
            (!is_usual || (!column->line && count_rows(r, WRONG))))
            text_addf(&list, "%s%s (%s)", list.length ? ", " : "", column->name,
                      column->unit->name);
    }
    if (list.length)
        text_add_sentence(&v->assumed,
                          "Where a heading has no unit, I assumed: %s. If you "
                          "meant another, put it in the heading.",
                          list.bytes);
    text_free(&list);
}

static bool has_coarse_rows(const results *r)
{
    for (size_t i = 0; i < r->count; i++)
        if (r->rows[i].is_coarse)
            return true;
    return false;
}

static table_verdict verdict_of(const review *v, const results *r)
{
    if (v->mistake.length || v->unexplained)
        return TABLE_IS_WRONG;
    if (v->left_out.length || !count_rows(r, EXACT))
        return TABLE_IS_UNMARKED;
    return count_rows(r, ROUGH) || has_coarse_rows(r) ? TABLE_IS_CLOSE
                                                      : TABLE_IS_RIGHT;
}

static void review_as(results *r, results_layout l, review *v)
{
    bool *left = memory_zeroed(r->count, sizeof *left);
    table_search s;
    explanation a;
    *v = (review){.at = memory_zeroed(r->sheet->count, sizeof *v->at),
                  .faulted = WRONG};
    if (!may_be_celsius(r) || !is_right_in_celsius(r, l))
        mark_in_own_units(r, l);
    for (size_t i = 0; i < r->count; i++)
        left[i] = r->rows[i].closeness == WRONG;
    search_open(&s, r);
    const hypothesis *base = explain_whole_table(&s, &a, v, left);
    report_oddities(v, r, left);
    report_wrong_roots(v, r, left);
    explain_the_rest(&s, base, v, left);
    report_early_closing(v, r, base ? base : &(hypothesis){0}, left);
    report_where(v, &s, left);
    for (size_t i = 0; i < r->count; i++)
        v->unexplained += left[i];
    report_unmarked(v, r);
    tell_assumed_units(v, r);
    v->verdict = verdict_of(v, r);
    if (v->verdict == TABLE_IS_CLOSE && has_coarse_rows(r))
        text_add_sentence(
            &v->remark,
            "Your values agree as far as they are printed, but some have under "
            "three figures. Print six, to be sure.");
    if (v->verdict == TABLE_IS_CLOSE && count_rows(r, ROUGH))
        text_add_sentence(
            &v->remark,
            "Some values are over 0.1 %% out, but by no more than %s.",
            r->layout == AT_SATURATION
                ? "a rounded T, or matching ln φ only to 0.001, would cause"
                : "the rounding of T, P or V would cause");
    search_close(&s);
    free(left);
}

void review_free(review *v)
{
    text_free(&v->mistake);
    text_free(&v->remark);
    text_free(&v->left_out);
    text_free(&v->assumed);
    free((void *)v->unmarked);
    free(v->at);
}

/* T, P and V may be states or isotherms; T, P and two volumes may be states or
 * a dome. A layout in which all is right is taken at once; otherwise the one in
 * which most is explained. */
void results_review(results *r, review *v)
{
    static const results_layout order[] = {AT_SATURATION, AT_T_AND_P,
                                           ON_ISOTHERM};
    results_layout best = AT_T_AND_P;
    size_t least = SIZE_MAX;
    *v = (review){0};
    guess_units_by_size(r);
    for (size_t k = 0; k < COUNT_OF(order) && least > 0; k++) {
        if (!results_may_be(r, order[k]))
            continue;
        review_free(v);
        review_as(r, order[k], v);
        size_t unmarked = r->count - count_rows(r, EXACT),
               doubt =
                   4 * (v->unexplained + unmarked) +
                   (v->verdict == TABLE_IS_WRONG ? 2
                                                 : count_rows(r, ROUGH) > 0);
        best = doubt < least ? order[k] : best;
        least = doubt < least ? doubt : least;
    }
    if (best != r->layout) {
        review_free(v);
        review_as(r, best, v);
    }
}
