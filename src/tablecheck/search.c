#include "tablecheck/search.h"

#include <stdlib.h>
#include <string.h>

#include "support/memory.h"

/* The share of blind guesses that land about as far out as an entry is. */
#define SHARE_NEARBY 0.3
/* That one which fits a row by luck fits another too. */
#define CHANCE_OF_NEXT_ROW 0.1
/* The greatest chance of a lucky fit at which a cause is named: of all those
 * tried together; of a slip, where a factor fits too; of a pair. */
#define MOST_CHANCE 0.02
#define MOST_CHANCE_BESIDE_FACTOR 0.012
#define MOST_CHANCE_OF_PAIR 0.004
/* Most pairs are another's equal, or give nothing. */
#define SHARE_OF_DISTINCT_PAIRS 0.2
/* If more pairs fit alike, they fit by chance. */
#define CROWD 30

bool search_row_varies(const sheet *s, const sheet_row *row)
{
    int distance[MOST_ROWS];
    sheet_row_distances(s, row, distance);
    return distance[sheet_row_of(s, "T")->index] >= 0 ||
           distance[sheet_row_of(s, "P")->index] >= 0;
}

static void mark_suspects(table_search *s)
{
    const results *r = s->results;
    for (const results_row *row = r->rows; row < r->rows + r->count; row++)
        for (int c = 0; c < r->column_count && row->oddity == ORDINARY; c++)
            if (entry_is_marked(r, row, c) &&
                row->entries[c].closeness != EXACT)
                sheet_mark_upstream(r->sheet, r->columns[c].line, s->upstream);
    if (r->layout == AT_SATURATION)
        sheet_mark_upstream(r->sheet, sheet_line_named(r->sheet, "Psat"),
                            s->upstream);
}

static bool is_suspect(const table_search *s, const sheet_row *row)
{
    for (size_t k = 0; k < row->count; k++)
        if (s->upstream[row->first + k])
            return true;
    return false;
}

/* A program can miscopy only a number that is typed into it, once. */
static bool could_be_in_a_program(const sheet *s, const slip *which)
{
    if (!which->is_miscopy)
        return true;
    const node *n = &which->edits->row->tree->node[which->at];
    return n->kind != NODE_SYMBOL ||
           (which->edits->row->entry.role == LINE_GIVEN &&
            !search_row_varies(s, which->edits->row));
}

static void take_new_slips(table_search *s)
{
    s->singles =
        memory_resize(s->singles, s->slips.count + 1, sizeof *s->singles);
    for (; s->taken < s->slips.count; s->taken++)
        if (could_be_in_a_program(s->results->sheet, s->slips.slips[s->taken]))
            s->singles[s->count++] =
                (hypothesis){.slips = {s->slips.slips[s->taken]}};
}

void search_open(table_search *s, results *r)
{
    *s = (table_search){
        .results = r, .upstream = memory_zeroed(r->sheet->count, sizeof(bool))};
    mark_suspects(s);
    slips_variants(&s->slips, r->sheet);
    s->variants = s->slips.count;
    slips_well_known(&s->slips, r->sheet);
    slips_of_other_models(&s->slips, r->sheet, NULL);
    take_new_slips(s);
    s->known = s->count;
}

void search_close(table_search *s)
{
    slips_free(&s->slips);
    free(s->singles);
    free(s->upstream);
}

/* They take a moment to make, and most tables never need them. */
static void derive_slips(table_search *s, const row_sample *rows)
{
    sheet *all = s->results->sheet;
    if (s->count > s->known)
        return;
    results_go_to(s->results, rows->row[0]);
    for (int k = 0; k < all->row_count; k++)
        if (is_suspect(s, all->rows[k]))
            slips_in_row(&s->slips, all, all->rows[k]);
    take_new_slips(s);
}

/* The chance that one hypothesis, picked blindly, fits so well. The most
 * telling entry counts in full. The others vary with it, so they count for
 * less. */
