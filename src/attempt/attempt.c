#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "attempt/solvers.h"
#include "formula/rewrite.h"
#include "support/memory.h"
#include "support/number.h"

attempt *attempt_open(sheet *s)
{
    attempt *a = memory_zeroed(1, sizeof *a);
    a->sheet = s;
    a->stale = true;
    a->lines = memory_zeroed(s->count, sizeof *a->lines);
    for (size_t k = 0; k < s->count; k++)
        a->lines[k].own = NAN;
    a->B = sheet_row_of(s, "B");
    a->Z = sheet_row_of(s, "Z");
    a->V = sheet_row_of(s, "V_o");
    a->cubic = sheet_row_of(s, "f_Z");
    a->pressure = sheet_row_of(s, "P_{eos}");
    return a;
}

void attempt_close(attempt *a)
{
    if (!a)
        return;
    attempt_close(a->inner);
    reference_close(a->reference);
    free(a->changed_problem);
    free(a->system);
    free(a->lines);
    free(a);
}

void attempt_give(attempt *a, const sheet_line *line, double si)
{
    double *own = &a->lines[line_index(a->sheet, line)].own;
    if (isnan(*own) && isnan(si))
        return;
    int more = !isnan(si) - !isnan(*own);
    a->own_count[line->row->index] += more;
    *own = si;
    a->stale |= more != 0;
    a->stamp++;
}

void attempt_give_rounded(attempt *a, const sheet_line *line, double si,
                          double resolution)
{
    attempt_give(a, line, si);
    a->lines[line_index(a->sheet, line)].resolution = resolution;
}

void attempt_nudge(attempt *a, nudge n)
{
    a->nudge = n;
    a->stale = true;
}

void attempt_slip(attempt *a, const slip *first, const slip *second)
{
    a->slips[0] = first;
    a->slips[1] = second;
    a->stale = true;
}

void attempt_work(attempt *a, attempt_precision m)
{
    a->precision = m;
    a->stale = true;
}

void attempt_keep_phases(attempt *a, bool keep)
{
    a->keeps_phases = keep;
    a->stale = true;
}

static bool is_rounded_constant(const attempt *a, const sheet_row *row)
{
    return a->precision != WORKED_EXACTLY && row->entry.role == LINE_GIVEN &&
           row->constant != NOT_CONSTANT;
}

static bool any_input_changed(const attempt *a, const sheet_row *row)
{
    for (int k = 0; k < row->input_count; k++)
        if (a->changed[row->inputs[k]])
            return true;
    const formula *f = row->tree;
    for (int k = 1; row->entry.role == LINE_SOLVED && k < f->count; k++)
        if (f->node[k].slot != row->index && a->changed[f->node[k].slot])
            return true;
    return false;
}

/* Returns whether a row that is solved for has come to count as changed. */
static bool spread_changes(attempt *a)
{
    bool any_solved = false;
    for (int r = 0; r < a->sheet->row_count; r++) {
        const sheet_row *row = a->sheet->rows[r];
        if (a->inputs_changed[r])
            continue;
        a->inputs_changed[r] = any_input_changed(a, row);
        any_solved |= a->inputs_changed[r] && row->entry.role == LINE_SOLVED;
        a->changed[r] =
            a->inputs_changed[r] || a->slip_in[r] || a->own_count[r] ||
            is_rounded_constant(a, row) ||
            (a->nudge.line && a->nudge.line->row == row) ||
            (a->precision == TO_FIVE_FIGURES && row->entry.role != LINE_GIVEN);
    }
    return any_solved;
}

/* Forgets all values, and finds which rows can differ from the right ones. */
static void refresh(attempt *a)
{
    const sheet *s = a->sheet;
    if (!a->stale && a->revision == s->revision)
        return;
    a->stale = a->clash = false;
    a->revision = s->revision;
    a->stamp++;
    memset((void *)a->slip_in, 0, (size_t)s->row_count * sizeof(const slip *));
    for (int k = 0; k < 2; k++) {
        for (size_t e = 0; a->slips[k] && e < a->slips[k]->count; e++) {
            const slip_edit *edit = &a->slips[k]->edits[e];
            a->clash |= a->slip_in[edit->row->index] != NULL;
            a->slip_in[edit->row->index] = a->slips[k];
            a->tree[edit->row->index] = edit->tree;
        }
    }
    memset(a->changed, 0, (size_t)s->row_count * sizeof(bool));
    memset(a->inputs_changed, 0, (size_t)s->row_count * sizeof(bool));
    /* A change may come round to T or P from the lines below them. */
    spread_changes(a);
    for (int pass = 0; s->has_circles && pass < s->row_count; pass++)
        if (!spread_changes(a))
            break;
}

