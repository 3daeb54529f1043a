/* The equations as the book prints them are evaluated, and must give what the
 * library does, or else definitions.h. tests/library checks the library. */
#include "definitions.h"
#include "sheets.h"

#include "formula/latex.h"
#include "formula/render.h"
#include "sheet/polynomial.h"

TEST(the_book_has_all_thirty_equations_and_every_equation_renders)
{
    size_t count, of_the_thirty = 0;
    const equation *all = book_equations(&count);
    for (int k = 1; k <= 30; k++) {
        char label[16];
        snprintf(label, sizeof label, "5-%d", k);
        assert_non_null(book_number_of(label));
    }
    for (const equation *e = all; e < all + count; e++) {
        text t = {0};
        if (!render_symbols(&t, e->latex, NOTATION_ASCII, false))
            fail_msg("equation %s does not render", e->label);
        for (const char *s = t.bytes; *s; s++)
            assert_true(*s >= ' ' && *s <= '~' && !strchr("\\{}&", *s));
        assert_true(render_symbols(&t, e->latex, NOTATION_UNICODE, true));
        of_the_thirty += e->number[0] == '5';
        text_free(&t);
    }
    assert_int_equal(of_the_thirty, 30);
}

static void polynomial_agrees(sheet *s, const sheet_line *line)
{
    polynomial p = polynomial_of_line(s, line);
    assert_in_range(p.degree, 3, 4);
    for (int point = 1; point <= 5; point++) { /* enough to fix a quartic */
        double Z = 0.25 * point, value = 0;
        for (int k = p.degree; k >= 0; k--)
            value = value * Z + p.c[k];
        assert_within(value, defined_polynomial(s, line->at, Z), 1e-12);
    }
}

static void formula_agrees(sheet *s, const sheet_line *line)
{
    const sheet_row *row = line->row;
    evaluation e = evaluation_of_right_values(s, line->at, UNITS_SI);
    double wanted =
        row->entry.right ? sheet_value(s, line) : defined_value(s, line);
    if (isnan(wanted))
        fail_msg("%s: %s is held to nothing; define it in definitions.h",
                 summary_of(s), row->entry.symbol);
    assert_line(s, line, evaluation_value(&e, row->tree, row->tree->root),
                wanted, 1e-10);
}

/* For each of the book's entries, whether its formula has been compared. */
static bool *compared;

/* Its label or its LaTeX; NULL if it gives its line no formula. */
static const char *formula_of(const book_entry *e)
{
    if (e->amends == AMEND_EQUATION ||
        (e->amends == AMEND_NOTHING && e->role == LINE_FORMULA))
        return e->label ? e->label : e->latex;
    return NULL;
}

static void note_compared(const book_entry *used)
{
    size_t count;
    const book_entry *all = book_entries(&count);
    const char *formula = used->label ? used->label : used->latex;
    for (size_t k = 0; k < count; k++)
        if (!compared[k] && formula_of(&all[k]) &&
            strcmp(formula_of(&all[k]), formula) == 0 &&
            strcmp(all[k].symbol, used->symbol) == 0)
            compared[k] = true;
}

static void formulas_agree(sheet *s)
{
    for (const sheet_line *line = s->lines; line < s->lines + s->count;
         line++) {
        const sheet_row *row = line->row;
        if (row->entry.role != LINE_FORMULA)
            continue;
        if (row->is_polynomial && reference_mix(s->reference, line->at))
            polynomial_agrees(s, line);
        else if (!isnan(sheet_value(s, line)))
            formula_agrees(s, line);
        else
            continue; /* there is no such line at this state */
        note_compared(&row->entry);
    }
}

