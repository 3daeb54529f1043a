/* The equations as the book prints them are evaluated, and must give what the
 * library does; tests/library checks the library against their definitions. */
#include "../library/fixtures.h"

#include <stdlib.h>

#include "formula/latex.h"
#include "tutor/arithmetic.h"
#include "problem/parse.h"
#include "tutor/tolerance.h"
#include "attempt/attempt.h"
#include "slip/internal.h"
#include "sheet/line_units.h"
#include "sheet/print.h"
#include "support/memory.h"
#include "support/words.h"
#include "walk/walk.h"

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

static problem subject;

static void set_up(problem_inputs typed)
{
    catalogue fluids;
    catalogue_init(&fluids);
    assert_true(problem_parse(&typed, &fluids, &subject, NULL, &(failure){0}));
    catalogue_free(&fluids);
    failure why;
    if (!problem_settle(&subject, &why))
        fail_msg("%s: %s", typed.eos, why.message);
}

/* Calls `test` on sheets of every model: pure and mixed, with two roots, one
 * root and none of saturation. */
static void for_every_sheet(void (*test)(sheet *s))
{
    static const problem_inputs cases[] = {
        {.T = "500", .P = "17"},
        {.T = "700", .P = "17"},
        {.fluid = "propane", .T = "250", .P = "40"},
        {.mix = "methane=2,propane=1,decane=1",
         .kij = "methane:decane=0.05",
         .T = "350",
         .P = "60"},
        {.mix = "methane=1,butane=9", .T = "300", .P = "100"}};
    for (size_t k = 0; k < COUNT_OF(cases) * EOS_MODEL_COUNT; k++) {
        const eos_model *model = eos_models[k % EOS_MODEL_COUNT];
        problem_inputs typed = cases[k / EOS_MODEL_COUNT];
        typed.eos = model->name;
        if (typed.mix && model->pure_only)
            continue;
        set_up(typed);
        if (typed.kij && model->asymmetric_kij) {
            subject.system.kij[2][0] = 30;
            subject.system.beta_ij[0][2] = subject.system.beta_ij[2][0] = 0.7;
        }
        sheet *s = sheet_open(&subject);
        test(s);
        sheet_close(s);
    }
}

#define PROPANE .fluid = "propane"
#define GAS .mix = "methane=4,ethane=1"
#define OIL .mix = "methane=1,butane=2"

/* The same for each kind of question that questions.tex has lines for. */
static void for_every_question(void (*test)(sheet *s))
{
    static const problem_inputs cases[] = {
        {PROPANE, .T = "400", .V = "1", .moles = "3"},
        {PROPANE, .P = "50", .rho = "90", .volume = "20"},
        {PROPANE, .T = "400", .mass = "2", .volume = "50"},
        {PROPANE, .T = "400", .V = "0.02 m3/kg"},
        {PROPANE, .P = "50", .rho = "2 mol/L"},
        {PROPANE, .P = "10", .H = "5000"},
        {PROPANE, .P = "10", .S = "2"},
        {PROPANE, .P = "10", .U = "3000"},
        {PROPANE, .T = "400", .S = "2"},
        {PROPANE, .V = "2", .U = "3000"},
        {GAS, .T = "300", .V = "0.3", .mass = "1"},
        {GAS, .P = "40", .S = "-30"},
        {PROPANE, .T = "320", .P = "3", .P2 = "9", .flow = "2"},
        {PROPANE, .T = "320", .P = "3", .P2 = "9", .efficiency = "0.7"},
        {PROPANE, .T = "320", .P = "3", .P2 = "9", .volume = "10"},
        {PROPANE, .T = "400", .V = "2", .P2 = "5", .device = "valve"},
        {PROPANE, .T = "400", .P = "3", .P2 = "30", .device = "change",
         .moles = "2"},
        {PROPANE, .T = "320", .P = "3", .T2 = "400", .flow = "2 mol/s"},
        {PROPANE, .T = "400", .P = "3", .V2 = "1"},
        {PROPANE, .T = "320", .P = "3", .P2 = "9", .V2 = "4"},
        {PROPANE, .T = "320", .P = "3", .T2 = "360", .device = "piston"},
        {GAS, .T = "300", .P = "20", .P2 = "60", .efficiency = "0.8"},
        /* From here on an ideal gas has no answer, or no use. */
        {PROPANE, .T = "400", .H = "9500"},
        {PROPANE, .T = "400", .U = "5000"},
        {PROPANE, .T = "300", .V = "0.5", .mass = "2"},
        {PROPANE, .P = "10", .V = "0.5"},
        {PROPANE, .P = "10", .H = "-6000"},
        {PROPANE, .T = "300", .S = "-45"},
        {PROPANE, .P = "10", .U = "-8000"},
        {PROPANE, .T = "300", .quality = "0.3", .P2 = "2"},
        {PROPANE, .T = "300", .P = "30", .P2 = "2"},
        {PROPANE, .T = "300", .P = "30", .P2 = "2", .efficiency = "0.6"},
        {PROPANE, .T = "300", .P = "30", .P2 = "2", .device = "turbine"},
        {PROPANE, .T = "300", .P = "3", .V2 = "0.5"},
        {PROPANE, .T = "400", .P = "30", .T2 = "390", .device = "valve"},
        {OIL, .P = "20", .quality = "0"},
        {OIL, .T = "300", .V = "0.5"},
        {OIL, .T = "300", .P = "100", .P2 = "10", .moles = "1"}};
    enum { FOR_IDEAL_GAS = 22 };
    for (size_t k = 0; k < COUNT_OF(cases); k++) {
        for (size_t m = 0; m < EOS_MODEL_COUNT + (k < FOR_IDEAL_GAS); m++) {
            const eos_model *model =
                m < EOS_MODEL_COUNT ? eos_models[m] : &eos_ideal_gas;
            problem_inputs typed = cases[k];
            typed.eos = model->name;
            /* The quartic has a second such state, at 50 000 bar. */
            if (model->pure_only && (typed.mix || (typed.T && typed.U)))
                continue;
            set_up(typed);
            sheet *s = sheet_open(&subject);
            test(s);
            sheet_close(s);
        }
    }
}

