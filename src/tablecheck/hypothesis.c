#include "tablecheck/hypothesis.h"

#include <float.h>

#include "tablecheck/own_values.h"

static bool is_usable(const results *r, const bool *wanted, size_t i)
{
    return r->rows[i].marked && r->rows[i].oddity == ORDINARY &&
           (!wanted || wanted[i]);
}

/* Evenly spread, but starting from the middle, where a row is most typical. */
static void take_rows(const results *r, const bool *wanted, bool wrong,
                      closeness worst, int most, evidence *s)
{
    size_t total = 0, seen = 0;
    int first = s->count;
    for (size_t i = 0; i < r->count; i++)
        total +=
            is_usable(r, wanted, i) && (r->rows[i].closeness >= worst) == wrong;
    size_t taken = total < (size_t)most ? total : (size_t)most;
    for (size_t i = 0, k = 0; i < r->count && k < taken; i++) {
        if (!is_usable(r, wanted, i) ||
            (r->rows[i].closeness >= worst) != wrong)
            continue;
        if (seen++ == (taken > 1 ? k * (total - 1) / (taken - 1) : 0))
            s->row[(size_t)first + (k++ + taken / 2) % taken] = &r->rows[i];
    }
    s->count += (int)taken;
}

evidence evidence_of(const results *r, const bool *wanted)
{
    enum { RIGHT_ROWS = 3 };
    evidence ev = {0};
    closeness worst = CLOSE;
    for (size_t i = 0; i < r->count; i++)
        if (is_usable(r, wanted, i) && r->rows[i].closeness > worst)
            worst = r->rows[i].closeness;
    take_rows(r, wanted, true, worst, SAMPLE_SIZE - RIGHT_ROWS, &ev);
    ev.wrong = ev.count;
    take_rows(r, wanted, false, worst, SAMPLE_SIZE - ev.count, &ev);
    return ev;
}

int evidence_temperatures(const evidence *ev)
{
    int count = 0;
    for (int i = 0; i < ev->count; i++) {
        int first = 0;
        while (ev->row[first]->T != ev->row[i]->T)
            first++;
        count += first == i;
    }
    return count;
}

double evidence_slack(const evidence *ev, const results_entry *e)
{
    double slack = e->slack[ev->within_tolerance ? CLOSE : EXACT];
    if (ev->is_rough)
        slack += e->slack[ROUGH] - e->slack[CLOSE];
    return fmax(slack + (ev->own_columns ? e->spread : 0), DBL_MIN);
}

void hypothesis_scale(results *r, const hypothesis *t, bool using_P)
{
    for (int k = 0; k < MOST_FACTORS && t->scaled[k]; k++) {
        const sheet_row *row = t->scaled[k];
        const sheet_line *first = row_first_line(row);
        for (size_t n = 0; n < row->count && row->uses_P == using_P; n++)
            attempt_give(r->attempt, first + n,
                         t->factor[k] * attempt_value(r->attempt, first + n));
    }
}

void hypothesis_undo(results *r, const hypothesis *t)
{
    for (int k = 0; k < MOST_FACTORS && t->scaled[k]; k++)
        for (size_t n = 0; n < t->scaled[k]->count; n++)
            attempt_give(r->attempt, row_first_line(t->scaled[k]) + n, NAN);
    attempt_slip(r->attempt, NULL, NULL);
}

void hypothesis_work(results *r, const hypothesis *t, const results_row *row,
                     double *values)
{
    results_go_to(r, row);
    attempt_slip(r->attempt, t->slips[0], t->slips[1]);
    hypothesis_scale(r, t, false);
    results_work(r, row, values);
    hypothesis_undo(r, t);
}

double hypothesis_distance(results *r, const hypothesis *t, const evidence *ev,
                           const results_row *row)
{
    double values[MOST_COLUMNS], worst = 0;
    if (!ev->own_columns)
        hypothesis_work(r, t, row, values);
    for (int c = 0; c < r->column_count && isfinite(worst); c++) {
        const results_entry *e = &row->entries[c];
        if (!entry_is_marked(r, row, c) ||
            (ev->own_columns && !ev->own_columns[c]))
            continue;
        double value =
            ev->own_columns ? own_values_work(r, t, row, c) : values[c];
        bool is_bystander =
            ev->at_fault && r->columns[c].line->row != ev->at_fault;
        double slack =
            is_bystander ? e->slack[ROUGH] + e->spread : evidence_slack(ev, e);
        double distance = fabs(e->si - value) / slack;
        worst = isnan(distance) ? INFINITY : fmax(worst, distance);
    }
    return worst;
}

bool hypothesis_gives(results *r, const hypothesis *t, const evidence *ev)
{
    for (int i = 0; i < ev->count; i++)
        if (hypothesis_distance(r, t, ev, ev->row[i]) > 1)
            return false;
    return true;
}