static double chance_of_fit(const results *r, const row_sample *s,
                            const hypothesis *t, int most_others)
{
    double least = 1;
    int telling = -t->misses;
    for (int i = 0; i < s->count; i++) {
        bool in_row = false;
        for (int c = 0; c < r->column_count; c++) {
            const results_entry *e = &s->row[i]->entries[c];
            if (!entry_is_marked(r, s->row[i], c) ||
                e->closeness <= t->closeness)
                continue;
            double off = fmin(fabs(e->si - e->right), fabs(e->si));
            least = fmin(least, SHARE_NEARBY * e->slack[t->closeness] / off);
            in_row = true;
        }
        telling += in_row;
    }
    return telling < 1 ? 1
                       : least * pow(CHANCE_OF_NEXT_ROW,
                                     fmin(telling - 1, most_others));
}

/* Of two sums of squares. Anything less, rounding could do. */
static bool is_far_below(double squares, double other)
{
    const double times = 4, rounding = 0.05;
    return times * squares + rounding < other;
}

static bool fits_as_well(const hypothesis *t, const hypothesis *best)
{
    return t->closeness == best->closeness &&
           !is_far_below(best->squares, t->squares);
}

/* Of hypotheses in order of merit, out of `tried`. */
static explanation convincing(const table_search *s, const row_sample *rows,
                              const hypothesis *ranked, size_t count,
                              double tried)
{
    explanation a = {0};
    if (!count || ranked->closeness >= rows->worst ||
        tried * chance_of_fit(s->results, rows, ranked, 5) > MOST_CHANCE)
        return a;
    for (const hypothesis *t = ranked;
         t < ranked + count && a.count < MOST_RIVALS; t++)
        if (t->misses == ranked->misses && fits_as_well(t, ranked))
            a.hypothesis[a.count++] = *t;
    return a;
}

static explanation best_single(table_search *s, const row_sample *rows,
                               size_t count, int misses, const hypothesis *base)
{
    hypothesis *all = memory_zeroed(count + 1, sizeof *all);
    for (size_t k = 0; k < count; k++) {
        all[k] = base ? *base : (hypothesis){0};
        all[k].slips[base && base->slips[0]] = s->singles[k].slips[0];
    }
    size_t fit = hypotheses_test(s->results, all, count, rows, misses);
    explanation a = convincing(s, rows, all, fit, (double)count);
    free(all);
    return a;
}

static int count_entries(const results *r, const row_sample *s)
{
    int count = 0;
    for (int i = 0; i < s->wrong; i++)
        for (int c = 0; c < r->column_count; c++)
            count += entry_is_marked(r, s->row[i], c) &&
                     s->row[i]->entries[c].closeness >= s->worst;
    return count;
}

static bool can_be_scaled(const table_search *s, const sheet_row *row)
{
    const sheet *all = s->results->sheet;
    return is_suspect(s, row) && !row_is_minor(row) &&
           row != sheet_row_of(all, "T") && row != sheet_row_of(all, "P") &&
           (all->problem->system.n == 1 || row->subscripts == 0);
}

/* One line that is off by the same factor throughout. */
static explanation best_factor(table_search *s, const row_sample *rows)
{
    results *r = s->results;
    explanation a = {0};
    for (int k = 0;
         k < r->sheet->row_count && a.count < MOST_RIVALS && rows->wrong >= 3;
         k++) {
        hypothesis t = {.scaled = {r->sheet->rows[k]}};
        if (!can_be_scaled(s, t.scaled[0]) || !hypothesis_fit(r, &t, rows) ||
            t.closeness > CLOSE)
            continue;
        bool is_far_better =
            a.count && (t.closeness < a.hypothesis->closeness ||
                        is_far_below(t.squares, a.hypothesis->squares));
        if (is_far_better)
            a.count = 0;
        if (!a.count || fits_as_well(&t, a.hypothesis))
            a.hypothesis[a.count++] = t;
    }
    return a;
}

