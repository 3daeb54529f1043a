/* Tables whose formulas are right, and in which only a number differs. */
#include "support/memory.h"
#include "support/number.h"
#include "tablecheck/search.h"

/* How far handbooks differ: relative for Tc and Pc, and absolute for ω. */
#define MOST_IN_TC 0.006
#define MOST_IN_PC 0.03
#define MOST_IN_OMEGA 0.02

/* A fit shows nothing unless so many more entries are wrong than it has
 * factors to choose. */
enum { LEAST_SURPLUS = 3 };
/* To all the figures, then to fewer and fewer. */
enum { ROUNDINGS = 3 };

static int count_wrong_entries(const results *r, const evidence *ev)
{
    int count = 0;
    for (int i = 0; i < ev->count; i++)
        for (int c = 0; c < r->column_count; c++)
            count += entry_is_marked(r, ev->row[i], c) &&
                     ev->row[i]->entries[c].closeness >= ROUGH;
    return count;
}

/* R may be 8.31 or 8.3, and an Ω may have four figures or three. */
static double rounding_factor(sheet *s, const sheet_row *row, int step)
{
    double value = sheet_value(s, row_first_line(row));
    int figures = (row->constant == GAS_CONSTANT ? 4 : 5) - step;
    double rounded = number_round(value, figures);
    return step && rounded != line_as_printed(row_first_line(row))
               ? rounded / value
               : 1;
}

static double worst_distance(results *r, const hypothesis *t,
                             const evidence *ev)
{
    double worst = 0;
    for (int i = 0; i < ev->count; i++)
        worst = fmax(worst, hypothesis_distance(r, t, ev, ev->row[i]));
    return worst;
}

bool search_round_constants(results *r, const evidence *ev, hypothesis *t)
{
    static const char *const symbols[] = {"R", "\\Omega_{ai}", "\\Omega_{bi}"};
    hypothesis trial = {0};
    size_t n = 0, ways = 1;
    double least = 1;
    for (size_t k = 0; k < COUNT_OF(symbols); k++) {
        const sheet_row *row = sheet_row_of(r->sheet, symbols[k]);
        if (row && row->entry.role == LINE_GIVEN) {
            trial.scaled[n++] = row;
            ways *= ROUNDINGS;
        }
    }
    results_go_to(r, ev->row[0]);
    for (size_t way = 1; way < ways; way++) {
        for (size_t k = 0, rest = way; k < n; k++, rest /= ROUNDINGS)
            trial.factor[k] = rounding_factor(r->sheet, trial.scaled[k],
                                              (int)(rest % ROUNDINGS));
        double distance = worst_distance(r, &trial, ev);
        if (distance < least) {
            least = distance;
            *t = trial;
        }
    }
    return least < 1;
}

bool search_other_constants(results *r, const evidence *ev, hypothesis *t)
{
    const sheet *s = r->sheet;
    const sheet_row *omega = sheet_row_of(s, "\\omega");
    const sheet_row *a = sheet_row_of(s, "a");
    *t = (hypothesis){.scaled = {sheet_row_of(s, "T_c"), sheet_row_of(s, "P_c"),
                                 row_uses(a, omega) ? omega : NULL}};
    if (r->problem.system.n > 1 || !row_uses(a, t->scaled[0]) ||
        ev->wrong < MOST_FACTORS ||
        count_wrong_entries(r, ev) < MOST_FACTORS + LEAST_SURPLUS ||
        !hypothesis_fit(r, t, ev))
        return false;
    double in_omega =
        t->scaled[2]
            ? (t->factor[2] - 1) * r->problem.system.component->fluid.omega
            : 0;
    return fabs(t->factor[0] - 1) < MOST_IN_TC &&
           fabs(t->factor[1] - 1) < MOST_IN_PC &&
           fabs(in_omega) < MOST_IN_OMEGA;
}

/* The rows at the temperature of row i; none unless that is the first. */
static evidence at_temperature_of(const evidence *ev, int i)
{
    evidence some = {0};
    for (int k = 0; k < ev->count; k++) {
        if (ev->row[k]->T != ev->row[i]->T)
            continue;
        if (k < i)
            return (evidence){0};
        some.row[some.count++] = ev->row[k];
        some.wrong += k < ev->wrong;
    }
    return some;
}

static bool fits_at_each_T(results *r, const evidence *ev, hypothesis *t)
{
    int factors = 0, wrong = count_wrong_entries(r, ev);
    if (wrong > LEAST_SURPLUS && hypothesis_fit(r, t, ev))
        return true;
    for (int i = 0; i < ev->wrong; i++) {
        evidence some = at_temperature_of(ev, i);
        factors += some.count > 0;
        if (some.count && !hypothesis_fit(r, t, &some))
            return false;
    }
    t->factor[0] = NAN;
    return wrong >= factors + LEAST_SURPLUS;
}

bool search_wrong_parameter(results *r, const evidence *ev, hypothesis *t)
{
    hypothesis a = {.scaled = {sheet_row_of(r->sheet, "a")}};
    hypothesis b = {.scaled = {sheet_row_of(r->sheet, "b")}};
    bool in_a = fits_at_each_T(r, ev, &a), in_b = fits_at_each_T(r, ev, &b);
    *t = in_a ? a : b;
    return in_a != in_b;
}
