/* What can be seen in a table without a hypothesis of its formulas. */
#include <stdlib.h>
#include <string.h>

#include "support/memory.h"
#include "tablecheck/report.h"

/* Of Tc: colder rows are not the top of the dome. */
#define NEAR_THE_TOP 0.75

size_t report_count_rows(const results *r, const bool *rows)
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
    if (!report_count_rows(r, rows))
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

static void find_oddity(const results *r, oddity which, bool *rows)
{
    for (size_t i = 0; i < r->count; i++)
        rows[i] = r->rows[i].oddity == which;
}

static bool is_top_of_dome(const results *r, const bool *rows)
{
    double Tc = r->problem.system.component->critical.T;
    for (size_t i = 0; i < r->count; i++)
        if (rows[i] && r->rows[i].T <= NEAR_THE_TOP * Tc)
            return false;
    return true;
}

static void tell_of_roots(review *v, const results *r, const bool *rows,
                          bool *left, slip_key key, const char *words)
{
    if (tell_rows(v, r, rows, left, "In ", words)) {
        blame(v, r, "Z_liquid", key);
        blame(v, r, "Z_vapour", key);
    }
}

static void tell_false_saturation(review *v, const results *r, const bool *rows,
                                  bool *left)
{
    eos_critical top = r->problem.system.component->critical;
    bool at_top = is_top_of_dome(r, rows);
    if (!tell_rows(v, r, rows, left, at_top ? DOME_CLOSES_EARLY : "In ",
                   ", both phases are given " SAME_ROOT_MATCHES ". Take the "
                   "smallest and the largest of three roots. Where there is "
                   "only one, move P until there are three."))
        return;
    blame(v, r, "Psat", SLIP_SAME_ROOT);
    if (at_top)
        text_add_sentence(&v->mistake,
                          "The model's dome is open all the way to %s, %s.",
                          show_quantity(top.T, TEMPERATURE).text,
                          show_quantity(top.P, PRESSURE).text);
}

/* Whether each wrong entry is what the real part of the cubic's two complex
 * roots gives. The three roots add up to minus the coefficient of Z². */
static bool has_real_part(results *r, const results_row *row)
{
    sheet *s = r->sheet;
    const sheet_line *Z = sheet_line_named(s, "Z_liquid");
    const sheet_line *of_Z2 = sheet_line_named(s, "coefficient_2");
    if (r->layout != AT_T_AND_P || !of_Z2)
        return false;
    results_go_to(r, row);
    if (isnan(sheet_value(s, Z)))
        Z = results_other_phase(r, Z);
    const sheet_line *absent = results_other_phase(r, Z);
    if (!isnan(sheet_value(s, absent)))
        return false;
    bool all = true;
    attempt_give(r->attempt, absent,
                 (-sheet_value(s, of_Z2) - sheet_value(s, Z)) / 2);
    for (int c = 0; c < r->column_count; c++) {
        const results_entry *e = &row->entries[c];
        if (entry_is_marked(r, row, c) && e->closeness == WRONG)
            all &=
                results_closeness(
                    e, attempt_value(r->attempt,
                                     results_line_meant(r, row, c))) != WRONG;
    }
    attempt_give(r->attempt, absent, NAN);
    return all;
}

void report_oddities(review *v, results *r, bool *left)
{
    bool *rows = memory_zeroed(r->count, sizeof *rows);
    find_oddity(r, SAME_ROOT, rows);
    if (r->layout == AT_SATURATION)
        tell_false_saturation(v, r, rows, left);
    else
        tell_of_roots(v, r, rows, left, SLIP_SAME_ROOT,
                      ", both phases are given the same root, but the cubic "
                      "has three. The liquid's is the smallest, and the "
                      "vapour's the largest.");
    find_oddity(r, ABOVE_CRITICAL, rows);
    if (tell_rows(v, r, rows, left,
                  "There is no saturation above the critical temperature, so "
                  "there should be no values in ",
                  "."))
        blame(v, r, "Psat", SLIP_ABOVE_CRITICAL);
    find_oddity(r, UNSTABLE_ROOT, rows);
    tell_of_roots(v, r, rows, left, SLIP_UNSTABLE_ROOT,
                  ", the values are those of the root that is not stable. Of "
                  "the liquid and the vapour, take the one with the lower φ; "
                  "or head the column with its phase, as in Z_vapour.");
    find_oddity(r, COMPLEX_ROOT, rows);
    for (size_t i = 0; i < r->count; i++)
        rows[i] |= left[i] && has_real_part(r, &r->rows[i]);
    tell_of_roots(v, r, rows, left, SLIP_COMPLEX_ROOT,
                  ", a complex root of the cubic is used, or its real part. "
                  "Keep only the real roots, before you take the smallest and "
                  "the largest.");
    free(rows);
}