TEST(every_formula_in_the_book_is_held_to_an_independent_value)
{
    size_t count, missed = 0;
    const book_entry *all = book_entries(&count);
    compared = memory_zeroed(count, sizeof *compared);
    for_every_sheet(formulas_agree);
    for_every_question(formulas_agree);
    for (size_t k = 0; k < count; k++) {
        if (compared[k] || !formula_of(&all[k]))
            continue;
        print_error("no problem in sheets.h has %s = %s, of table %s\n",
                    all[k].symbol, formula_of(&all[k]), all[k].table);
        missed++;
    }
    free(compared);
    assert_int_equal(missed, 0);
}

/* An equation that is no line of the sheet, for the first component of the
 * liquid. The symbols that the sheet lacks are given here. */
static double between(sheet *s, const char *latex, double n, double Vt)
{
    static formula f;
    const eos_mixture *mix =
        reference_mix(s->reference, (place){.phase = LIQUID});
    const struct {
        const char *symbol;
        double value;
    } extras[] = {{"n", n},
                  {"V_t", Vt},
                  {"p", mix->b_bar[0]},
                  {"q", n * mix->a_bar[0]},
                  {"\\Tdadt", mix->a_dot}};
    assert_true(formula_read_latex(&f, latex));
    for (node *at = f.node; at < f.node + f.count; at++) {
        for (size_t k = 0; k < COUNT_OF(extras); k++)
            if (at->kind == NODE_SYMBOL &&
                strcmp(at->text, extras[k].symbol) == 0)
                *at = (node){.kind = NODE_NUMBER, .value = extras[k].value};
        if (at->kind == NODE_SYMBOL)
            at->slot = (short)sheet_row_of(s, at->text)->index;
    }
    evaluation e =
        evaluation_of_right_values(s, (place){.phase = LIQUID}, UNITS_SI);
    return evaluation_value(&e, &f, f.root);
}

TEST(the_steps_between_are_printed_rightly)
{
    set_up(
        (problem_inputs){.mix = "methane=1,decane=1", .T = "350", .P = "60"});
    sheet *s = sheet_open(&subject);
    const eos_mixture *mix =
        reference_mix(s->reference, (place){.phase = LIQUID});
    const eos_phase *liquid = reference_liquid(s->reference, (place){0}),
                    *vapour = reference_vapour(s->reference, (place){0});
    double Vt = 2 * liquid->V;
    const struct {
        const char *label;
        double value;
    } steps[] = {{"5-13", eos_srk_thermal_pressure(mix, liquid->V)},
                 {"5-14", eos_srk_internal_pressure(mix, liquid->V)},
                 {"5-15", liquid->H_dep / (EOS_R * 350)},
                 {"5-19", subject.P},
                 {"5-21", liquid->ln_phi[0]},
                 {"5-25", liquid->ln_phi[0]},
                 {"5-26", liquid->ln_phi[0]},
                 {"5-27", vapour->ln_phi[0]},
                 {"5-28", liquid->ln_phi[0] - vapour->ln_phi[0]}};
    for (size_t k = 0; k < COUNT_OF(steps); k++)
        assert_close(
            between(s, book_equation_labelled(steps[k].label)->latex, 2, Vt),
            steps[k].value, 1e-10);

    /* The two derivatives in 5-20 become the symbols p and q. */
    const char *names[] = {"\\frac{\\partial(nb)}{\\partial n_i}",
                           "\\frac{\\partial(n^2a)}{\\partial n_i}"};
    char *latex = memory_copy_string(book_equation_labelled("5-20")->latex);
    for (int k = 0; k < 2; k++) {
        char *at = strstr(latex, names[k]);
        memset(at, ' ', strlen(names[k]));
        at[1] = "pq"[k];
    }
    assert_close(between(s, latex, 2, Vt),
                 eos_srk_pressure_per_mole(mix, 2, Vt, 0), 1e-11);
    free(latex);
    sheet_close(s);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(
            the_book_has_all_thirty_equations_and_every_equation_renders),
        cmocka_unit_test(
            every_formula_in_the_book_is_held_to_an_independent_value),
        cmocka_unit_test(the_steps_between_are_printed_rightly),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
