#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "support/memory.h"
#include "tablecheck/guess_units.h"
#include "tablecheck/report.h"

/* Below Tc, in K: so 100 °C above Tc would look, if it were read as kelvin. */
#define ODDLY_COLD 173

/* Fewer might be right in another unit by chance. */
enum { LEAST_ROWS_FOR_UNIT = 3 };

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
    else if (r->layout == AT_BUBBLE_POINT)
        text_addf(out, ", %s = %s", r->columns[r->x].name,
                  show_number(row->entries[r->x].si, PURE_NUMBER).text);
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

static void put_units_back(results *r, const unit *const *was)
{
    for (int c = 0; c < r->column_count; c++)
        if (r->columns[c].unit != was[c])
            results_reread(r, c, was[c]);
}

/* Whether no row is wrong with the column in that unit. Every unit is put back,
 * unless it is so and `keep` is set. */
static bool is_right_in(results *r, results_layout l, int column, const unit *u,
                        bool keep)
{
    const unit *was[MOST_COLUMNS] = {0};
    for (int c = 0; c < r->column_count; c++)
        was[c] = r->columns[c].unit;
    results_reread(r, column, u);
    mark_in_own_units(r, l);
    bool right =
        count_rows(r, EXACT) >= LEAST_ROWS_FOR_UNIT && !count_rows(r, WRONG);
    if (!right || !keep)
        put_units_back(r, was);
    return right;
}

/* A P in kPa gives just what a slip of units would, so it is not assumed. */
static bool doubt_unit_of_P(review *v, results *r, results_layout l)
{
    static const char *const others[] = {"kPa", "MPa", "Pa", "psia"};
    const char *found = NULL;
    if (r->P == NO_COLUMN || r->columns[r->P].line || !r->columns[r->P].bare ||
        !count_rows(r, WRONG))
        return false;
    for (size_t k = 0; k < COUNT_OF(others) && !found; k++)
        if (is_right_in(r, l, r->P, unit_named(PRESSURE, others[k]), false))
            found = others[k];
    results_mark(r, l);
    if (found)
        text_add_sentence(
            &v->left_out,
            "P has no unit. The table is wrong if it is in %s, and "
            "right if it is in %s. Say which, as in P (%s).",
            r->columns[r->P].unit->name, found, found);
    return found != NULL;
}

/* The usual units are assumed too, but that matters only if rows are wrong for
 * no known cause. */
static void tell_assumptions(review *v, const results *r)
{
    text list = {0};
    for (int c = 0; c < r->column_count; c++) {
        const results_column *column = &r->columns[c];
        bool is_usual =
            unit_equals(column->unit, unit_usual(column->unit->dimension));
        if (column->bare && column->count && *column->unit->name &&
            (!is_usual || (!column->line && v->unexplained &&
                           !v->mistake.length && !v->is_rounding)))
            text_addf(&list, "%s%s (%s)", list.length ? ", " : "", column->name,
                      column->unit->name);
    }
    if (list.length)
        text_add_sentence(&v->assumed,
                          "Where a heading has no unit, I assumed: %s. If you "
                          "meant another, put it in the heading.",
                          list.bytes);
    text_free(&list);
    if (r->layout == AT_T_AND_P && results_may_be(r, AT_SATURATION) &&
        r->P != NO_COLUMN)
        text_add_sentence(&v->assumed,
                          "P was taken as given, and not marked. If it is your "
                          "vapour pressure, head it Psat.");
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
    if (v->mistake.length || (v->unexplained && !v->is_rounding))
        return TABLE_IS_WRONG;
    if (v->left_out.length || !count_rows(r, EXACT))
        return TABLE_IS_UNMARKED;
    return count_rows(r, ROUGH) || has_coarse_rows(r) ? TABLE_IS_CLOSE
                                                      : TABLE_IS_RIGHT;
}

static void review_as(results *r, results_layout l, review *v)
{
    bool *left = memory_zeroed(r->count, sizeof *left);
    *v = (review){.at = memory_zeroed(r->sheet->count, sizeof *v->at),
                  .faulted = WRONG};
    if (!may_be_celsius(r) ||
        !is_right_in(r, l, r->T, unit_named(TEMPERATURE, "C"), true))
        mark_in_own_units(r, l);
    for (size_t i = 0; i < r->count; i++)
        left[i] = r->rows[i].closeness == WRONG;
    if (!doubt_unit_of_P(v, r, l))
        diagnose_table(v, r, left);
    report_unmarked(v, r);
    tell_assumptions(v, r);
    v->verdict = verdict_of(v, r);
    if (v->verdict == TABLE_IS_CLOSE && !v->is_rounding && has_coarse_rows(r))
        text_add_sentence(
            &v->remark,
            "Your values agree as far as they are printed, but some have under "
            "three figures. Print six, to be sure.");
    if (v->verdict == TABLE_IS_CLOSE && !v->is_rounding && count_rows(r, ROUGH))
        text_add_sentence(
            &v->remark,
            "Some values are over 0.1 %% out, but by no more than %s.",
            r->layout == AT_SATURATION
                ? "a rounded T, or matching ln φ only to 0.001, would cause"
                : "the rounding of T, P or V would cause");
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

/* 0 if every row is right. Rows that nothing explains count most, and a table
 * whose V has the rounder values is states only if it is right as such. */
static size_t doubt_in_layout(const results *r, const review *v)
{
    enum { FOR_ROUGH = 2, FOR_WRONG = 4, FOR_EACH_ROW = 8 };
    size_t rows = v->unexplained + r->count - count_rows(r, EXACT);
    bool is_unlikely = r->layout == AT_T_AND_P && results_V_looks_chosen(r);
    if (v->verdict != TABLE_IS_WRONG)
        return FOR_EACH_ROW * rows + (count_rows(r, ROUGH) ? FOR_ROUGH : 0) +
               is_unlikely;
    return FOR_EACH_ROW * (is_unlikely ? r->count + 1 : rows) + FOR_WRONG;
}

/* T, P and V may be states or isotherms; T, P and two volumes may be states or
 * a dome. A layout in which all is right is taken at once; otherwise the one in
 * which most is explained. */
void results_review(results *r, review *v)
{
    static const results_layout order[] = {AT_SATURATION, AT_BUBBLE_POINT,
                                           AT_T_AND_P, ON_ISOTHERM};
    results_layout best = AT_T_AND_P;
    size_t least = SIZE_MAX;
    *v = (review){0};
    guess_units_by_size(r);
    for (size_t k = 0; k < COUNT_OF(order) && least > 0; k++) {
        if (!results_may_be(r, order[k]))
            continue;
        review_free(v);
        review_as(r, order[k], v);
        size_t doubt = doubt_in_layout(r, v);
        best = doubt < least ? order[k] : best;
        least = doubt < least ? doubt : least;
    }
    if (best != r->layout) {
        review_free(v);
        review_as(r, best, v);
    }
}
