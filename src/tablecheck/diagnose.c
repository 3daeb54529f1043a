/* Why a table is wrong. The accounts are tried in turn, those that blame the
 * student least first, and a cause is named only if it is established. */
#include <stdlib.h>
#include <string.h>

#include "support/memory.h"
#include "tablecheck/own_values.h"
#include "tablecheck/report.h"

/* A table that is longer, or printed more finely, was not worked by hand. */
enum { MOST_ROWS_BY_HAND = 40, MOST_FIGURES_BY_HAND = 4, LEAST_FIGURES = 3 };
/* With fewer wrong rows, a slip must give them all. */
enum { LEAST_ROWS_TO_MISS_SOME = 5 };
/* How many times closer other constants must come, to be more than a guess. */
#define LEAST_GAIN_BY_CONSTANTS 30

static bool is_ordinary(const results_row *row)
{
    return row->marked && row->oddity == ORDINARY;
}

/* Marks the ordinary rows that the hypothesis does not give, and counts them.
 */
static size_t find_misses(results *r, const hypothesis *t, bool *misses)
{
    evidence rough = {.within_tolerance = true, .is_rough = true};
    for (size_t i = 0; i < r->count; i++)
        misses[i] = is_ordinary(&r->rows[i]) &&
                    hypothesis_distance(r, t, &rough, &r->rows[i]) > 1;
    return report_count_rows(r, misses);
}

static bool gives_every_row(results *r, const hypothesis *t)
{
    bool *misses = memory_zeroed(r->count, sizeof *misses);
    size_t count = find_misses(r, t, misses);
    free(misses);
    return count == 0;
}

static void explain_ordinary_rows(const results *r, bool *left)
{
    for (size_t i = 0; i < r->count; i++)
        left[i] &= !is_ordinary(&r->rows[i]);
}

static bool accept_variant(review *v, table_search *s, evidence ev, bool *left)
{
    results *r = s->results;
    ev.within_tolerance = ev.is_rough = report_count_rows(r, left) > 0;
    const slip *variant = search_variant(s, &ev);
    if (!variant || !gives_every_row(r, &(hypothesis){.slips = {variant}}))
        return false;
    text phrase = {0};
    slip_add_phrase(&phrase, r->sheet, variant);
    text_add_sentence(&v->remark, "It comes from %s.", phrase.bytes);
    text_free(&phrase);
    for (results_row *row = r->rows; row < r->rows + r->count; row++) {
        if (!is_ordinary(row))
            continue;
        row->closeness = EXACT;
        for (int c = 0; c < r->column_count; c++)
            row->entries[c].closeness = EXACT;
    }
    explain_ordinary_rows(r, left);
    return true;
}

/* The figures to which the table may have been worked by hand; or 0. */
static int figures_by_hand(const results *r)
{
    int figures = LEAST_FIGURES;
    for (int c = 0; c < r->column_count; c++)
        if (r->columns[c].line && r->columns[c].most_figures > figures)
            figures = r->columns[c].most_figures;
    return r->count <= MOST_ROWS_BY_HAND && figures <= MOST_FIGURES_BY_HAND
               ? figures
               : 0;
}

/* A spreadsheet too may carry on from the rounded values that it prints. */
static bool follows_but_for_rounding(results *r, const bool *left, int figures)
{
    for (size_t i = 0; i < r->count; i++) {
        const results_row *row = &r->rows[i];
        if (!left[i] || !is_ordinary(row))
            continue;
        own_values_follow(r, row, figures);
        for (int c = 0; c < r->column_count; c++)
            if (entry_is_marked(r, row, c) &&
                !own_value_follows(&row->entries[c]))
                return false;
    }
    return true;
}

static bool excuse_rounding(review *v, results *r, evidence ev,
                            const bool *left)
{
    ev.is_rough = true;
    hypothesis t;
    int figures = figures_by_hand(r);
    if (follows_but_for_rounding(r, left, figures))
        text_add_sentence(&v->remark,
                          "Some values are over 0.1 %% out, but rounding on "
                          "the way could cause that. Carry six figures through "
                          "every step, print them, and check again.");
    else if (search_round_constants(r, &ev, &t) && gives_every_row(r, &t))
        report_round_constants(v, r, &t);
    else
        return false;
    v->is_rounding = true;
    return true;
}

/* It must give two rows in three, of the whole table too. */
static const slip *explain_by_slip(review *v, table_search *s, evidence ev,
                                   int misses, bool *left)
{
    results *r = s->results;
    const slip *found = search_slip(s, ev, misses);
    if (!found)
        return NULL;
    bool *missed = memory_zeroed(r->count, sizeof *missed);
    size_t count = find_misses(r, &(hypothesis){.slips = {found}}, missed);
    size_t marked = 0, given = 0;
    for (size_t i = 0; i < r->count; i++) {
        marked += r->rows[i].marked > 0;
        given += is_ordinary(&r->rows[i]) && !missed[i];
    }
    if (2 * count > given) {
        free(missed);
        return NULL;
    }
    char *scope =
        given == marked
            ? memory_copy_string(marked > 1 ? "every row" : "this row")
            : text_format("%zu of the %zu rows", given, marked);
    report_slip(v, r, found, scope);
    v->faulted = report_count_rows(r, left) ? WRONG : CLOSE;
    for (size_t i = 0; i < r->count; i++)
        left[i] &= missed[i] || !is_ordinary(&r->rows[i]);
    free(scope);
    free(missed);
    return found;
}

