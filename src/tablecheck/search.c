#include "tablecheck/search.h"

#include <stdlib.h>
#include <string.h>

#include "support/memory.h"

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
            least = fmin(least, 0.3 * e->slack[t->closeness] / off);
            in_row = true;
        }
        telling += in_row;
    }
    return telling < 1 ? 1 : least * pow(0.1, fmin(telling - 1, most_others));
}

/* Of hypotheses in order of merit, out of `tried`. */
static explanation convincing(const table_search *s, const row_sample *rows,
                              const hypothesis *ranked, size_t count,
                              double tried)
{
    explanation a = {0};
    if (!count || ranked->closeness >= rows->worst ||
        tried * chance_of_fit(s->results, rows, ranked, 5) > 0.02)
        return a;
    for (const hypothesis *t = ranked;
         t < ranked + count && a.count < MOST_RIVALS; t++)
        if (t->misses == ranked->misses && t->closeness == ranked->closeness &&
            t->squares < 4 * ranked->squares + 0.05)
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
        if (a.count && (t.closeness < a.hypothesis->closeness ||
                        4 * t.squares + 0.05 < a.hypothesis->squares))
            a.count = 0;
        if (!a.count || (t.closeness == a.hypothesis->closeness &&
                         t.squares < 4 * a.hypothesis->squares + 0.05))
            a.hypothesis[a.count++] = t;
    }
    return a;
}

bool hypothesis_is_other_constants(const results *r, const hypothesis *t)
{
    bool near = t->scaled[0] != NULL;
    for (int k = 0; k < MOST_FACTORS && t->scaled[k]; k++) {
        const sheet_line *line = row_first_line(t->scaled[k]);
        double off = fabs(t->factor[k] - 1);
        near &=
            strcmp(line->name, "Tc") == 0   ? off < 0.006
            : strcmp(line->name, "Pc") == 0 ? off < 0.03
            : strcmp(line->name, "omega") == 0
                ? off * fabs(r->problem.system.component->fluid.omega) < 0.02
                : false;
    }
    return near;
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
    double tried = 0.2; /* most pairs are another's equal, or give nothing */
    int known = 0;
    for (int k = 0; k < 2 && count; k++) {
        known += pairs->slips[k]->well_known;
        tried *= (double)(pairs->slips[k]->well_known ? s->known : s->count);
    }
    while (crowd < count && pairs[crowd].closeness == pairs->closeness)
        crowd++;
    bool doubtful =
        known < 2 &&
        (crowd > 30 || chance_of_fit(s->results, rows, pairs, 0) > 0.004 ||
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
    return is_complete(a, ROUGH) &&
           (!b->count ||
            a->hypothesis->squares < 3 * b->hypothesis->squares + 0.03);
}

/* The simplest first. A table that is within tolerance is faulted only for a
 * well-known slip. */
explanation search_whole_table(table_search *s)
{
    row_sample rows = row_sample_of(s->results, NULL);
    int misses = rows.wrong >= 5 && rows.worst == WRONG ? rows.wrong / 3 : 0;
    if (rows.wrong == 0)
        return (explanation){0};
    explanation known = best_single(s, &rows, s->known, misses, NULL);
    if (is_complete(&known, EXACT) || rows.worst == CLOSE)
        return known;
    derive_slips(s, &rows);
    explanation single = best_single(s, &rows, s->count, 0, NULL);
    if (rows.worst == ROUGH)
        return is_complete(&single, EXACT) ? single : known;
    explanation factor = best_factor(s, &rows);
    /* If one number fits them all, the rows are only one piece of evidence. */
    if (factor.count && single.count &&
        chance_of_fit(s->results, &rows, single.hypothesis, 0) > 0.012)
        single.count = 0;
    if (is_complete(&single, EXACT) && holds_against(&single, &factor))
        return single;
    if (is_complete(&factor, EXACT))
        return factor;
    explanation constants = other_constants(s, &rows, 0);
    const explanation *fitted =
        factor.count && holds_against(&factor, &constants) ? &factor
                                                           : &constants;
    if (holds_against(&known, fitted) ||
        (known.count && known.hypothesis->closeness == EXACT && !fitted->count))
        return known;
    if (holds_against(&single, fitted) || fitted->count)
        return holds_against(&single, fitted) ? single : *fitted;
    explanation pair = best_pair(s, &rows);
    if (is_complete(&pair, EXACT))
        return pair;
    constants = other_constants(s, &rows, s->known);
    if (constants.count || pair.count || known.count || !misses)
        return constants.count ? constants : pair.count ? pair : known;
    single = best_single(s, &rows, s->count, 2, NULL);
    return single.count && single.hypothesis->closeness == EXACT
               ? single
               : (explanation){0};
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
