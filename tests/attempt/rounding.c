/* How far rounding moves a line, against sums done by hand. */
#include "../sheet/sheets.h"

#include "attempt/rounding.h"

static sheet *toluene(void)
{
    set_up((problem_inputs){.T = "500", .P = "10"});
    return sheet_open(&subject);
}

TEST(the_spread_of_a_product_is_that_of_the_product_rule)
{
    sheet *s = toluene();
    attempt *a = attempt_open(s);
    attempt_give_rounded(a, sheet_find(s, "ac"), 2.53, 0.005);
    attempt_give_rounded(a, sheet_find(s, "alpha"), 1.15, 0.005);
    rounding r = rounding_of(a, sheet_find(s, "a"), 3);
    assert_true(fabs(r.spread - 0.005 * (2.53 + 1.15)) < 1e-12);
    assert_string_equal(r.worst->name, "alpha");
    attempt_close(a);
    sheet_close(s);
}

TEST(exact_work_has_no_spread_and_a_figure_more_leaves_a_tenth)
{
    sheet *s = toluene();
    attempt *a = attempt_open(s);
    const sheet_line *Psat = sheet_find(s, "Psat");
    double three = rounding_of(a, Psat, 3).spread;
    assert_true(rounding_of(a, Psat, 0).spread == 0);
    assert_true(fabs(three / rounding_of(a, Psat, 4).spread - 10) < 0.1);
    assert_true(fabs(attempt_value(a, Psat) / sheet_value(s, Psat) - 1) <
                1e-12);
    attempt_close(a);
    sheet_close(s);
}

/* The liquid's ln φ has two terms between 1 and 10, which three figures leave
 * 0.005 out each. */
TEST(terms_that_cancel_are_found)
{
    sheet *s = toluene();
    attempt *a = attempt_open(s);
    const char *const exact[] = {"A", "B", "Z_liquid"};
    for (size_t k = 0; k < COUNT_OF(exact); k++)
        attempt_give(a, sheet_find(s, exact[k]),
                     sheet_value(s, sheet_find(s, exact[k])));
    rounding r = rounding_of(a, sheet_find(s, "ln_phi_liquid"), 3);
    assert_true(r.cancels && r.spread > 0.0099 && r.spread < 0.0106);
    attempt_close(a);
    sheet_close(s);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_spread_of_a_product_is_that_of_the_product_rule),
        cmocka_unit_test(
            exact_work_has_no_spread_and_a_figure_more_leaves_a_tenth),
        cmocka_unit_test(terms_that_cancel_are_found),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
