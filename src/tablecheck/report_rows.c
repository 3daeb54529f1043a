/* What can be seen in a table without a hypothesis of its formulas. */
#include <stdlib.h>
#include <string.h>

#include "sheet/print.h"
#include "support/memory.h"
#include "tablecheck/report.h"

/* Of Tc: colder rows are not the top of the dome. */
#define NEAR_THE_TOP 0.75
/* Of the right gap between the volumes: no rounding narrows it so. */
#define TOO_NARROW 0.8

static size_t count_of(const results *r, const bool *rows)
{
    size_t count = 0;
    for (size_t i = 0; i < r->count; i++)
        count += rows[i];
    return count;
}

/* Adds `before`, the rows and `after` as a mistake, and takes them off `left`.
 */
static bool tell_rows(review *v, const results *r, const bool *rows, bool *left,
                      const char *before, const char *after)
{
    text which = {0};
    if (!count_of(r, rows))
        return false;
    report_add_rows(&which, r, rows);
    text_add_sentence(&v->mistake, "%s%s%s", before, which.bytes, after);
    text_free(&which);
    for (size_t i = 0; i < r->count; i++)
        left[i] &= !rows[i];
    return true;
}

static void blame(review *v, const results *r, const char *name, slip_key key)
{
    const sheet_line *line = sheet_line_named(r->sheet, name);
    if (line)
        v->at[line_index(r->sheet, line)] = true;
    review_add_key(v, key);
}

/* Whether no ordinary row is hotter than the coldest of these. */
static bool are_the_top(const results *r, const bool *rows)
{
    double coldest = INFINITY, hottest_other = 0;
    for (size_t i = 0; i < r->count; i++)
        if (rows[i])
            coldest = fmin(coldest, r->rows[i].T);
        else if (r->rows[i].marked && r->rows[i].oddity == ORDINARY)
            hottest_other = fmax(hottest_other, r->rows[i].T);
    return hottest_other > 0 && coldest > hottest_other;
}

static void tell_true_top(review *v, const results *r)
{
    eos_critical top = r->problem.system.component->critical;
    text_add_sentence(&v->mistake,
                      "The model's dome is open all the way to %s, %s.",
                      show_quantity(top.T, TEMPERATURE).text,
                      show_quantity(top.P, PRESSURE).text);
}

static void find_oddity(const results *r, oddity which, bool *rows)
{
    for (size_t i = 0; i < r->count; i++)
        rows[i] = r->rows[i].oddity == which;
}

void report_oddities(review *v, const results *r, bool *left)
{
    bool *rows = memory_zeroed(r->count, sizeof *rows);
    find_oddity(r, SAME_ROOT, rows);
    bool at_top = true;
    for (size_t i = 0; i < r->count; i++)
        at_top &= !rows[i] ||
                  r->rows[i].T >
                      NEAR_THE_TOP * r->problem.system.component->critical.T;
    if (tell_rows(v, r, rows, left, at_top ? DOME_CLOSES_EARLY : "In ",
                  ", both phases are given " SAME_ROOT_MATCHES ". "
                  "The cubic has only one real root at that pressure: move P "
                  "until it has three, "
                  "and never accept two equal volumes.")) {
        blame(v, r, "Psat", SLIP_SAME_ROOT);
        tell_true_top(v, r);
    }
    find_oddity(r, ABOVE_CRITICAL, rows);
    if (tell_rows(v, r, rows, left,
                  "There is no saturation above the critical temperature, so "
                  "there should be no values in ",
                  "."))
        blame(v, r, "Psat", SLIP_ABOVE_CRITICAL);
    free(rows);
}

static void tell_of_roots(review *v, const results *r, const bool *rows,
                          bool *left, slip_key key, const char *words)
{
    if (tell_rows(v, r, rows, left, "In ", words)) {
        blame(v, r, "Z_liquid", key);
        blame(v, r, "Z_vapour", key);
    }
}

