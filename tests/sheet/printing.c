/* A calculator that is given a line's numbers must come to its result, but for
 * the rounding of the figures that are printed. */
#include "sheets.h"

#include "sheet/working_units.h"
#include "sheet/print.h"
#include "support/words.h"
#include "tutor/arithmetic.h"

/* No number is printed to fewer. */
enum { FIGURES = 5 };

/* Half a unit in the last figure. */
static double rounding_of(double printed)
{
    if (printed == 0)
        return 0;
    return 0.5 * pow(10, floor(log10(fabs(printed))) + 1 - FIGURES);
}

static double rounded(double value)
{
    char digits[32];
    snprintf(digits, sizeof digits, "%.*e", FIGURES - 1, value);
    return strtod(digits, NULL);
}

/* The numbers that stand for a formula's symbols, by node. */
static double number_at(const formula *f, int at, void *numbers)
{
    (void)f;
    return ((const double *)numbers)[at];
}

/* How far rounding the numbers moves a line's result, in its working units. */
static double rounding_carried(sheet *s, const sheet_line *line)
{
    const formula *f = line->row->tree;
    line_working w = line_working_of(s, line);
    double exact[FORMULA_MOST_NODES], printed[FORMULA_MOST_NODES];
    for (int k = 0; k < f->count; k++) {
        if (f->node[k].kind != NODE_SYMBOL)
            continue;
        exact[k] = line_working_number(f, k, &w);
        printed[k] = rounded(exact[k]);
    }
    return fabs(formula_value_by(f, f->root, number_at, printed) -
                formula_value_by(f, f->root, number_at, exact));
}

/* A tolerance of over a tenth of the result says little, and needs a reason. */
static bool says_enough(const sheet_line *line, double result, double allowed)
{
    /* These are 0 where the phases coexist, or the process keeps H, S or U. */
    static const char may_be_zero[] = "dmu dH dS dU dS_ideal dH_total dU_total";
    /* These happen to pass close to 0 in one of the problems. */
    static const char near_zero[] = "S_ideal V_error_liquid";
    if (fabs(result) < 1e-8)
        return word_in_list(line->name, may_be_zero);
    if (word_in_list(line->name, near_zero))
        return allowed < 0.2 * fabs(result);
    return allowed < 0.1 * fabs(result);
}

static void working_adds_up(sheet *s, const sheet_line *line, double result,
                            double rounding_of_result)
{
    text numbers = {0};
    double value = NAN;
    failure why;
    if (!line_add_numbers(&numbers, s, line, NOTATION_ASCII))
        return;
    if (!arithmetic_evaluate(numbers.bytes, &value, &why))
        fail_msg("%s: %s", numbers.bytes, why.message);
    double rounding = rounding_carried(s, line) + rounding_of_result;
    /* The margin is for the computer's own rounding, and for its searches. */
    double allowed = 1.001 * rounding + 1e-9 * fabs(result) + 1e-12;
    if (!(fabs(value - result) <= allowed))
        fail_msg("%s: %s = %s is not %.9g within %.2g", summary_of(s),
                 line->name, numbers.bytes, result, allowed);
    if (!says_enough(line, result, allowed))
        fail_msg("%s: %s = %g is only held to within %g", summary_of(s),
                 line->name, result, allowed);
    text_free(&numbers);
}

static void numbers_give_the_right_values(sheet *s)
{
    for (const sheet_line *line = s->lines; line < s->lines + s->count;
         line++) {
        double right = sheet_value(s, line);
        if (!*line->name || isnan(right))
            continue;
        right /=
            unit_system_size(unit_system_of_row(line->row), line->dimension);
        working_adds_up(s, line, right, 0);
    }
}

static double read_back(sheet *s, const sheet_line *line, const char *printed)
{
    double si = NAN;
    assert_true(quantity_read_for("", printed, line->dimension,
                                  s->problem->system.component->fluid.M, &si,
                                  &(failure){0}));
    return si;
}

/* A number and its unit, such as "226.85 °C". */
static void result_is_right(sheet *s, const sheet_line *line,
                            const char *printed)
{
    char *unit_name, next[128];
    double value = strtod(printed, &unit_name),
           si = read_back(s, line, printed);
    snprintf(next, sizeof next, "%.15g%s", value + rounding_of(value),
             unit_name);
    double allowed = 1.01 * (read_back(s, line, next) - si);
    if (!(fabs(si - sheet_value(s, line)) <= allowed))
        fail_msg("%s: %s = %s is not %.9g in SI", summary_of(s), line->name,
                 printed, sheet_value(s, line));
}

/* The first result is what a calculator gives; the last is the line's value. */
static void results_follow_the_working(sheet *s)
{
    for (const sheet_line *line = s->lines; line < s->lines + s->count;
         line++) {
        if (!*line->name || !(fabs(sheet_value(s, line)) > 0) ||
            line->dimension == PERCENTAGE)
            continue;
        shown result = line_result(s, line);
        const char *last = strrchr(result.text, '=');
        double first = strtod(result.text, NULL);
        result_is_right(s, line, last ? last + 1 : result.text);
        working_adds_up(s, line, first, rounding_of(first));
    }
}

static void add_up_in(sheet *s, const char *units)
{
    assert_true(units_choose(units, &(failure){0}));
    results_follow_the_working(s);
    units_apply(false);
}

static void question_adds_up(sheet *s)
{
    numbers_give_the_right_values(s);
    add_up_in(s, "psig,F,lb");
    add_up_in(s, "atm,cm3,cal");
}

static void sheet_adds_up(sheet *s)
{
    question_adds_up(s);
    add_up_in(s, "si");
    add_up_in(s, "kPa,C,kg");
}

TEST(the_numbers_that_are_printed_add_up)
{
    for_every_sheet(sheet_adds_up);
    for_every_question(question_adds_up);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_numbers_that_are_printed_add_up),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