/* By no more than handbooks differ. */
static bool is_other_tables(const results *r, const sheet_row *row,
                            double factor)
{
    const double most_in_Tc = 0.006, most_in_Pc = 0.03, most_in_omega = 0.02;
    const char *name = row_first_line(row)->name;
    double off = fabs(factor - 1);
    if (strcmp(name, "omega") == 0)
        return off * fabs(r->problem.system.component->fluid.omega) <
               most_in_omega;
    return (strcmp(name, "Tc") == 0 && off < most_in_Tc) ||
           (strcmp(name, "Pc") == 0 && off < most_in_Pc);
}

bool hypothesis_is_other_constants(const results *r, const hypothesis *t)
{
    for (int k = 0; k < MOST_FACTORS && t->scaled[k]; k++)
        if (!is_other_tables(r, t->scaled[k], t->factor[k]))
            return false;
    return t->scaled[0] != NULL;
}

/* With no slip, or else with one of the first `slips`. */
static explanation other_constants(table_search *s, const row_sample *rows,
                                   size_t slips)
{
    static const char *const symbols[] = {"T_c", "P_c", "\\omega"};
    results *r = s->results;
    explanation a = {0};
    if (r->problem.system.n > 1 || rows->wrong < 3 ||
        count_entries(r, rows) < 6)
        return a;
    for (size_t k = 0; k < (slips ? slips : 1); k++) {
        hypothesis t = {.slips = {slips ? s->singles[k].slips[0] : NULL}};
        for (size_t j = 0, n = 0; j < COUNT_OF(symbols); j++)
            if (is_suspect(s, sheet_row_of(r->sheet, symbols[j])))
                t.scaled[n++] = sheet_row_of(r->sheet, symbols[j]);
        if (t.scaled[0] && hypothesis_fit(r, &t, rows) &&
            t.closeness <= (slips ? EXACT : CLOSE) &&
            hypothesis_is_other_constants(r, &t) &&
            (!a.count ||
             hypothesis_weight(&t) > hypothesis_weight(a.hypothesis)))
            a = (explanation){{t}, 1};
    }
    return a;
}

/* Among so many pairs some may fit by chance. That shows as a crowd of them,
 * and is likeliest where there is only one column to fit, or it is not far out.
 */
static explanation best_pair(table_search *s, const row_sample *rows)
{
    size_t count = 0, crowd = 0;
    hypothesis *pairs =
        search_likely_pairs(s->results, s->singles, s->count, rows, &count);
    count = hypotheses_test(s->results, pairs, count, rows, 0);
    double tried = SHARE_OF_DISTINCT_PAIRS;
    int known = 0;
    for (int k = 0; k < 2 && count; k++) {
        known += pairs->slips[k]->well_known;
        tried *= (double)(pairs->slips[k]->well_known ? s->known : s->count);
    }
    while (crowd < count && pairs[crowd].closeness == pairs->closeness)
        crowd++;
    bool doubtful =
        known < 2 &&
        (crowd > CROWD ||
         chance_of_fit(s->results, rows, pairs, 0) > MOST_CHANCE_OF_PAIR ||
         (!known &&
          pairs->closeness > (rows->row[0]->marked > 1 ? CLOSE : EXACT)));
    explanation a = convincing(s, rows, pairs, doubtful ? 0 : count, tried);
    free(pairs);
    return a;
}

static bool is_complete(const explanation *a, closeness at_least)
{
    return a->count && a->hypothesis->misses == 0 &&
           a->hypothesis->closeness <= at_least;
}

/* Whether `a` is in the running, and `b` does not fit far better. */
static bool holds_against(const explanation *a, const explanation *b)
{
    const double times = 3, rounding = 0.03;
    return is_complete(a, ROUGH) &&
           (!b->count ||
            a->hypothesis->squares < times * b->hypothesis->squares + rounding);
}

static bool fits_exactly(const explanation *a)
{
    return a->count && a->hypothesis->closeness == EXACT;
}

