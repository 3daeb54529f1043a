/* Works the sheet for one row of the table. */
#include "tablecheck/results.h"

const sheet_line *results_other_phase(const results *r, const sheet_line *line)
{
    place there = line->at;
    if (line->row->phases != PHASE_COUNT || there.phase == FEED)
        return NULL;
    there.phase = there.phase == LIQUID ? VAPOUR : LIQUID;
    return sheet_line_at(r->sheet, line->row, there);
}

int results_column_of(const results *r, const sheet_line *line)
{
    for (int c = 0; c < r->column_count && line; c++)
        if (r->columns[c].line == line && !r->columns[c].any_phase)
            return c;
    return NO_COLUMN;
}

void results_go_to(results *r, const results_row *row)
{
    if (r->problem.T == row->T && r->problem.P == row->P)
        return;
    r->problem.T = row->T;
    r->problem.P = row->P;
    sheet_restate(r->sheet);
}

/* Where there is one root, a program's smallest and largest are both that. */
static double work_column(results *r, const results_column *c, double theirs)
{
    const sheet_line *other =
        r->problem.system.n == 1 ? results_other_phase(r, c->line) : NULL;
    double value = attempt_value(r->attempt, c->line);
    if (!other || (!c->any_phase && (!isnan(value) || !c->line->row->uses_P)) ||
        (r->layout == ON_ISOTHERM && c == &r->columns[r->P]))
        return value;
    double or_else = attempt_value(r->attempt, other);
    return isnan(value) || fabs(or_else - theirs) < fabs(value - theirs)
               ? or_else
               : value;
}

static void work_columns(results *r, const results_row *row, bool use_P,
                         double *values)
{
    for (int c = 0; c < r->column_count; c++)
        if (r->columns[c].line && r->columns[c].line->row->uses_P == use_P)
            values[c] = work_column(r, &r->columns[c], row->entries[c].si);
}

/* The search for Psat has nothing to do at the critical point itself. */
static double vapour_pressure(results *r, const results_row *row)
{
    const sheet_line *Psat = sheet_line_named(r->sheet, "Psat");
    eos_critical top = r->problem.system.component->critical;
    double P = attempt_value(r->attempt, Psat);
    return isnan(P) && fabs(row->T / top.T - 1) < AT_CRITICAL ? top.P : P;
}

void results_work(results *r, const results_row *row, double *values)
{
    const sheet_line *held = NULL;
    double value = NAN;
    for (int c = 0; c < r->column_count; c++)
        values[c] = NAN;
    if (r->layout == ON_ISOTHERM) {
        held = r->columns[r->V].named;
        attempt_give(r->attempt, held, row->entries[r->V].si);
    }
    work_columns(r, row, false, values);
    if (r->layout == AT_SATURATION) {
        int of_Psat = results_column_of(r, sheet_line_named(r->sheet, "Psat"));
        value = vapour_pressure(r, row);
        if (of_Psat != NO_COLUMN)
            values[of_Psat] = value;
        held = value > 0 && value != row->P ? sheet_line_named(r->sheet, "P")
                                            : NULL;
        if (held)
            attempt_give(r->attempt, held, value);
    }
    if (r->layout != AT_SATURATION || value > 0)
        work_columns(r, row, true, values);
    if (held)
        attempt_give(r->attempt, held, NAN);
}

closeness results_closeness(const results_entry *e, double value)
{
    closeness c = e->is_complex ? WRONG : EXACT;
    while (c < WRONG && !(fabs(e->si - value) <= e->slack[c]))
        c++;
    return c;
}
