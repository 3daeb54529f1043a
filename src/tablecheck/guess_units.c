#include "tablecheck/guess_units.h"

#include <stdlib.h>

#include "support/memory.h"

/* Nobody means so many bar. */
#define LEAST_PASCALS 1e4
/* Of b: no volume in L/mol is so small. */
#define FAR_BELOW_B 0.3
/* In ln: another unit is taken if it makes the column about right; or brings it
 * from far out to near; or, if it is SI, fairly near. */
#define ABOUT_RIGHT 0.01
#define FAR_OUT 200
#define NEAR 4
#define FAIRLY_NEAR 1.6
/* In ln: less would only trade bar for a unit like it. */
#define LEAST_GAIN 0.1

static int ascending(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) -
           (*(const double *)a < *(const double *)b);
}

/* Of the sizes of a column's entries, or of their ratios to the right ones. */
static double median(const results *r, int c, bool of_ratios)
{
    double *all = memory_zeroed(r->count + 1, sizeof *all);
    size_t count = 0;
    for (const results_row *row = r->rows; row < r->rows + r->count; row++) {
        const results_entry *e = &row->entries[c];
        all[count] = fabs(e->si / (of_ratios ? e->right : 1));
        count += !row->error && isfinite(all[count]) &&
                 (!of_ratios || entry_is_marked(r, row, c));
    }
    qsort(all, count, sizeof *all, ascending);
    double middle = count ? all[count / 2] : NAN;
    free(all);
    return middle;
}

void guess_units_by_size(results *r)
{
    if (r->P != NO_COLUMN && r->columns[r->P].bare &&
        median(r, r->P, false) >= LEAST_PASCALS * 1e5)
        results_reread(r, r->P, unit_si(PRESSURE));
    double least_b = INFINITY;
    for (size_t i = 0; i < r->problem.system.n; i++)
        least_b = fmin(least_b, r->problem.system.component[i].b);
    if (r->V != NO_COLUMN && r->columns[r->V].bare &&
        median(r, r->V, false) < FAR_BELOW_B * least_b)
        results_reread(r, r->V, unit_si(MOLAR_VOLUME));
}

static const unit *likeliest_unit(const results *r, int c)
{
    static const char *const common[] = {
        "bar",    "Pa",      "kPa",         "MPa",        "L/mol",
        "m3/mol", "cm3/mol", "L2 bar/mol2", "Pa m6/mol2", "cm6 bar/mol2",
        "J/mol",  "kJ/mol",  "L bar/mol"};
    const unit *now = r->columns[c].unit, *best = now;
    double ratio = median(r, c, true), least = fabs(log(ratio));
    for (size_t k = 0; k < COUNT_OF(common); k++) {
        const unit *u = unit_named(now->dimension, common[k]);
        double off = u ? fabs(log(ratio * u->scale / now->scale)) : INFINITY;
        bool plain = off < ABOUT_RIGHT ||
                     (off < log(NEAR) && fabs(log(ratio)) > log(FAR_OUT)) ||
                     (off < log(FAIRLY_NEAR) && u == unit_si(now->dimension));
        if (plain && off < least - LEAST_GAIN) {
            least = off;
            best = u;
        }
    }
    return best;
}

bool guess_units_by_results(results *r)
{
    bool any = false;
    for (int c = 0; c < r->column_count; c++) {
        const results_column *column = &r->columns[c];
        const unit *u =
            column->line && column->bare ? likeliest_unit(r, c) : column->unit;
        any |= u != column->unit;
        if (u != column->unit)
            results_reread(r, c, u);
    }
    return any;
}
