/* There are a million pairs of slips, too many to work. But the effects of two
 * slips roughly add, so each is worked once, and the sums pick out the pairs
 * that are worth working properly. */
#include <stdlib.h>
#include <string.h>

#include "support/memory.h"
#include "tablecheck/hypothesis.h"

/* In ln: smaller effects are compared by their difference, not their ratio. */
#define SMALL_EFFECT 0.02
/* Distances that count as none: between two slips, and from the right value. */
#define SAME_EFFECT 1e-7
#define NO_EFFECT 1e-4

enum { MOST_PROBES = 24, PAIRS_KEPT = 2500, LEADERS = 3 };

typedef struct effect {
    const hypothesis *of;
    double size[MOST_PROBES]; /* on each entry that is probed */
} effect;

typedef struct pair {
    const effect *first, *second;
    double distance;
} pair;

static double size_of(const results *r, double value, double right)
{
    if (r->layout == ON_ISOTHERM)
        return (value - right) /
               (r->problem.system.component->critical.P + fabs(right));
    return value / right > 0 ? log(value / right)
                             : -4 - log1p(fabs(value / right));
}

/* Returns how many entries were probed. */
static int probe(results *r, const row_sample *s, effect *effects, size_t count,
                 double *wanted)
{
    double values[MOST_COLUMNS];
    int probes = 0, rows = s->row[0]->marked > 1 ? 3 : 5;
    rows = s->wrong < rows ? s->wrong : rows;
    for (int i = 0; i < rows; i++) {
        const results_row *row = s->row[i * s->wrong / rows];
        int first = probes;
        for (effect *e = effects; e < effects + count; e++) {
            hypothesis_work(r, e->of, row, values);
            probes = first;
            for (int c = 0;
                 c < r->column_count && probes < first + MOST_PROBES / rows;
                 c++) {
                const results_entry *theirs = &row->entries[c];
                if (!entry_is_marked(r, row, c) ||
                    !isfinite(size_of(r, theirs->si, theirs->right)))
                    continue;
                wanted[probes] = size_of(r, theirs->si, theirs->right);
                e->size[probes++] = size_of(r, values[c], theirs->right);
            }
        }
    }
    return probes;
}

static double distance(const double *wanted, const double *a, const double *b,
                       int probes)
{
    double total = 0;
    for (int k = 0; k < probes; k++)
        total +=
            fabs(wanted[k] - a[k] - b[k]) / (SMALL_EFFECT + fabs(wanted[k]));
    return total;
}

/* Drops slips that do nothing, and all but the commonest of those that do the
 * same in the same row of the sheet. */
static size_t thin_out(effect *effects, size_t count, int probes)
{
    static const double none[MOST_PROBES];
    size_t kept = 0;
    for (const effect *e = effects; e < effects + count; e++) {
        double size = distance(e->size, none, none, probes);
        size_t k = 0;
        while (k < kept && !(effects[k].of->slips[0]->edits->row ==
                                 e->of->slips[0]->edits->row &&
                             distance(e->size, effects[k].size, none, probes) <
                                 SAME_EFFECT))
            k++;
        if (size > NO_EFFECT &&
            (k == kept ||
             hypothesis_weight(e->of) > hypothesis_weight(effects[k].of))) {
            effects[k] = *e;
            kept += k == kept;
        }
    }
    return kept;
}

static int nearest_first(const void *a, const void *b)
{
    double ahead = ((const pair *)a)->distance - ((const pair *)b)->distance;
    return (ahead > 0) - (ahead < 0);
}

/* `pairs` has room for twice PAIRS_KEPT. Commoner slips are given more rope. */
static size_t nearest_pairs(const effect *effects, size_t count,
                            const double *wanted, int probes, pair *pairs)
{
    size_t found = 0;
    double furthest = INFINITY;
    for (const effect *a = effects; a < effects + count; a++) {
        for (const effect *b = effects; b < a; b++) {
            double d =
                distance(wanted, a->size, b->size, probes) /
                sqrt(hypothesis_weight(a->of) * hypothesis_weight(b->of));
            if (d < furthest &&
                a->of->slips[0]->edits->row != b->of->slips[0]->edits->row)
                pairs[found++] = (pair){b, a, d};
            if (found == 2 * PAIRS_KEPT) {
                qsort(pairs, found, sizeof *pairs, nearest_first);
                furthest = pairs[found = PAIRS_KEPT].distance;
            }
        }
    }
    qsort(pairs, found, sizeof *pairs, nearest_first);
    return found < PAIRS_KEPT ? found : PAIRS_KEPT;
}

static hypothesis both(const hypothesis *a, const hypothesis *b)
{
    bool in_order =
        a->slips[0]->edits->row->index < b->slips[0]->edits->row->index;
    return (hypothesis){
        .slips = {(in_order ? a : b)->slips[0], (in_order ? b : a)->slips[0]}};
}

hypothesis *search_likely_pairs(results *r, const hypothesis *singles,
                                size_t count, const row_sample *s,
                                size_t *found)
{
    effect *effects = memory_zeroed(count + 1, sizeof *effects);
    pair *pairs = memory_zeroed(2 * PAIRS_KEPT, sizeof *pairs);
    double wanted[MOST_PROBES] = {0};
    for (size_t k = 0; k < count; k++)
        effects[k].of = &singles[k];
    int probes = probe(r, s, effects, count, wanted);
    size_t distinct = thin_out(effects, count, probes),
           near = nearest_pairs(effects, distinct, wanted, probes, pairs),
           known = 0;
    while (known < count && singles[known].slips[0]->well_known)
        known++;
    hypothesis *all = memory_zeroed(
        near + known * known + 2 * LEADERS * count + 1, sizeof *all);
    *found = 0;
    for (size_t k = 0; k < near; k++)
        all[(*found)++] = both(pairs[k].first->of, pairs[k].second->of);
    /* Large effects do not add, so the likeliest slips are tried with all. */
    for (size_t i = 0; i < known; i++)
        for (size_t j = 0; j < i; j++)
            all[(*found)++] = both(&singles[i], &singles[j]);
    for (size_t k = 0; k < 2 * LEADERS && k / 2 < near; k++) {
        const effect *leader = k % 2 ? pairs[k / 2].second : pairs[k / 2].first;
        bool again = false;
        for (size_t j = 0; j < k; j++)
            again |=
                leader == (j % 2 ? pairs[j / 2].second : pairs[j / 2].first);
        for (size_t j = 0; j < distinct && !again; j++)
            all[(*found)++] = both(leader->of, effects[j].of);
    }
    free(effects);
    free(pairs);
    return all;
}