/* Whether each wrong entry is of a phase that the row does not have. */
static bool has_absent_phase(results *r, const results_row *row)
{
    bool all = r->layout == AT_T_AND_P && r->problem.system.n == 1;
    results_go_to(r, row);
    for (int c = 0; c < r->column_count && all; c++) {
        const sheet_line *line = r->columns[c].line;
        if (entry_is_marked(r, row, c) && row->entries[c].closeness == WRONG)
            all = results_other_phase(r, line) && !r->columns[c].any_phase &&
                  isnan(sheet_value(r->sheet, line)) &&
                  !isnan(sheet_value(r->sheet, results_other_phase(r, line)));
    }
    return all;
}

void report_wrong_roots(review *v, results *r, bool *left)
{
    bool *rows = memory_zeroed(r->count, sizeof *rows);
    find_oddity(r, COMPLEX_ROOT, rows);
    tell_of_roots(v, r, rows, left, SLIP_COMPLEX_ROOT,
                  ", there are complex numbers. Keep only the cubic's real "
                  "roots, before you take the smallest and the largest.");
    find_oddity(r, UNSTABLE_ROOT, rows);
    tell_of_roots(v, r, rows, left, SLIP_UNSTABLE_ROOT,
                  ", the values are those of the root that is not stable. Of "
                  "the liquid and the vapour, take the one with the lower φ; "
                  "or head the column with its phase, as in Z_vapour.");
    for (size_t i = 0; i < r->count; i++)
        rows[i] = left[i] && has_absent_phase(r, &r->rows[i]);
    tell_of_roots(
        v, r, rows, left, SLIP_COMPLEX_ROOT,
        ", the cubic has only one real root, and yet there are values for a "
        "second phase. Is that the real part of a complex root?");
    free(rows);
}

/* The ratio of their two volumes' gap to what it should be; or NaN. */
static double narrowing(results *r, const hypothesis *base,
                        const results_row *row)
{
    double values[MOST_COLUMNS];
    hypothesis_work(r, base, row, values);
    for (int c = 0; c < r->column_count; c++) {
        const sheet_line *line = r->columns[c].line;
        int twin = line && line->dimension == MOLAR_VOLUME
                       ? results_column_of(r, results_other_phase(r, line))
                       : NO_COLUMN;
        if (twin != NO_COLUMN && twin != c)
            return (row->entries[c].si - row->entries[twin].si) /
                   (values[c] - values[twin]);
    }
    return NAN;
}

void report_early_closing(review *v, results *r, const hypothesis *base,
                          bool *left)
{
    const results_row *hottest = NULL;
    for (size_t i = 0; i < r->count; i++)
        if (left[i] && (!hottest || r->rows[i].T > hottest->T))
            hottest = &r->rows[i];
    if (r->layout != AT_SATURATION || !hottest || !are_the_top(r, left) ||
        3 * count_of(r, left) > r->count + 3 ||
        !(fabs(narrowing(r, base, hottest)) < TOO_NARROW))
        return;
    tell_rows(v, r, left, left, DOME_CLOSES_EARLY,
              ", the two volumes are too close together. Was the top drawn by "
              "a spline, or did the search stop before μ matched?");
    blame(v, r, "Psat", SLIP_SPLINE);
    tell_true_top(v, r);
}

static size_t count_wrong(const results *r, const bool *left, int c)
{
    size_t count = 0;
    for (size_t i = 0; i < r->count; i++)
        count += left[i] && entry_is_marked(r, &r->rows[i], c) &&
                 r->rows[i].entries[c].closeness == WRONG;
    return count;
}

