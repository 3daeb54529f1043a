/* What each entry should be, and how far from that it may honestly lie. */
#include <stdlib.h>
#include <string.h>

#include "sheet/presence.h"
#include "support/memory.h"
#include "support/number.h"
#include "tablecheck/results.h"
#include "tutor/tolerance.h"

/* A little over, so that a tie may be rounded either way. */
#define HALF_A_PLACE 0.5001
/* Relative: a value that is rounded by more, as 0.8 and 1.0 may be, would hide
 * most of the well-known slips. */
#define TOO_COARSE 0.04
/* Relative: allowed where a small change would take the value away. */
#define IF_MOVED_AWAY 0.02
/* Near the critical point, MATCHED_LN_PHI would allow any pressure at all. */
#define LEAST_GAP_IN_Z 0.1
/* The most that an allowance grows with a value that is too large. */
#define MOST_SCALING 3
/* Other roundings than the ones tried may do somewhat more. */
#define MARGIN_ON_CONSTANTS 1.5
#define MARGIN_ON_INPUTS 1.2
/* A program that has no bug is within this, and within this share of the
 * tutor's floor. */
#define EXACT_TOLERANCE 3e-5
#define EXACT_SHARE 0.03
/* Relative: twice the tolerance. */
#define SAME_ROOT_GAP 2e-3

static double half_last_place(const results_column *c, const results_entry *e)
{
    return HALF_A_PLACE * results_last_place(c, e);
}

/* Values such as 423 and 0.25 were chosen; those such as 431.9 were rounded. */
static bool looks_rounded(const results *r, int column)
{
    const results_column *c = &r->columns[column];
    return !c->line && c->most_figures >= 3 && 2 * c->round_endings < c->count;
}

/* Adds to `total` how far each value has moved from the right one. */
static void add_movement(results *r, const results_row *row, double *values,
                         double *total)
{
    results_work(r, row, values);
    for (int c = 0; c < r->column_count; c++) {
        double moved = fabs(values[c] - row->entries[c].right);
        total[c] +=
            isnan(moved) ? IF_MOVED_AWAY * fabs(row->entries[c].right) : moved;
    }
}

static void add_round_constants(results *r, const results_row *row,
                                double *values, double *total)
{
    static const char *const symbols[] = {"R", "\\Omega_{ai}", "\\Omega_{bi}"};
    for (size_t k = 0; k < COUNT_OF(symbols); k++) {
        const sheet_row *constant = sheet_row_of(r->sheet, symbols[k]);
        if (!constant || constant->entry.role != LINE_GIVEN)
            continue;
        const sheet_line *first = row_first_line(constant);
        for (const sheet_line *l = first; l < first + constant->count; l++)
            attempt_give(r->attempt, l, line_as_printed(l));
        add_movement(r, row, values, total);
        for (const sheet_line *l = first; l < first + constant->count; l++)
            attempt_give(r->attempt, l, NAN);
    }
}

static void add_rounded_inputs(results *r, results_row *row, double *values,
                               double *total)
{
    const int inputs[] = {r->T, r->P, r->V, r->x};
    for (size_t k = 0; k < COUNT_OF(inputs); k++) {
        if (inputs[k] == NO_COLUMN || !looks_rounded(r, inputs[k]))
            continue;
        results_entry *e = &row->entries[inputs[k]];
        double *moved = k == 0   ? &row->T
                        : k == 1 ? &row->P
                                 : &e->si,
               was = *moved;
        *moved -= half_last_place(&r->columns[inputs[k]], e);
        results_go_to(r, row);
        add_movement(r, row, values, total);
        *moved = was;
        results_go_to(r, row);
    }
}

/* A search for Psat may stop once the two ln φ are within 0.001. */
static void add_early_stop(results *r, const results_row *row, double *values,
                           double *total)
{
    const sheet_line *Psat = sheet_line_named(r->sheet, "Psat"),
                     *Z = sheet_line_named(r->sheet, "Z_vapour");
    double gap = sheet_value(r->sheet, Z) -
                 sheet_value(r->sheet, results_other_phase(r, Z));
    attempt_give(r->attempt, Psat,
                 row->P * (1 + MATCHED_LN_PHI / fmax(gap, LEAST_GAP_IN_Z)));
    add_movement(r, row, values, total);
    attempt_give(r->attempt, Psat, NAN);
}

