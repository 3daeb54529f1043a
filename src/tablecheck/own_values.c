#include "tablecheck/own_values.h"

#include "attempt/rounding.h"

/* A line that does not use P comes before all that do, even if, like Psat, it
 * is solved from them. */
bool own_column_precedes(const results *r, int first, int second)
{
    const sheet_line *a = r->columns[first].line, *b = r->columns[second].line;
    if (!a || !b || (r->layout == ON_ISOTHERM && a->row->uses_P))
        return false;
    if (r->layout == ON_ISOTHERM && second == r->P)
        return true;
    return a->row->uses_P != b->row->uses_P ? b->row->uses_P
                                            : a->row->index < b->row->index;
}

static void give(results *r, const results_row *row, int k, int c, bool on)
{
    const results_column *from = &r->columns[k], *to = &r->columns[c];
    const results_entry *e = &row->entries[k];
    double si = on ? e->si : NAN, half = results_last_place(from, e) / 2;
    /* A plain Z does not say whether it is the Z of a V_liquid. */
    if (from->any_phase && !to->any_phase && results_other_phase(r, to->line))
        return;
    attempt_give_rounded(r->attempt, from->line, si, half);
    if (from->any_phase)
        attempt_give_rounded(r->attempt, results_other_phase(r, from->line), si,
                             half);
}

static void give_earlier(results *r, const results_row *row, int c, bool on)
{
    for (int k = 0; k < r->column_count; k++)
        if (own_column_precedes(r, k, c))
            give(r, row, k, c, on);
}

/* With `spread`, also how far rounding can move the value. */
static double work(results *r, const hypothesis *t, const results_row *row,
                   int c, int figures, double *spread)
{
    const sheet_line *Psat = sheet_line_named(r->sheet, "Psat"), *held = NULL;
    int own_Psat = results_column_of(r, Psat);
    results_go_to(r, row);
    attempt_slip(r->attempt, t->slips[0], t->slips[1]);
    give_earlier(r, row, c, true);
    hypothesis_scale(r, t, false);
    if (r->layout != AT_SATURATION || r->columns[c].line->row->uses_P)
        held = results_hold(r, row);
    if (held && r->layout == AT_SATURATION && own_Psat != NO_COLUMN)
        attempt_give_rounded(
            r->attempt, held, attempt_value(r->attempt, held),
            results_last_place(&r->columns[own_Psat], &row->entries[own_Psat]) /
                2);
    hypothesis_scale(r, t, true);

    const sheet_line *line = results_line_meant(r, row, c);
    double value = attempt_value(r->attempt, line);
    if (spread)
        *spread = rounding_of(r->attempt, line, figures).spread;

    if (held)
        attempt_give(r->attempt, held, NAN);
    give_earlier(r, row, c, false);
    hypothesis_undo(r, t);
    return value;
}

double own_values_work(results *r, const hypothesis *t, const results_row *row,
                       int c)
{
    return work(r, t, row, c, 0, NULL);
}

void own_values_follow(results *r, const results_row *row, int figures)
{
    for (int c = 0; c < r->column_count; c++) {
        results_entry *e = &row->entries[c];
        if (entry_is_marked(r, row, c))
            e->follows = work(r, &(hypothesis){0}, row, c, figures, &e->spread);
    }
}

bool own_value_follows(const results_entry *e)
{
    return e->closeness != WRONG ||
           fabs(e->si - e->follows) <= e->slack[ROUGH] + e->spread;
}
