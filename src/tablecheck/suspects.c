#include "tablecheck/suspects.h"

#include "support/words.h"
#include "tablecheck/own_values.h"

/* Relative: small enough for its effects to be in proportion. */
#define TRIAL_CHANGE 1e-4
/* A row is cleared if a fault in it would put another column so many times
 * further out than it is. That leaves room for effects out of proportion. */
#define CLEARING_MARGIN 4
/* Relative: a column that is further out than this clears nothing. */
#define FAR_OUT 0.05

/* Λ, h and s are the book's own steps, which few programs take; and a feed's z
 * is given. */
bool suspect_can_be_printed(const sheet_row *row)
{
    return !row_is_minor(row) && row->entry.role != LINE_GIVEN &&
           !word_in_list(row->entry.name, "Lambda h s x/y/z");
}

/* Whether the earlier columns give all that column c needs of the row. */
static bool is_in_table(const results *r, const sheet_row *row, int c,
                        suspects *out)
{
    const results_column *to = &r->columns[c];
    size_t found = 0;
    for (int k = 0; k < r->column_count; k++) {
        const results_column *from = &r->columns[k];
        if (!own_column_precedes(r, k, c) || from->line->row != row ||
            !from->count)
            continue;
        bool have_phases = row->phases > 1 && to->line->row->phases > 1;
        if (have_phases && (from->any_phase != to->any_phase ||
                            from->line->at.phase != to->line->at.phase))
            continue;
        out->uses_column[k] = true;
        found++;
    }
    return found >= row->count / (size_t)row->phases;
}

static void visit(const results *r, const sheet_row *row, int c, suspects *out)
{
    const sheet *s = r->sheet;
    const sheet_row *Psat = sheet_row_of(s, "P^{sat}");
    if (row == s->P && r->layout == AT_SATURATION)
        row = Psat;
    if (out->hidden[row->index] || row == s->T || row == s->P ||
        is_in_table(r, row, c, out))
        return;
    if (r->layout == ON_ISOTHERM && row->uses_P &&
        row != r->columns[c].line->row)
        return;
    out->hidden[row->index] = true;
    for (int k = 0; k < row->input_count; k++)
        visit(r, s->rows[row->inputs[k]], c, out);
}

/* In ln where it can be, since large errors are nearer in proportion so. */
static double error_of(double value, double from)
{
    return value / from > 0 ? from * log(value / from) : value - from;
}

/* A fault may be in one phase's root alone. */
static bool are_of_other_phases(const results *r, const sheet_row *suspect,
                                int c, int k)
{
    return suspect->phases > 1 &&
           (r->columns[c].any_phase != r->columns[k].any_phase ||
            r->columns[c].line->at.phase != r->columns[k].line->at.phase);
}

/* Whether a fault in the sheet's row, large enough to explain column c, would
 * show in another column of this row of the table. */
static bool would_show(results *r, const sheet_row *suspect,
                       const results_row *row, int c)
{
    hypothesis t = {.scaled = {suspect}, .factor = {1 + TRIAL_CHANGE}};
    const results_entry *wrong = &row->entries[c];
    double times = error_of(wrong->si, wrong->follows) /
                   (own_values_work(r, &t, row, c) - wrong->follows);
    for (int k = 0; k < r->column_count && isfinite(times); k++) {
        const results_entry *e = &row->entries[k];
        if (k == c || !entry_is_marked(r, row, k) ||
            !row_uses(r->columns[k].line->row, suspect) ||
            are_of_other_phases(r, suspect, c, k))
            continue;
        /* Its own fault might cancel this one. A search's cannot. */
        if (!own_value_follows(e) &&
            r->columns[c].line->row->entry.solver != SOLVER_MATCH)
            continue;
        double effect = times * (own_values_work(r, &t, row, k) - e->follows);
        double seen = fabs(e->si - e->follows) + e->slack[EXACT] + e->spread;
        if (fabs(effect) > CLEARING_MARGIN * seen &&
            seen < FAR_OUT * fabs(e->si))
            return true;
    }
    return false;
}

static bool is_cleared(results *r, const evidence *ev, const sheet_row *suspect,
                       int c)
{
    int rows = 0, shown = 0;
    if (suspect->uses_P && !r->columns[c].line->row->uses_P)
        return false; /* a search works it afresh at each pressure */
    for (int i = 0; i < ev->count; i++) {
        const results_row *row = ev->row[i];
        if (!entry_is_marked(r, row, c) || own_value_follows(&row->entries[c]))
            continue;
        rows++;
        shown += would_show(r, suspect, row, c);
    }
    return 2 * shown > rows;
}

void suspects_find(results *r, const evidence *ev, int c, suspects *out)
{
    const sheet *s = r->sheet;
    const sheet_row *own = r->columns[c].line->row;
    *out = (suspects){0};
    visit(r, own, c, out);
    for (int k = 0; k < s->row_count; k++)
        out->row[k] = out->hidden[k] && (s->rows[k] == own ||
                                         (suspect_can_be_printed(s->rows[k]) &&
                                          !is_cleared(r, ev, s->rows[k], c)));
}
