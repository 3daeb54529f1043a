/* A calculator that is given a line's numbers must come to its result. */
#include "sheets.h"

#include "sheet/line_units.h"
#include "sheet/print.h"
#include "tutor/arithmetic.h"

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
        assert_line(s, line, value, right, 1e-3);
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

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_numbers_that_are_printed_add_up),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