/* Whether the student's cubic has one root, at their Psat in each of the rows.
 */
static bool has_one_root(results *r, const slip *base, const bool *rows)
{
    const sheet_line *P = row_first_line(r->sheet->P);
    const sheet_line *Z = sheet_line_named(r->sheet, "Z_liquid");
    int Psat = results_column_of(r, sheet_line_named(r->sheet, "Psat"));
    bool one = r->layout == AT_SATURATION && Psat != NO_COLUMN;
    attempt_slip(r->attempt, base, NULL);
    for (size_t i = 0; i < r->count && one; i++) {
        if (!rows[i])
            continue;
        results_go_to(r, &r->rows[i]);
        attempt_give(r->attempt, P, r->rows[i].entries[Psat].si);
        one = attempt_value(r->attempt, Z) ==
              attempt_value(r->attempt, results_other_phase(r, Z));
    }
    attempt_give(r->attempt, P, NAN);
    attempt_slip(r->attempt, NULL, NULL);
    return one;
}

/* Psat at the first guess, in the rows that another slip leaves. */
static void explain_trapped_rows(review *v, table_search *s, const slip *base,
                                 bool *left)
{
    results *r = s->results;
    evidence ev = evidence_of(r, left);
    bool is_guess = false;
    for (size_t k = s->variants; k < s->known && ev.wrong; k++)
        is_guess |=
            s->slips.slips[k]->key == SLIP_GUESS &&
            hypothesis_gives(
                r, &(hypothesis){.slips = {base, s->slips.slips[k]}}, &ev);
    if (!is_guess || !has_one_root(r, base, left))
        return;
    text scope = {0};
    report_add_rows(&scope, r, left);
    text_add_sentence(
        &v->mistake,
        DOME_CLOSES_EARLY
        "%s, Psat is just the first guess. The cubic has one real "
        "root there, so both phases are given " SAME_ROOT_MATCHES ".",
        scope.bytes);
    review_add_key(v, SLIP_SAME_ROOT);
    report_blame(v, r, sheet_row_of(r->sheet, "P^{sat}"));
    memset(left, 0, r->count * sizeof *left);
    text_free(&scope);
}

/* Near the critical point a guess may pass for a search that stopped early. */
static void look_for_trap_within_tolerance(review *v, table_search *s)
{
    const results *r = s->results;
    bool *rough = memory_zeroed(r->count, sizeof *rough);
    for (size_t i = 0; i < r->count; i++)
        rough[i] = r->rows[i].closeness == ROUGH;
    explain_trapped_rows(v, s, NULL, rough);
    if (v->mistake.length)
        v->faulted = ROUGH;
    free(rough);
}

/* Three constants can follow almost any one column, and any α at two
 * temperatures. */
static bool explain_by_constants(review *v, results *r, const evidence *ev,
                                 bool *left)
{
    hypothesis t;
    if (!search_other_constants(r, ev, &t) || !gives_every_row(r, &t))
        return false;
    bool is_established =
        ev->row[0]->marked > 1 && evidence_temperatures(ev) >= MOST_FACTORS &&
        hypothesis_distance(r, &(hypothesis){0}, ev, ev->row[0]) >
            LEAST_GAIN_BY_CONSTANTS;
    report_other_constants(v, r, &t, is_established);
    if (is_established)
        explain_ordinary_rows(r, left);
    return true;
}

/* One account of all the ordinary rows, or most. Returns its slip, if any. */
static const slip *explain_whole_table(review *v, table_search *s, bool *left)
{
    results *r = s->results;
    evidence ev = evidence_of(r, NULL);
    if (!ev.wrong || accept_variant(v, s, ev, left) ||
        ev.row[0]->closeness < ROUGH)
        return NULL;
    bool is_wrong = ev.row[0]->closeness == WRONG;
    if (is_wrong && excuse_rounding(v, r, ev, left))
        return NULL;
    const slip *found = explain_by_slip(v, s, ev, 0, left);
    if (found || !is_wrong || explain_by_constants(v, r, &ev, left))
        return found;
    return ev.wrong >= LEAST_ROWS_TO_MISS_SOME
               ? explain_by_slip(v, s, ev, ev.wrong / 3, left)
               : NULL;
}

static void tell_what_is_left(review *v, const results *r, const bool *left)
{
    text which = {0};
    report_add_rows(&which, r, left);
    text_add_sentence(&v->remark, "That does not explain %s.", which.bytes);
    text_free(&which);
}

void diagnose_table(review *v, results *r, bool *left)
{
    table_search s;
    search_open(&s, r);
    const slip *base = explain_whole_table(v, &s, left);
    report_oddities(v, r, left);
    if (!v->is_rounding)
        explain_trapped_rows(v, &s, base, left);
    if (!v->mistake.length && !report_count_rows(r, left))
        look_for_trap_within_tolerance(v, &s);
    v->unexplained = report_count_rows(r, left);
    if (v->unexplained && base)
        tell_what_is_left(v, r, left);
    else if (v->unexplained && !v->is_rounding)
        report_columns(v, &s, left);
    search_close(&s);
}