/* The allowances are worked for the right value, and scaled to theirs. P on an
 * isotherm is a small difference of large terms, so that is not scaled down. */
static void allow(results *r, int c, results_entry *e, double for_constants,
                  double for_roughness)
{
    const results_column *column = &r->columns[c];
    double least_ratio = r->layout == ON_ISOTHERM ? 1 : 0;
    double ratio =
        fmin(fmax(fabs(e->si / e->right), least_ratio), MOST_SCALING);
    double always = half_last_place(column, e), roughness = 0;
    if (!isnan(e->right)) {
        always += MARGIN_ON_CONSTANTS * ratio * for_constants;
        roughness = MARGIN_ON_INPUTS * ratio * for_roughness;
    }
    e->slack[EXACT] = always + EXACT_TOLERANCE * fabs(e->si) +
                      EXACT_SHARE * tolerance_floor(r->sheet, column->line);
    e->slack[CLOSE] =
        always + tolerance_of(r->sheet, column->line, e->si, USUAL_TOLERANCE);
    e->slack[ROUGH] = e->slack[CLOSE] + roughness;
    e->closeness = results_closeness(e, e->right);
}

/* As it does in a table with a row for each root. */
static bool shares_its_state(const results *r, const results_row *row)
{
    for (const results_row *o = row - (row > r->rows);
         o <= row + 1 && o < r->rows + r->count; o++)
        if (o != row && (r->T == NO_COLUMN || o->entries[r->T].si == row->T) &&
            (r->P == NO_COLUMN || o->entries[r->P].si == row->P))
            return true;
    return false;
}

/* A heading with no phase means the stable one; but at saturation, or with V
 * given, neither is preferred. */
static void insist_on_stable_root(results *r, const results_column *c,
                                  results_entry *e)
{
    const sheet_line *stable = c->any_phase && r->layout == AT_T_AND_P
                                   ? sheet_find(r->sheet, c->name)
                                   : NULL;
    const sheet_line *ln_phi = sheet_line_named(r->sheet, "ln_phi_vapour");
    if (!stable || fabs(sheet_value(r->sheet, ln_phi) -
                        sheet_value(r->sheet, results_other_phase(r, ln_phi))) <
                       MATCHED_LN_PHI)
        return;
    e->right = sheet_value(r->sheet, stable);
    e->closeness = results_closeness(e, e->right);
}

static bool is_of_either_root(const results *r, const results_column *c,
                              const results_entry *e)
{
    return c->any_phase &&
           (results_closeness(e, sheet_value(r->sheet, c->line)) != WRONG ||
            results_closeness(
                e, sheet_value(r->sheet, results_other_phase(r, c->line))) !=
                WRONG);
}

/* Away from saturation, a wrong a or b may truly leave one root; so there it
 * must be one of the model's two. */
static bool has_same_root_twice(const results *r, const results_row *row)
{
    for (int c = 0; c < r->column_count; c++) {
        int twin = results_twin_of(r, c);
        if (twin == NO_COLUMN || !results_is_root(r, c))
            continue;
        const results_entry *e = &row->entries[c], *other = &row->entries[twin];
        if (e->si > 0 && fabs(e->si - other->si) <= SAME_ROOT_GAP * e->si &&
            (r->layout == AT_SATURATION ||
             (e->closeness == WRONG && other->closeness != WRONG)))
            return true;
    }
    return false;
}

static oddity oddity_of(const results *r, const results_row *row)
{
    bool unstable = row->closeness == WRONG;
    for (int c = 0; c < r->column_count; c++) {
        const results_entry *e = &row->entries[c];
        if (e->is_complex)
            return COMPLEX_ROOT;
        if (entry_is_marked(r, row, c) && e->closeness == WRONG)
            unstable &= is_of_either_root(r, &r->columns[c], e);
    }
    if (unstable)
        return UNSTABLE_ROOT;
    if (row->closeness != WRONG)
        return ORDINARY;
    if (r->layout == AT_SATURATION &&
        row->T > r->problem.system.component->critical.T * (1 + AT_CRITICAL))
        return ABOVE_CRITICAL;
    return has_same_root_twice(r, row) ? SAME_ROOT : ORDINARY;
}

