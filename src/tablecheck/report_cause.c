/* A hypothesis in words. */
#include "sheet/print.h"
#include "support/number.h"
#include "tablecheck/report.h"

static bool uses_directly(const sheet_row *user, const sheet_row *used)
{
    for (int k = 0; k < user->input_count; k++)
        if (user->inputs[k] == used->index)
            return true;
    return false;
}

/* A constant, or a row with no name such as the cubic, is known by those that
 * use it. */
void report_blame(review *v, const results *r, const sheet_row *row)
{
    const sheet *s = r->sheet;
    if (r->layout == ON_ISOTHERM && row == r->columns[r->P].line->row) {
        v->at[line_index(s, r->columns[r->P].named)] = true;
        return;
    }
    for (size_t k = row->first; k < row->first + row->count; k++)
        v->at[k] |= *s->lines[k].name != '\0';
    if (!row_is_minor(row) && row->constant != OMEGA_CONSTANT)
        return;
    for (int k = row->index + 1; k < s->row_count; k++)
        if (uses_directly(s->rows[k], row) && results_depend_on(r, s->rows[k]))
            report_blame(v, r, s->rows[k]);
}

void report_slip(review *v, const results *r, const slip *which,
                 const char *scope)
{
    text words = {0}, working = {0};
    slip_add_phrase(&words, r->sheet, which);
    if (slip_add_working(&working, r->sheet, which))
        text_addf(&words, " (%s)", working.bytes);
    text_add_sentence(&v->mistake, "This gives %s: %s.", scope, words.bytes);
    review_add_key(v, which->key);
    for (size_t e = 0; e < which->count; e++)
        if (results_depend_on(r, which->edits[e].row))
            report_blame(v, r, which->edits[e].row);
    text_free(&words);
    text_free(&working);
}

static double scaled_value(const results *r, const hypothesis *t, int k)
{
    const sheet_line *line = row_first_line(t->scaled[k]);
    return unit_in_usual(t->factor[k] * sheet_value(r->sheet, line),
                         line->dimension);
}

void report_round_constants(review *v, const results *r, const hypothesis *t)
{
    text list = {0};
    for (int k = 0; k < MOST_FACTORS && t->scaled[k]; k++) {
        if (t->factor[k] == 1)
            continue;
        text_add(&list, list.length ? ", " : "");
        row_add_symbol(&list, r->sheet, t->scaled[k], NOTATION_UNICODE);
        text_addf(&list, " = %s",
                  number_rounded(scaled_value(r, t, k), 5).digits);
    }
    text_add_sentence(&v->remark,
                      "Rounded constants give every row: %s. That is no "
                      "mistake, but they need five figures for results within "
                      "0.1 %%.",
                      text_string(&list));
    text_free(&list);
}

/* A mistyped number in a_c, b or m gives just what other constants would. */
static void tell_other_numbers(review *v, const results *r, const hypothesis *t,
                               const char *options)
{
    for (int k = 0; k < MOST_FACTORS && t->scaled[k]; k++)
        report_blame(v, r, t->scaled[k]);
    const sheet_row *a = sheet_row_of(r->sheet, "a"),
                    *b = sheet_row_of(r->sheet, "b");
    for (int k = 0; k < r->sheet->row_count; k++) {
        const sheet_row *row = r->sheet->rows[k];
        if ((row_uses(a, row) || row_uses(b, row)) &&
            suspect_can_be_printed(row))
            report_blame(v, r, row);
    }
    text_add_sentence(&v->mistake,
                      "Some number in your a or b differs from the kit's: "
                      "every row is right for about %s. If your constants come "
                      "from another table, give them as options like these. If "
                      "they do not, look for a mistyped number.",
                      options);
    review_add_key(v, SLIP_CONSTANTS);
}

void report_other_constants(review *v, const results *r, const hypothesis *t,
                            bool is_established)
{
    text options = {0};
    for (int k = 0; k < MOST_FACTORS && t->scaled[k]; k++) {
        const sheet_line *line = row_first_line(t->scaled[k]);
        int figures = line->dimension == TEMPERATURE ? 5 : 4;
        text_addf(&options, "%s--%s %s", k ? " " : "", line->name,
                  number_rounded(scaled_value(r, t, k), figures).digits);
    }
    if (is_established)
        tell_other_numbers(v, r, t, options.bytes);
    else
        text_add_sentence(&v->remark,
                          "Check first that your constants are the kit's: "
                          "about %s would give these rows.",
                          options.bytes);
    text_free(&options);
}