/* Of the wrong columns, the one that is worked first. */
static const results_column *first_wrong_column(const results *r,
                                                const bool *left)
{
    const results_column *first = NULL;
    const sheet_line *Psat = sheet_line_named(r->sheet, "Psat");
    int first_rank = 0;
    for (int c = 0; c < r->column_count; c++) {
        const sheet_line *line = r->columns[c].line;
        if (!line || !count_wrong(r, left, c))
            continue;
        int rank = line->row->index + (r->layout == AT_SATURATION &&
                                               line->row->uses_P && line != Psat
                                           ? MOST_ROWS
                                           : 0);
        if (!first || rank < first_rank) {
            first = &r->columns[c];
            first_rank = rank;
        }
    }
    return first;
}

/* The formulas that lead to the line, less those that a right column clears. */
static void blame_upstream(review *v, const results *r, const bool *left,
                           const sheet_line *line)
{
    const sheet *s = r->sheet;
    bool *upstream = sheet_upstream(line);
    bool *cleared = memory_zeroed(s->count, sizeof *cleared);
    size_t count = 0;
    for (int c = 0; c < r->column_count; c++)
        if (r->columns[c].line && r->columns[c].count &&
            !count_wrong(r, left, c) &&
            upstream[line_index(s, r->columns[c].line)])
            sheet_mark_upstream(s, r->columns[c].line, cleared);
    for (size_t k = 0; k < s->count; k++) {
        upstream[k] &= !cleared[k] && *s->lines[k].name && !s->lines[k].given &&
                       (r->layout != ON_ISOTHERM || !s->lines[k].row->uses_P);
        v->at[k] |= upstream[k];
        count += upstream[k];
    }
    for (size_t k = 0, seen = 0; k < s->count && count > 1; k++)
        if (upstream[k] && ++seen == (count + 1) / 2)
            v->ask = &s->lines[k];
    free(upstream);
    free(cleared);
}

/* Two phases are two clues, so a row may show which of a and b is at fault. */
static const sheet_line *lone_parameter(review *v, results *r)
{
    const sheet_row *a = sheet_row_of(r->sheet, "a"),
                    *b = sheet_row_of(r->sheet, "b");
    bool in_a = search_differs_only_in(r, a);
    if (in_a == search_differs_only_in(r, b) || r->column_count < 3)
        return NULL;
    const sheet_line *line = row_first_line(in_a ? a : b);
    text_add_sentence(&v->remark,
                      "Each row is what a wrong value of %s would give, so the "
                      "cubic and what follows it seem sound.",
                      line->name);
    return line;
}

void report_where(review *v, const table_search *s, const bool *left)
{
    results *r = s->results;
    const results_column *first = first_wrong_column(r, left);
    size_t marked = 0, count = count_of(r, left);
    bool alone = !v->mistake.length;
    text which = {0};
    if (!first)
        return;
    for (size_t i = 0; i < r->count; i++)
        marked += r->rows[i].marked > 0;
    report_add_rows(&which, r, left);
    if (!alone)
        text_add_sentence(&v->remark, "That does not explain %s.", which.bytes);
    else if (count == marked && count > 1)
        text_add_sentence(
            &v->remark,
            "Every row is wrong, and no mistake that I know gives them all.");
    else
        text_add_sentence(&v->remark, "The table goes wrong in %s.",
                          which.bytes);
    text_free(&which);
    if (!alone)
        return;
    const sheet_line *line =
        2 * count > marked &&
                first->line->row->index > sheet_row_of(r->sheet, "B")->index
            ? lone_parameter(v, r)
            : NULL;
    if (!line)
        text_add_sentence(&v->remark, "The first column to go wrong is %s.",
                          first->name);
    blame_upstream(v, r, left, line ? line : first->line);
    if (!line && first->line->given)
        text_add_sentence(&v->remark,
                          "The kit takes that from the options, and it "
                          "is the same for every row.");
    else if (v->ask)
        text_add_sentence(
            &v->remark,
            "Add a column for %s and check again: that will halve the search.",
            v->ask->name);
    else if (line || *first->line->name)
        text_add_sentence(
            &v->remark, "What goes into it is right, so look at that formula.");
}
