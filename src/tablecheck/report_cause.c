/* A hypothesis in words. */
#include <stdlib.h>
#include <string.h>

#include "sheet/print.h"
#include "support/number.h"
#include "tablecheck/report.h"

static bool uses_row(const sheet_row *user, const sheet_row *used)
{
    for (int k = 0; k < user->tree->count; k++)
        if (user->tree->node[k].kind == NODE_SYMBOL &&
            user->tree->node[k].slot == used->index)
            return user != used;
    return false;
}

/* A constant, or a row with no name such as the cubic, is known by those that
 * use it. */
static void blame_row(review *v, const table_search *s, const sheet_row *row)
{
    const sheet *all = s->results->sheet;
    if (s->results->layout == ON_ISOTHERM &&
        row == sheet_row_of(all, "P_{eos}"))
        row = sheet_row_of(all, "P");
    for (size_t k = row->first; k < row->first + row->count; k++)
        v->at[k] |= *all->lines[k].name && s->upstream[k];
    for (int k = row->index + 1;
         k < all->row_count &&
         (row_is_minor(row) || row->constant == OMEGA_CONSTANT);
         k++)
        if (uses_row(all->rows[k], row))
            blame_row(v, s, all->rows[k]);
}

static void blame(review *v, const table_search *s, const hypothesis *t)
{
    for (int k = 0; k < 2 && t->slips[k]; k++)
        for (size_t e = 0; e < t->slips[k]->count; e++)
            blame_row(v, s, t->slips[k]->edits[e].row);
    for (int k = 0; k < MOST_FACTORS && t->scaled[k]; k++)
        blame_row(v, s, t->scaled[k]);
    /* A slightly wrong formula for α looks just like a wrong m. */
    const sheet *all = s->results->sheet;
    for (int k = 0; k < all->row_count && t->scaled[0] && !t->scaled[1]; k++)
        if (uses_row(all->rows[k], t->scaled[0]) && !all->rows[k]->uses_P)
            blame_row(v, s, all->rows[k]);
}

static void add_slip(text *out, const sheet *s, const slip *which,
                     bool with_working)
{
    text shown = {0};
    slip_add_phrase(out, s, which);
    if (with_working && slip_add_working(&shown, s, which))
        text_addf(out, " (%s)", shown.bytes);
    text_free(&shown);
}

static void add_factor(text *out, sheet *s, const sheet_row *row, double factor)
{
    const sheet_line *line = row_first_line(row);
    double right = sheet_value(s, line);
    row_add_symbol(out, s, row, NOTATION_UNICODE);
    if (search_row_varies(s, row))
        text_addf(out, " is %s times what it should be",
                  number_rounded(factor, 4).digits);
    else
        text_addf(out, " is %s, not %s",
                  show_number(factor * right, line->dimension).text,
                  show_quantity(right, line->dimension).text);
}

static void tell_constants(review *v, sheet *s, const hypothesis *t,
                           const char *scope)
{
    text options = {0};
    for (int k = 0; k < MOST_FACTORS && t->scaled[k]; k++) {
        const sheet_line *line = row_first_line(t->scaled[k]);
        text_addf(
            &options, "%s--%s %s", k ? " " : "", line->name,
            number_rounded(unit_in_usual(t->factor[k] * sheet_value(s, line),
                                         line->dimension),
                           line->dimension == TEMPERATURE ? 5 : 4)
                .digits);
    }
    if (t->slips[0])
        text_add_sentence(&v->mistake,
                          "Your constants also seem to come from another table "
                          "(about %s); give yours as options.",
                          options.bytes);
    else
        text_add_sentence(
            &v->mistake,
            "Other constants would give %s: about %s. If yours come "
            "from another table, give them as options like these.",
            scope, options.bytes);
    review_add_key(v, SLIP_CONSTANTS);
    text_free(&options);
}

static void tell_factors(review *v, const table_search *s, const explanation *a,
                         const char *scope)
{
    text ways = {0};
    size_t told = 0;
    for (const hypothesis *t = a->hypothesis;
         t < a->hypothesis + a->count && told < 2; t++) {
        text_add(&ways, told++ ? "; or if " : "");
        add_factor(&ways, s->results->sheet, t->scaled[0], t->factor[0]);
    }
    text_add_sentence(
        &v->mistake,
        "One wrong number would give %s: it all comes out so if %s.", scope,
        ways.bytes);
    if (hypothesis_is_other_constants(s->results, a->hypothesis))
        text_add_sentence(&v->remark,
                          "If your constants come from another table, "
                          "give them with --Tc, --Pc and --omega.");
    review_add_key(v, SLIP_FACTOR);
    text_free(&ways);
}

static bool same_rows(const hypothesis *a, const hypothesis *b)
{
    for (int k = 0; k < 2; k++)
        if (a->slips[k] && a->slips[k]->edits->row != b->slips[k]->edits->row)
            return false;
    return true;
}

static void add_slips(text *out, const sheet *s, const hypothesis *t,
                      bool with_working)
{
    add_slip(out, s, t->slips[0], with_working);
    if (t->slips[1]) {
        text_add(out, "; and ");
        add_slip(out, s, t->slips[1], with_working);
    }
}

static void tell_slips(review *v, const sheet *s, const explanation *a,
                       const char *scope)
{
    const hypothesis *best = a->hypothesis, *rival = best + 1;
    text words = {0};
    add_slips(&words, s, best, true);
    text_add_sentence(&v->mistake, "%s %s: %s.",
                      best->slips[1] ? "Two mistakes together give"
                                     : "This gives",
                      scope, words.bytes);
    for (int k = 0; k < 2 && best->slips[k]; k++)
        review_add_key(v, best->slips[k]->key);
    while (rival < best + a->count &&
           (same_rows(best, rival) ||
            hypothesis_weight(rival) < hypothesis_weight(best) / 2))
        rival++;
    if (rival < best + a->count) {
        text_clear(&words);
        add_slips(&words, s, rival, false);
        text_add_sentence(&v->mistake, "This would give the same numbers: %s.",
                          words.bytes);
    }
    text_free(&words);
}

void report_cause(review *v, const table_search *s, const explanation *a,
                  const char *scope)
{
    const hypothesis *best = a->hypothesis;
    if (best->slips[0])
        tell_slips(v, s->results->sheet, a, scope);
    if (best->slips[0] && best->slips[0]->key == SLIP_SAME_ROOT)
        text_add_sentence(&v->mistake,
                          "So the dome closes early, and Psat there is "
                          "just the first guess.");
    if (best->scaled[1])
        tell_constants(v, s->results->sheet, best, scope);
    else if (best->scaled[0])
        tell_factors(v, s, a, scope);
    for (const hypothesis *t = best; t < best + a->count; t++)
        if (hypothesis_weight(t) >= hypothesis_weight(best) / 2)
            blame(v, s, t);
}