/* Where there is one root, either of its two columns may be left blank. */
static bool is_missing(results *r, const results_row *row, int c)
{
    const results_column *column = &r->columns[c];
    const sheet_line *other = results_other_phase(r, column->line);
    int twin = results_column_of(r, other);
    if (line_is_of_mixtures_phase(column->line) &&
        !sheet_has(r->sheet, column->line) && r->x == NO_COLUMN)
        return results_line_meant(r, row, c) != column->line;
    if (isnan(row->entries[c].right) || !other || column->any_phase)
        return !isnan(row->entries[c].right);
    if (isnan(sheet_value(r->sheet, column->line)))
        return false;
    return twin == NO_COLUMN || isnan(row->entries[twin].si) ||
           !isnan(sheet_value(r->sheet, other));
}

/* Whether the entry passes only because it is rounded to fewer than three
 * figures. A 1 may then be the ideal gas's, however many zeros follow. */
static bool weigh_figures(const results_column *c, results_entry *e)
{
    double rounding = half_last_place(c, e);
    double third_place =
        number_last_place(unit_from_si(c->unit, e->right), 3) * c->unit->scale;
    if (e->closeness == WRONG || rounding < third_place ||
        fabs(e->si - e->right) <= e->slack[CLOSE] - rounding)
        return false;
    if (rounding > TOO_COARSE * fabs(e->si) || e->si == 1)
        e->doubt = TOO_FEW_FIGURES;
    return true;
}

/* MATLAB's common factor may leave too little of T, P or V to work from. */
static bool has_coarse_state(const results *r, const results_row *row)
{
    for (int c = 0; c < r->column_count && r->is_scaled; c++)
        if (!r->columns[c].line &&
            half_last_place(&r->columns[c], &row->entries[c]) >
                USUAL_TOLERANCE * fabs(row->entries[c].si))
            return true;
    return false;
}

static void mark_row(results *r, results_row *row, double *scratch)
{
    size_t n = (size_t)r->column_count;
    double *values = scratch, *for_constants = scratch + n,
           *for_roughness = scratch + 2 * n;
    memset(scratch, 0, 3 * n * sizeof *scratch);
    results_go_to(r, row);
    results_work(r, row, values);
    for (int c = 0; c < r->column_count; c++)
        row->entries[c].right = values[c];
    add_round_constants(r, row, values, for_constants);
    add_rounded_inputs(r, row, values, for_roughness);
    if (r->layout == AT_SATURATION)
        add_early_stop(r, row, values, for_roughness);
    for (int c = 0; c < r->column_count; c++) {
        results_entry *e = &row->entries[c];
        if (r->columns[c].line && isnan(e->si) && is_missing(r, row, c))
            e->doubt = MISSING;
        if (!entry_is_marked(r, row, c))
            continue;
        allow(r, c, e, for_constants[c], for_roughness[c]);
        if (!shares_its_state(r, row))
            insist_on_stable_root(r, &r->columns[c], e);
        if (e->closeness == WRONG && has_coarse_state(r, row)) {
            e->closeness = EXACT;
            e->doubt = TOO_FEW_FIGURES;
        }
        row->is_coarse |= weigh_figures(&r->columns[c], e);
        row->closeness =
            e->closeness > row->closeness ? e->closeness : row->closeness;
        row->marked++;
    }
    row->oddity = oddity_of(r, row);
    for (int c = 0; c < r->column_count && row->oddity == SAME_ROOT; c++)
        if (row->entries[c].closeness == ROUGH) /* no search excuses it */
            row->entries[c].closeness = WRONG;
}

void results_mark(results *r, results_layout l)
{
    double *scratch =
        memory_zeroed(3 * (size_t)r->column_count, sizeof *scratch);
    results_lay_out(r, l);
    attempt_slip(r->attempt, NULL, NULL);
    for (results_row *row = r->rows; row < r->rows + r->count; row++) {
        row->closeness = EXACT;
        row->oddity = ORDINARY;
        row->marked = 0;
        row->is_coarse = false;
        for (int c = 0; c < r->column_count; c++)
            row->entries[c].doubt = NO_DOUBT;
        if (row->error)
            continue;
        results_find_state(r, row);
        if (!row->impossible)
            mark_row(r, row, scratch);
    }
    free(scratch);
}
