/* A Psat that is wrong even for the student's own a and b. Their roots and φs
 * at that pressure tell a fault of the search from one of the formulas. */
#include <stdlib.h>

#include "support/memory.h"
#include "support/number.h"
#include "tablecheck/own_values.h"
#include "tablecheck/report.h"

/* In ln φ: nobody sets a tolerance looser than this. */
#define LOOSEST_TOLERANCE 0.1

/* One of a pair of columns for the two phases, of that row; or NO_COLUMN. */
static int pair_of(const results *r, const char *symbol)
{
    for (int c = 0; c < r->column_count; c++)
        if (results_twin_of(r, c) != NO_COLUMN &&
            r->columns[c].line->row == sheet_row_of(r->sheet, symbol))
            return c;
    return NO_COLUMN;
}

static int pair_of_fugacities(const results *r)
{
    int c = pair_of(r, "\\ln\\phi");
    c = c != NO_COLUMN ? c : pair_of(r, "\\phi");
    return c != NO_COLUMN ? c : pair_of(r, "f");
}

/* Between the two ln φ that the student printed; 0 if rounding explains it. */
static double own_gap(const results *r, const results_row *row, int c)
{
    int twin = results_twin_of(r, c);
    const results_entry *one = &row->entries[c], *other = &row->entries[twin];
    double rounding = results_last_place(&r->columns[c], one) +
                      results_last_place(&r->columns[twin], other);
    double gap = fabs(one->si - other->si);
    if (!(gap > rounding))
        return 0;
    bool is_ln = r->columns[c].line->row == sheet_row_of(r->sheet, "\\ln\\phi");
    return is_ln ? gap : fabs(log(one->si / other->si));
}

static void blame_search(review *v, const results *r)
{
    report_blame(v, r, sheet_row_of(r->sheet, "P^{sat}"));
}

static bool tell_unmatched(review *v, const results *r, const bool *left, int c)
{
    bool *rows = memory_zeroed(r->count, sizeof *rows);
    double largest = 0;
    text which = {0};
    for (size_t i = 0; i < r->count; i++) {
        double gap = left[i] ? own_gap(r, &r->rows[i], c) : 0;
        rows[i] = gap > MATCHED_LN_PHI;
        largest = fmax(largest, gap);
    }
    bool any = largest > MATCHED_LN_PHI;
    if (any) {
        report_add_rows(&which, r, rows);
        text_add_sentence(&v->mistake,
                          "The search for Psat ends before your own two φ "
                          "match: in %s, your two ln φ differ by up to %s. %s",
                          which.bytes, number_rounded(largest, 2).digits,
                          largest <= LOOSEST_TOLERANCE
                              ? "It stops too soon, as with a loose tolerance: "
                                "go on until they are within 0.00001."
                              : "Go on changing P until they are within "
                                "0.00001, whichever is the larger.");
        blame_search(v, r);
    }
    text_free(&which);
    free(rows);
    return any;
}

static bool tell_unmoved(review *v, const results *r, int Psat)
{
    const results_row *first = NULL;
    bool T_moves = false;
    for (const results_row *row = r->rows; row < r->rows + r->count; row++) {
        if (!entry_is_marked(r, row, Psat))
            continue;
        first = first ? first : row;
        if (row->entries[Psat].si != first->entries[Psat].si)
            return false;
        T_moves |= row->T != first->T;
    }
    if (!T_moves)
        return false;
    text_add_sentence(
        &v->mistake,
        "Psat is the same at every temperature, so it is not being searched "
        "for: a first guess is left as the answer.");
    review_add_key(v, SLIP_GUESS);
    blame_search(v, r);
    return true;
}

static bool has_suspect_parameter(const results *r, const suspects *where)
{
    for (int k = 0; k < r->sheet->row_count; k++)
        if (where->row[k] && !r->sheet->rows[k]->uses_P &&
            r->sheet->rows[k] != sheet_row_of(r->sheet, "P^{sat}"))
            return true;
    return false;
}

/* The roots have shown that a and b are not at fault. */
static void ask_for_fugacities(review *v, const results *r, bool roots_follow)
{
    text_add_sentence(
        &v->remark,
        "%s So there is %s fault in ln φ or in the search for Psat. To tell "
        "which, print phi_liquid and phi_vapour too, at your Psat.",
        roots_follow ? "Psat is wrong: your roots are right for that pressure, "
                       "but the two phases are not in equilibrium there."
                     : "Psat is much further out than the fault in your roots "
                       "could put it.",
        roots_follow ? "a" : "also a");
    report_blame(v, r, sheet_row_of(r->sheet, "\\ln\\phi"));
    blame_search(v, r);
    v->ask = sheet_line_named(r->sheet, "phi_liquid");
}

static void ask_for_roots(review *v, const results *r, const suspects *where)
{
    const sheet_row *ln_phi = sheet_row_of(r->sheet, "\\ln\\phi");
    text_add_sentence(
        &v->remark,
        "Psat is wrong, and this table cannot show whether a formula or the "
        "search is at fault. Print both roots and both φ at your Psat: "
        "Z_liquid, Z_vapour, phi_liquid and phi_vapour.");
    for (int k = 0; k < r->sheet->row_count; k++) {
        const sheet_row *row = r->sheet->rows[k];
        if (where->row[k] || (row->uses_P && row_uses(ln_phi, row) &&
                              suspect_can_be_printed(row)))
            report_blame(v, r, row);
    }
    v->ask = sheet_line_named(r->sheet, "Z_liquid");
}

bool report_search(review *v, results *r, const bool *left, const bool *faulty,
                   const suspects *of_Psat)
{
    int Psat = results_column_of(r, sheet_line_named(r->sheet, "Psat"));
    int fugacities = pair_of_fugacities(r);
    bool has_roots = false, roots_follow = true, others_follow = true;
    for (int c = 0; c < r->column_count; c++) {
        has_roots |=
            results_is_root(r, c) && results_twin_of(r, c) != NO_COLUMN;
        roots_follow &= !(results_is_root(r, c) && faulty[c]);
        others_follow &= c == Psat || !faulty[c];
    }
    if (tell_unmoved(v, r, Psat))
        return true;
    if (fugacities != NO_COLUMN)
        return tell_unmatched(v, r, left, fugacities) || !others_follow;
    if (has_roots && !has_suspect_parameter(r, of_Psat))
        ask_for_fugacities(v, r, roots_follow);
    else if (!has_roots && others_follow)
        ask_for_roots(v, r, of_Psat);
    else
        return false;
    return true;
}
