/* Works the sheet for one row of the table. */
#include "sheet/presence.h"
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

int results_twin_of(const results *r, int c)
{
    const results_column *column = &r->columns[c];
    return column->line && !column->any_phase
               ? results_column_of(r, results_other_phase(r, column->line))
               : NO_COLUMN;
}

bool results_is_root(const results *r, int c)
{
    const sheet_line *line = r->columns[c].line;
    return line && (line->row == sheet_row_of(r->sheet, "Z") ||
                    line->row == sheet_row_of(r->sheet, "V") ||
                    line->row == sheet_row_of(r->sheet, "V_{sat}"));
}

bool results_depend_on(const results *r, const sheet_row *row)
{
    for (int c = 0; c < r->column_count; c++)
        if (r->columns[c].line && row_uses(r->columns[c].line->row, row))
            return true;
    const sheet_row *Psat = sheet_row_of(r->sheet, "P^{sat}");
    return r->layout == AT_SATURATION &&
           (row == Psat || row_uses(sheet_row_of(r->sheet, "\\ln\\phi"), row));
}

/* Whether the feed had to be changed. An attempt keeps a copy of it. */
static bool go_to_composition(results *r, const results_row *row)
{
    if (r->x == NO_COLUMN)
        return false;
    size_t i = r->columns[r->x].named->at.i;
    double z =
        r->layout == AT_BUBBLE_POINT ? row->entries[r->x].si : r->given_z[i];
    if (r->problem.z[i] == z)
        return false;
    r->problem.z[i] = z;
    r->problem.z[1 - i] = 1 - z;
    attempt_close(r->attempt);
    r->attempt = attempt_open(r->sheet);
    return true;
}

void results_go_to(results *r, const results_row *row)
{
    if (!go_to_composition(r, row) && r->problem.T == row->T &&
        r->problem.P == row->P)
        return;
    r->problem.T = row->T;
    r->problem.P = row->P;
    sheet_restate(r->sheet);
}

/* Where there is one root, a program's smallest and largest are both that. */
const sheet_line *results_line_meant(results *r, const results_row *row, int c)
{
    const results_column *column = &r->columns[c];
    const sheet_line *line = column->line,
                     *other = results_other_phase(r, line);
    if (line_is_of_mixtures_phase(line) && r->x == NO_COLUMN) {
        const sheet_line *only = sheet_find(r->sheet, line->name);
        return only ? only : line;
    }
    if (!other || r->problem.system.n > 1 ||
        (r->layout == ON_ISOTHERM && c == r->P))
        return line;
    double value = attempt_value(r->attempt, line), theirs = row->entries[c].si;
    if (isnan(value))
        return column->any_phase || line->row->uses_P ? other : line;
    bool other_is_nearer =
        column->any_phase &&
        fabs(attempt_value(r->attempt, other) - theirs) < fabs(value - theirs);
    return other_is_nearer ? other : line;
}

static void work_columns(results *r, const results_row *row, bool use_P,
                         double *values)
{
    for (int c = 0; c < r->column_count; c++)
        if (r->columns[c].line && r->columns[c].line->row->uses_P == use_P)
            values[c] =
                attempt_value(r->attempt, results_line_meant(r, row, c));
}

/* The search for Psat has nothing to do at the critical point itself. */
double results_vapour_pressure(results *r, const results_row *row)
{
    const sheet_line *Psat = sheet_line_named(r->sheet, "Psat");
    eos_critical top = r->problem.system.component->critical;
    double P = attempt_value(r->attempt, Psat);
    return isnan(P) && fabs(row->T / top.T - 1) < AT_CRITICAL ? top.P : P;
}

const sheet_line *results_hold(results *r, const results_row *row)
{
    if (r->layout == ON_ISOTHERM) {
        const sheet_line *V = row_first_line(sheet_row_of(r->sheet, "V_o"));
        attempt_give_rounded(r->attempt, V, row->entries[r->V].si, 0);
        return V;
    }
    double P =
        r->layout == AT_SATURATION ? results_vapour_pressure(r, row) : NAN;
    if (!(P > 0) || P == row->P)
        return NULL;
    attempt_give_rounded(r->attempt, row_first_line(r->sheet->P), P, 0);
    return row_first_line(r->sheet->P);
}

void results_work(results *r, const results_row *row, double *values)
{
    bool has_state = true;
    for (int c = 0; c < r->column_count; c++)
        values[c] = NAN;
    if (r->layout == AT_SATURATION) {
        int Psat = results_column_of(r, sheet_line_named(r->sheet, "Psat"));
        double P = results_vapour_pressure(r, row);
        work_columns(r, row, false, values);
        if (Psat != NO_COLUMN)
            values[Psat] = P;
        has_state = P > 0;
    }
    const sheet_line *held = results_hold(r, row);
    if (r->layout != AT_SATURATION)
        work_columns(r, row, false, values);
    if (has_state)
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
