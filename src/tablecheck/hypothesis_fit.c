/* Finds the factors of a hypothesis by the Gauss-Newton method, in their
 * logarithms. */
#include <float.h>

#include "tablecheck/hypothesis.h"

/* In ln: a step this short ends the search. */
#define FOUND 1e-5
/* In ln: several factors at once are only for small changes. */
#define TOO_FAR_FOR_SEVERAL 0.5
/* In ln: the longest first step. Each later one may be this much longer. */
#define FIRST_STEP 0.3
/* Of several factors, it leaves alone any that the table says nothing about. */
#define DAMPING 100

enum { MOST_STEPS = 20 };

typedef struct normal_equations {
    double matrix[MOST_FACTORS][MOST_FACTORS], side[MOST_FACTORS];
} normal_equations;

/* In units of the slack. A logarithm keeps a large error nearly linear. */
static double error_of(const results *r, const results_entry *e, double value)
{
    bool by_ratio = r->layout != ON_ISOTHERM && value / e->si > 0;
    return (by_ratio ? e->si * log(value / e->si) : value - e->si) /
           e->slack[ROUGH];
}

static void add_row(results *r, const hypothesis *t, int n,
                    const results_row *row, normal_equations *eq)
{
    static const double step = 1e-5;
    double values[MOST_COLUMNS], moved[MOST_FACTORS][MOST_COLUMNS];
    hypothesis_work(r, t, row, values);
    for (int k = 0; k < n; k++) {
        hypothesis nearby = *t;
        nearby.factor[k] *= exp(step);
        hypothesis_work(r, &nearby, row, moved[k]);
    }
    for (int c = 0; c < r->column_count; c++) {
        const results_entry *e = &row->entries[c];
        double error = error_of(r, e, values[c]), slope[MOST_FACTORS],
               total = 0;
        for (int k = 0; k < n; k++)
            total += slope[k] = (error_of(r, e, moved[k][c]) - error) / step;
        for (int i = 0; i < n && entry_is_marked(r, row, c) && isfinite(total);
             i++) {
            eq->side[i] -= slope[i] * error;
            for (int j = 0; j < n; j++)
                eq->matrix[i][j] += slope[i] * slope[j];
        }
    }
}

/* The matrix is positive, so no pivots are needed. */
static void solve(normal_equations *eq, int n)
{
    for (int i = 0; i < n; i++)
        eq->matrix[i][i] += n > 1 ? DAMPING : DBL_MIN;
    for (int i = 0; i < n; i++) {
        for (int k = 0; k < n; k++) {
            double times = k == i ? 0 : eq->matrix[k][i] / eq->matrix[i][i];
            eq->side[k] -= times * eq->side[i];
            for (int j = 0; j < n; j++)
                eq->matrix[k][j] -= times * eq->matrix[i][j];
        }
    }
    for (int i = 0; i < n; i++)
        eq->side[i] /= eq->matrix[i][i];
}

static bool fit(results *r, hypothesis *t, int n, const evidence *s)
{
    double longest = 1;
    for (int steps = 0; steps < MOST_STEPS && longest > FOUND; steps++) {
        normal_equations eq = {0};
        for (int i = 0; i < s->count; i++)
            add_row(r, t, n, s->row[i], &eq);
        solve(&eq, n);
        longest = 0;
        for (int k = 0; k < n; k++)
            longest = fmax(longest, fabs(eq.side[k]));
        if (n > 1 && longest > TOO_FAR_FOR_SEVERAL)
            return false;
        for (int k = 0; k < n; k++)
            t->factor[k] *=
                exp(eq.side[k] / fmax(1, longest / (FIRST_STEP * (steps + 1))));
    }
    return hypothesis_gives(r, t, s);
}

/* Most hypotheses fail on a few rows, which is quicker to find out. */
bool hypothesis_fit(results *r, hypothesis *t, const evidence *s)
{
    int n = 0;
    for (; n < MOST_FACTORS && t->scaled[n]; n++)
        t->factor[n] = 1;
    evidence few = {.count = n + 1, .within_tolerance = true, .is_rough = true};
    for (int i = 0; i < few.count; i++)
        few.row[i] = s->row[i * s->wrong / few.count];
    return (s->wrong <= few.count || fit(r, t, n, &few)) && fit(r, t, n, s);
}
