/* The equations as the book prints them are evaluated, and must give what the
 * library does; tests/library checks the library against their definitions. */
#include "sheets.h"

#include "formula/latex.h"
#include "formula/render.h"
#include "sheet/evaluate.h"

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

/* The few formulas that the library has no word for are all used by one that
 * it has, so they are held to it too. */
static void formulas_agree(sheet *s)
{
    int compared = 0;
    for (const sheet_line *line = s->lines; line < s->lines + s->count;
         line++) {
        const sheet_row *row = line->row;
        evaluation e = evaluation_of_right_values(s, line->at, UNITS_SI);
        if (row->entry.role != LINE_FORMULA || !row->entry.right ||
            isnan(sheet_value(s, line)))
            continue;
        assert_line(s, line, evaluation_value(&e, row->tree, row->tree->root),
                    1e-10);
        compared++;
    }
    assert_true(compared >=
                (s->problem->system.model == &eos_ideal_gas ? 4 : 15));
}

TEST(every_formula_line_gives_what_the_library_does)
{
    for_every_sheet(formulas_agree);
    for_every_question(formulas_agree);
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
        cmocka_unit_test(every_formula_line_gives_what_the_library_does),
        cmocka_unit_test(the_steps_between_are_printed_rightly),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