static double value_of(attempt *a, const sheet_line *line);

static double input_value(const sheet_line *line, const node *symbol,
                          void *context);

/* What the line would be if there were no slip in its own row. */
static double unslipped(attempt *a, const sheet_line *line)
{
    const sheet_row *row = line->row;
    if (is_rounded_constant(a, row))
        return line_as_printed(line);
    if (line->given || !a->inputs_changed[row->index])
        return sheet_value(a->sheet, line);
    if (row->entry.role == LINE_SOLVED)
        return solver_run(a, line);
    return evaluation_value(
        &(evaluation){a->sheet, line->at, UNITS_SI, input_value, a}, row->tree,
        row->tree->root);
}

static bool has_own(attempt *a, const sheet_line *line)
{
    double own = a->lines[line_index(a->sheet, line)].own;
    if (isnan(own) || line->row->kind->range == EITHER_SIGN)
        return !isnan(own);
    return own > (line->row->kind->range == ABOVE_B
                      ? value_of(a, sheet_line_at(a->sheet, a->B, line->at))
                      : 0);
}

/* In a slip such as "Z is the other phase's Z", or "R is 1.01 R", the symbol
 * on the right means the value without the slip. */
static double input_value(const sheet_line *line, const node *symbol,
                          void *context)
{
    attempt *a = context;
    if (symbol->is_right_value)
        return sheet_value(a->sheet, line);
    bool without_slip = symbol->is_new && a->slip_in[line->row->index];
    return without_slip && !has_own(a, line) ? unslipped(a, line)
                                             : value_of(a, line);
}

/* In SI, for a value that is written in the usual unit. */
static double last_place(double si, dimension d, int figures)
{
    double unit = unit_usual(d)->scale;
    return si == 0 ? 0 : unit * number_last_place(si / unit, figures);
}

static double to_five_figures(double si, dimension d)
{
    double step = last_place(si, d, 5);
    return step > 0 ? round(si / step) * step : si;
}

/* The sum of the last places of the terms that are worked out and then added.
 */
static double last_places_of_terms(attempt *a, const sheet_line *line, int at)
{
    const formula *f = line->row->tree;
    const node *n = &f->node[at];
    if (n->kind == NODE_ADD || n->kind == NODE_SUBTRACT)
        return last_places_of_terms(a, line, n->left) +
               last_places_of_terms(a, line, n->right);
    if (at == f->root || n->kind == NODE_NUMBER || n->kind == NODE_SYMBOL)
        return 0;
    evaluation e = {a->sheet, line->at, UNITS_SI, input_value, a};
    return last_place(evaluation_value(&e, f, at), line->dimension,
                      a->nudge.figures);
}

static double nudged(attempt *a, const sheet_line *line, double si)
{
    double places = a->nudge.is_of_terms
                        ? last_places_of_terms(a, line, line->row->tree->root)
                        : last_place(si, line->dimension, a->nudge.figures);
    return si + a->nudge.share * places;
}

static double work_line(attempt *a, const sheet_line *line)
{
    const slip *s = a->slip_in[line->row->index];
    const formula *tree = a->tree[line->row->index];
    double si = s ? evaluation_value(&(evaluation){a->sheet, line->at, s->units,
                                                   input_value, a},
                                     tree, tree->root) *
                        unit_system_size(s->units, line->dimension)
                  : unslipped(a, line);
    if (line == a->nudge.line && isfinite(si))
        return nudged(a, line, si);
    return a->precision == TO_FIVE_FIGURES && *line->name && !line->given
               ? to_five_figures(si, line->dimension)
               : si;
}

/* A line is NaN while it is being worked, which ends any circle. */
static double value_of(attempt *a, const sheet_line *line)
{
    attempt_line *w = &a->lines[line_index(a->sheet, line)];
    if (!a->changed[line->row->index])
        return sheet_value(a->sheet, line);
    if (w->stamp != a->stamp) {
        w->stamp = a->stamp;
        w->value = NAN;
        w->value = has_own(a, line) ? w->own : work_line(a, line);
    }
    return w->value;
}

double attempt_value(attempt *a, const sheet_line *line)
{
    refresh(a);
    return a->clash ? NAN : value_of(a, line);
}

polynomial attempt_polynomial(attempt *a, const sheet_line *line)
{
    refresh(a);
    const slip *s = a->slip_in[line->row->index];
    const formula *tree = s ? a->tree[line->row->index] : line->row->tree;
    return polynomial_of(&(evaluation){a->sheet, line->at,
                                       s ? s->units : UNITS_SI, input_value, a},
                         tree, tree->root);
}