/* One slip, one factor or another table's constants; or none. `known` is the
 * best of the well-known slips, which may miss some rows. */
static explanation one_cause(table_search *s, const row_sample *rows,
                             const explanation *known)
{
    explanation single = best_single(s, rows, s->count, 0, NULL);
    explanation factor = best_factor(s, rows);
    /* If one number fits them all, the rows are only one piece of evidence. */
    if (factor.count && single.count &&
        chance_of_fit(s->results, rows, single.hypothesis, 0) >
            MOST_CHANCE_BESIDE_FACTOR)
        single.count = 0;
    if (is_complete(&single, EXACT) && holds_against(&single, &factor))
        return single;
    if (is_complete(&factor, EXACT))
        return factor;

    /* None is exact. A slip is then preferred to numbers that were fitted. */
    explanation constants = other_constants(s, rows, 0);
    explanation fitted =
        holds_against(&factor, &constants) ? factor : constants;
    if (holds_against(known, &fitted) || (fits_exactly(known) && !fitted.count))
        return *known;
    return holds_against(&single, &fitted) ? single : fitted;
}

/* Two slips, or a well-known one with another table's constants; or none. */
static explanation two_causes(table_search *s, const row_sample *rows)
{
    explanation pair = best_pair(s, rows);
    if (is_complete(&pair, EXACT))
        return pair;
    explanation with_constants = other_constants(s, rows, s->known);
    return with_constants.count ? with_constants : pair;
}

/* One slip that gives all but two rows, and those exactly; or none. */
static explanation cause_of_most(table_search *s, const row_sample *rows)
{
    explanation single = best_single(s, rows, s->count, 2, NULL);
    return fits_exactly(&single) ? single : (explanation){0};
}

/* The simplest first. A table that is within tolerance is faulted only for a
 * well-known slip, and one that rounding may excuse only for an exact fit. */
explanation search_whole_table(table_search *s)
{
    row_sample rows = row_sample_of(s->results, NULL);
    if (rows.wrong == 0)
        return (explanation){0};
    bool may_miss_some = rows.wrong >= 5 && rows.worst == WRONG;
    explanation known = best_single(s, &rows, s->known,
                                    may_miss_some ? rows.wrong / 3 : 0, NULL);
    if (is_complete(&known, EXACT) || rows.worst == CLOSE)
        return known;
    derive_slips(s, &rows);
    if (rows.worst == ROUGH) {
        explanation single = best_single(s, &rows, s->count, 0, NULL);
        return is_complete(&single, EXACT) ? single : known;
    }

    explanation found = one_cause(s, &rows, &known);
    if (!found.count)
        found = two_causes(s, &rows);
    if (!found.count)
        found = known;
    if (!found.count && may_miss_some)
        found = cause_of_most(s, &rows);
    return found;
}

explanation search_some_rows(table_search *s, const bool *rows,
                             const hypothesis *base)
{
    row_sample some = row_sample_of(s->results, rows);
    if (some.wrong == 0 || some.worst != WRONG)
        return (explanation){0};
    explanation a = best_single(s, &some, s->known, 0, NULL);
    if (!a.count && base && !base->slips[1])
        a = best_single(s, &some, s->known, 0, base);
    if (!a.count && !base && some.wrong >= 3) {
        derive_slips(s, &some);
        a = best_single(s, &some, s->count, 0, NULL);
    }
    return a.count && a.hypothesis->closeness <= CLOSE ? a : (explanation){0};
}

bool search_differs_only_in(results *r, const sheet_row *suspect)
{
    row_sample all = row_sample_of(r, NULL);
    int fitted = 0;
    for (int i = 0; i < all.wrong; i++) {
        hypothesis t = {.scaled = {suspect}};
        fitted +=
            hypothesis_fit(r, &t, &(row_sample){{all.row[i]}, 1, 1, all.worst});
    }
    return all.wrong > 0 && 4 * fitted >= 3 * all.wrong;
}
