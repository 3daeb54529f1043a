#include "tablecheck/search.h"

#include <stdlib.h>

#include "support/memory.h"

/* A slip is near if it is so many times closer than the right formulas. */
#define NEAR_SHARE 3
/* How likely a well-known slip is, where the others weigh from 1 to 10. */
#define WEIGHT_OF_KNOWN 150
/* For the bugs that no slip describes, if no slip at all is near. */
#define WEIGHT_OF_UNLISTED 3
/* Of a slip's being the cause, against some other bug's landing on it. */
#define LEAST_ODDS 100
/* A slip that fits only roughly needs a second fault to account for the rest.
 */
#define LEAST_ODDS_IF_ROUGH 1000

enum { MOST_MISSES = SAMPLE_SIZE / 3 };

typedef struct candidate {
    const slip *slip;
    double worst[MOST_MISSES + 1]; /* its distances from rows, largest first */
} candidate;

void search_open(table_search *s, results *r)
{
    *s = (table_search){.results = r};
    slips_variants(&s->slips, r->sheet);
    s->variants = s->slips.count;
    slips_well_known(&s->slips, r->sheet);
    slips_of_other_models(&s->slips, r->sheet, NULL);
    s->known = s->slips.count;
}

void search_close(table_search *s)
{
    slips_free(&s->slips);
}

const slip *search_variant(table_search *s, const evidence *ev)
{
    for (size_t k = 0; k < s->variants; k++)
        if (hypothesis_gives(s->results,
                             &(hypothesis){.slips = {s->slips.slips[k]}}, ev))
            return s->slips.slips[k];
    return NULL;
}

/* They take a moment to make, and a right table never needs them. */
static void derive_slips(table_search *s, const evidence *ev)
{
    sheet *all = s->results->sheet;
    if (s->slips.count > s->known)
        return;
    results_go_to(s->results, ev->row[0]);
    for (int k = 0; k < all->row_count; k++)
        if (results_depend_on(s->results, all->rows[k]))
            slips_in_row(&s->slips, all, all->rows[k]);
}

/* A program can miscopy only a number that is typed into it, once. Rounding is
 * no mistake, and one root for both phases is a fault of some rows only. */
static bool could_be_in_a_program(const sheet *s, const slip *which)
{
    const sheet_row *row = which->edits->row;
    if (which->key == SLIP_ROUNDING || which->key == SLIP_SAME_ROOT)
        return false;
    return !which->is_miscopy ||
           row->tree->node[which->at].kind != NODE_SYMBOL ||
           (row->entry.role == LINE_GIVEN && row != s->T && row != s->P);
}

static void add_distance(candidate *c, double distance)
{
    for (int k = 0; k <= MOST_MISSES; k++) {
        double larger = fmax(distance, c->worst[k]);
        distance = fmin(distance, c->worst[k]);
        c->worst[k] = larger;
    }
}

/* Keeps at the front those within reach of all but so many rows, and returns
 * how many they are. It goes row by row, because moving the sheet to a row
 * costs more than a slip. */
static size_t keep_near(results *r, const evidence *ev, int misses,
                        double reach, candidate *all, size_t count)
{
    for (int i = 0; i < ev->count; i++) {
        size_t kept = 0;
        for (size_t k = 0; k < count; k++) {
            hypothesis t = {.slips = {all[k].slip}};
            add_distance(&all[k], hypothesis_distance(r, &t, ev, ev->row[i]));
            if (all[k].worst[misses] <= reach)
                all[kept++] = all[k];
        }
        count = kept;
    }
    return count;
}

/* How far a slip may be from the rows, and still be near. An entry that should
 * not be there at all is taken to be out by its whole size. */
static double reach_of(results *r, const evidence *ev, int misses)
{
    candidate none = {0};
    for (int i = 0; i < ev->count; i++) {
        const results_row *row = ev->row[i];
        double size = 0;
        for (int c = 0; c < r->column_count; c++)
            if (entry_is_marked(r, row, c))
                size = fmax(size, fabs(row->entries[c].si) /
                                      evidence_slack(ev, &row->entries[c]));
        add_distance(&none, fmin(size, hypothesis_distance(r, &(hypothesis){0},
                                                           ev, row)));
    }
    return none.worst[misses] / NEAR_SHARE;
}

/* Of two well-known slips, the one that changes less claims less. */
static double weight_of(const slip *which)
{
    return which->well_known ? WEIGHT_OF_KNOWN + 1.0 / (double)which->count
                             : which->weight;
}

/* A well-known slip is likelier than all the others that give its numbers. */
static bool is_rival(const slip *other, const slip *best)
{
    return other && other->edits->row != best->edits->row &&
           other->well_known == best->well_known &&
           !(best->well_known && other->key == best->key);
}

/* The slips that are near but do not fit show how thickly bugs lie about these
 * numbers. One in `reach` of such bugs would land on the best slip. */
static const slip *established(const candidate *near, size_t count, int misses,
                               double reach, double least_odds)
{
    const slip *best = NULL;
    double others = WEIGHT_OF_UNLISTED;
    for (const candidate *c = near; c < near + count; c++) {
        if (c->worst[misses] > 1)
            others += c->slip->weight;
        else if (!best || weight_of(c->slip) > weight_of(best))
            best = c->slip;
    }
    for (const candidate *c = near; best && c < near + count; c++)
        if (c->worst[misses] <= 1 && is_rival(c->slip, best))
            return NULL;
    return best && weight_of(best) * reach >= least_odds * others ? best : NULL;
}

static bool any_fits(const candidate *near, size_t count, int misses)
{
    for (size_t k = 0; k < count; k++)
        if (near[k].worst[misses] <= 1)
            return true;
    return false;
}

static size_t list_candidates(const table_search *s, size_t from, size_t to,
                              candidate *all)
{
    size_t count = 0;
    for (size_t k = from; k < to; k++)
        if (could_be_in_a_program(s->results->sheet, s->slips.slips[k]))
            all[count++] = (candidate){.slip = s->slips.slips[k]};
    return count;
}

/* Sets *fits if any slip fits, established or not. */
static const slip *search_at_one_slack(table_search *s, const evidence *ev,
                                       int misses, bool *fits)
{
    results *r = s->results;
    /* Only a well-known slip is believed on so little; and a tie line is too
     * slow to work again for all the others. */
    bool only_known = misses || ev->is_rough || r->x != NO_COLUMN;
    double reach = reach_of(r, ev, misses);
    if (reach <= 1)
        return NULL;
    derive_slips(s, ev);
    candidate *all = memory_zeroed(s->slips.count + 1, sizeof *all);
    size_t near = keep_near(r, ev, misses, reach, all,
                            list_candidates(s, s->variants, s->known, all));
    if (!only_known || any_fits(all, near, misses))
        near +=
            keep_near(r, ev, misses, reach, all + near,
                      list_candidates(s, s->known, s->slips.count, all + near));
    const slip *found =
        established(all, near, misses, reach,
                    ev->within_tolerance ? LEAST_ODDS_IF_ROUGH : LEAST_ODDS);
    *fits = any_fits(all, near, misses);
    free(all);
    return found;
}

/* The slack is widened until something fits. */
const slip *search_slip(table_search *s, evidence ev, int misses)
{
    bool fits = false;
    const slip *found = NULL;
    for (int turn = 0; turn < 3 && !fits; turn++) {
        ev.is_rough = turn > 0;
        ev.within_tolerance = turn > 1;
        found = search_at_one_slack(s, &ev, misses, &fits);
    }
    return found;
}