/* For messages. Overwrites what it last returned. */
static const char *summary_of(const sheet *s)
{
    static text summary;
    text_free(&summary);
    problem_add_summary(s->problem, &summary);
    return text_string(&summary);
}

/* Whether it gives no more than T, P and P2. */
static bool is_usual(const problem *p)
{
    givens rest = p->given;
    rest.has[DATUM_P2] = false;
    return givens_is_plain(&rest);
}

static void assert_line(sheet *s, const sheet_line *line, double value,
                        double ratio)
{
    double right = sheet_value(s, line);
    /* What a search has found is good to less, and may be a change of 0. */
    bool searched = line->row->entry.overall || !is_usual(s->problem);
    double allowed = searched ? fmax(ratio, 5e-6) * fabs(right) +
                                    0.01 * tolerance_floor(s, line) +
                                    (line->row->kind->range == EITHER_SIGN &&
                                             line->dimension >= MOLAR_ENERGY
                                         ? 1e-5
                                         : 0)
                              : ratio * fabs(right);
    if (!(fabs(value - right) <= allowed))
        fail_msg("%s: line %s of %s: %.15g, not %.15g", summary_of(s),
                 line->name, line->row->entry.symbol, value, right);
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

/* The book names no solver for these, so an attempt cannot work them again. */
static bool has_no_solver(const sheet_row *row)
{
    return word_in_list(row->entry.name,
                        "Z_below_1 Z_below_2 area_valley area_hill "
                        "Cp Cv mu_JT sound");
}

/* Giving the right Tc makes an attempt work everything out for itself. */
static void attempt_agrees(sheet *s)
{
    attempt *a = attempt_open(s);
    const char *const givens[] = {"R", "T_c", "P_c"};
    for (size_t k = 0; k < COUNT_OF(givens); k++) {
        const sheet_row *row = sheet_row_of(s, givens[k]);
        if (row)
            attempt_give(a, &s->lines[row->first],
                         sheet_value(s, &s->lines[row->first]));
    }
    for (const sheet_line *line = s->lines; line < s->lines + s->count;
         line++) {
        if (!isnan(sheet_value(s, line)) && !has_no_solver(line->row))
            assert_line(s, line, attempt_value(a, line), 1e-7);
    }
    attempt_close(a);
}

TEST(a_sheet_worked_by_its_own_formulas_and_solvers_gives_the_right_values)
{
    for_every_sheet(attempt_agrees);
    for_every_question(attempt_agrees);
}

/* They have five figures, and some lines are small differences. */
static double rounding_in(const char *numbers, const sheet_line *line,
                          double value)
{
    double largest = 0;
    for (const char *s = numbers; *s && line->row->entry.overall; s++)
        largest = fmax(largest, fabs(strtod(s, NULL)));
    return (line->row->entry.overall ? 4e-3 : 1e-3) * fmax(fabs(value), 1) +
           (line->row->kind->range == EITHER_SIGN ? 1e-4 * fmin(largest, 1e5)
                                                  : 0);
}

static void printed_numbers_add_up(sheet *s)
{
    for (const sheet_line *line = s->lines; line < s->lines + s->count;
         line++) {
        text numbers = {0};
        double value = NAN, right = sheet_value(s, line);
        failure why;
        if (!*line->name || isnan(right) ||
            !line_add_numbers(&numbers, s, line, NOTATION_ASCII))
            continue;
        if (!arithmetic_evaluate(numbers.bytes, &value, &why))
            fail_msg("%s: %s", numbers.bytes, why.message);
        right /=
            unit_system_size(unit_system_of_row(line->row), line->dimension);
        if (!(fabs(value - right) <= rounding_in(numbers.bytes, line, right)))
            fail_msg("%s = %s is not %g", line->name, numbers.bytes, right);
        text_free(&numbers);
    }
}

/* The first result is what a calculator gives; the last is the line's value. */
static void results_follow_the_working(sheet *s)
{
    for (const sheet_line *line = s->lines; line < s->lines + s->count;
         line++) {
        text numbers = {0};
        double value = NAN, right = sheet_value(s, line);
        if (!*line->name || !(fabs(right) > 0) || line->dimension == PERCENTAGE)
            continue;
        shown result = line_result(s, line);
        const char *last = strrchr(result.text, '=');
        assert_true(quantity_read_for(
            "", last ? last + 1 : result.text, line->dimension,
            s->problem->system.component->fluid.M, &value, &(failure){0}));
        assert_line(s, line, value, 1e-3);
        if (!line_add_numbers(&numbers, s, line, NOTATION_ASCII))
            continue;
        assert_true(arithmetic_evaluate(numbers.bytes, &value, &(failure){0}));
        if (!(fabs(value - strtod(result.text, NULL)) <=
              rounding_in(numbers.bytes, line, value)))
            fail_msg("%s = %s is not %s", line->name, numbers.bytes,
                     result.text);
        text_free(&numbers);
    }
}

TEST(the_numbers_that_are_printed_add_up)
{
    static const char *const choices[] = {"si", "psig,F,lb", "kPa,C,kg",
                                          "atm,cm3,cal"};
    for_every_sheet(printed_numbers_add_up);
    for_every_question(printed_numbers_add_up);
    for (size_t k = 0; k < COUNT_OF(choices); k++) {
        assert_true(units_choose(choices[k], &(failure){0}));
        for_every_sheet(results_follow_the_working);
        if (k % 2)
            for_every_question(results_follow_the_working);
    }
    units_apply(false);
}

static void walk_shows_answers(sheet *s)
{
    walk w;
    walk_open(&w, s->problem, NOTATION_ASCII);
    walk_write_all(&w);
    for (const walk_step *step = w.steps; step < w.steps + w.count; step++) {
        assert_non_null(book_number_of(step->section));
        if (step->count < 2)
            fail_msg("%s: step %s is empty", summary_of(s), step->key);
        for (const walk_item *i = step->items; i < step->items + step->count;
             i++)
            assert_null(strstr(i->text ? i->text : "", "nan"));
    }
    walk_close(&w);
}

TEST(every_question_is_walked)
{
    for_every_question(walk_shows_answers);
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

TEST(every_rule_for_slips_can_be_read)
{
    static rewriting r;
    size_t count;
    const book_rule *rules = book_rules(&count);
    for (const book_rule *rule = rules; rule < rules + count; rule++)
        if (rule->role != RULE_RELATIVES && !rewriting_read(&r, rule, 0))
            fail_msg("cannot read %s -> %s", rule->from, rule->to);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(
            the_book_has_all_thirty_equations_and_every_equation_renders),
        cmocka_unit_test(every_formula_line_gives_what_the_library_does),
        cmocka_unit_test(
            a_sheet_worked_by_its_own_formulas_and_solvers_gives_the_right_values),
        cmocka_unit_test(the_numbers_that_are_printed_add_up),
        cmocka_unit_test(every_question_is_walked),
        cmocka_unit_test(the_steps_between_are_printed_rightly),
        cmocka_unit_test(every_rule_for_slips_can_be_read),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
