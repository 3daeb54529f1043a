#include "tablecheck/hypothesis.h"

#include <float.h>
#include <stdlib.h>

/* Four times the slack, on average. */
#define NEAR_MISS_SQUARED 16
/* A sum of squares under this is all rounding, and is no merit. */
#define PERFECT_FIT 1e-2

static bool is_usable(const results *r, const bool *wanted, size_t i)
{
    return r->rows[i].marked && r->rows[i].oddity == ORDINARY &&
           (!wanted || wanted[i]);
}

/* Evenly spread, but starting from the middle, where a row is most typical. */
static void take_rows(const results *r, const bool *wanted, bool wrong,
                      int most, row_sample *s)
{
    size_t total = 0, seen = 0;
    int first = s->count;
    for (size_t i = 0; i < r->count; i++)
        total += is_usable(r, wanted, i) &&
                 (r->rows[i].closeness >= s->worst) == wrong;
    size_t taken = total < (size_t)most ? total : (size_t)most;
    for (size_t i = 0, k = 0; i < r->count && k < taken; i++) {
        if (!is_usable(r, wanted, i) ||
            (r->rows[i].closeness >= s->worst) != wrong)
            continue;
        if (seen++ == (taken > 1 ? k * (total - 1) / (taken - 1) : 0))
            s->row[(size_t)first + (k++ + taken / 2) % taken] = &r->rows[i];
    }
    s->count += (int)taken;
}

row_sample row_sample_of(const results *r, const bool *wanted)
{
    row_sample s = {.worst = CLOSE};
    for (size_t i = 0; i < r->count; i++)
        if (is_usable(r, wanted, i) && r->rows[i].closeness > s.worst)
            s.worst = r->rows[i].closeness;
    take_rows(r, wanted, true, SAMPLE_SIZE - 3, &s);
    s.wrong = s.count;
    take_rows(r, wanted, false, SAMPLE_SIZE - s.count, &s);
    return s;
}

static void scale_rows(results *r, const hypothesis *t, bool on)
{
    for (int k = 0; k < MOST_FACTORS && t->scaled[k]; k++) {
        const sheet_line *first = row_first_line(t->scaled[k]);
        for (const sheet_line *l = first; l < first + t->scaled[k]->count; l++)
            attempt_give(r->attempt, l,
                         on ? t->factor[k] * sheet_value(r->sheet, l) : NAN);
    }
}

void hypothesis_work(results *r, const hypothesis *t, const results_row *row,
                     double *values)
{
    results_go_to(r, row);
    attempt_slip(r->attempt, t->slips[0], t->slips[1]);
    scale_rows(r, t, true);
    results_work(r, row, values);
    scale_rows(r, t, false);
    attempt_slip(r->attempt, NULL, NULL);
}

static closeness compare_row(results *r, const hypothesis *t,
                             const results_row *row, double *squares)
{
    double values[MOST_COLUMNS];
    closeness worst = EXACT;
    hypothesis_work(r, t, row, values);
    for (int c = 0; c < r->column_count; c++) {
        const results_entry *e = &row->entries[c];
        if (!entry_is_marked(r, row, c))
            continue;
        closeness here = results_closeness(e, values[c]);
        worst = here > worst ? here : worst;
        *squares +=
            pow((e->si - values[c]) / fmax(e->slack[ROUGH], DBL_MIN), 2);
    }
    return worst;
}

closeness hypothesis_in_row(results *r, const hypothesis *t,
                            const results_row *row)
{
    return compare_row(r, t, row, &(double){0});
}

bool hypothesis_nearly_gives(results *r, const hypothesis *t,
                             const results_row *row)
{
    double squares = 0;
    compare_row(r, t, row, &squares);
    return squares < NEAR_MISS_SQUARED * row->marked;
}

double hypothesis_weight(const hypothesis *t)
{
    double weight = 1;
    for (int k = 0; k < 2 && t->slips[k]; k++)
        weight *= t->slips[k]->well_known
                      ? 100.0 / (double)(9 + t->slips[k]->count) + 10
                      : t->slips[k]->weight;
    return weight;
}

static int by_merit(const void *first, const void *second)
{
    const hypothesis *a = first, *b = second;
    if (a->misses != b->misses || a->closeness != b->closeness)
        return a->misses != b->misses ? a->misses - b->misses
                                      : (int)a->closeness - (int)b->closeness;
    double ahead = log(hypothesis_weight(b) / hypothesis_weight(a)) +
                   log((a->squares + PERFECT_FIT) / (b->squares + PERFECT_FIT));
    return (ahead > 0) - (ahead < 0);
}

/* Row by row, because moving the sheet to a row costs more than a hypothesis.
 */
size_t hypotheses_test(results *r, hypothesis *all, size_t count,
                       const row_sample *s, int misses)
{
    for (hypothesis *t = all; t < all + count; t++) {
        t->misses = 0;
        t->closeness = EXACT;
        t->squares = 0;
    }
    for (int i = 0; i < s->count; i++) {
        size_t kept = 0;
        for (hypothesis *t = all; t < all + count; t++) {
            double squares = 0;
            closeness here = compare_row(r, t, s->row[i], &squares);
            t->misses += here == WRONG;
            t->closeness =
                here != WRONG && here > t->closeness ? here : t->closeness;
            t->squares += here == WRONG ? 0 : squares;
            if (t->misses <= misses)
                all[kept++] = *t;
        }
        count = kept;
    }
    qsort(all, count, sizeof *all, by_merit);
    return count;
}
