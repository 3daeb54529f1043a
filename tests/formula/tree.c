/* Building, changing and evaluating an expression tree. */
#include "../testing.h"

#include "formula/formula.h"

/* 1.50 - sqrt(x). Returns the place of x. */
static int build(formula *f)
{
    formula_clear(f);
    int first = formula_numeral(f, "1.50 and more", 4),
        x = formula_symbol(f, "x", 0);
    f->root =
        formula_binary(f, NODE_SUBTRACT, first, formula_unary(f, NODE_SQRT, x));
    return x;
}

TEST(a_number_keeps_its_text_and_figures)
{
    formula f;
    build(&f);
    assert_string_equal(f.node[0].text, "1.50");
    assert_int_equal(f.node[0].figures, 3);
    assert_int_equal(f.node[formula_numeral(&f, "0.0120e15", 9)].figures, 3);
}

TEST(a_change_to_a_copy_leaves_the_original)
{
    formula f, g;
    const double nine = 9;
    int x = build(&f), root_of_x = formula_parent(&f, x);
    formula_copy(&g, &f);
    formula_replace(&g, root_of_x, x);
    assert_within(formula_value(&g, &nine), -7.5, 0);
    formula_wrap(&g, g.root, NODE_POWER, formula_number(&g, 2));
    assert_within(formula_value(&g, &nine), 56.25, 0);
    assert_within(formula_value(&f, &nine), -1.5, 0);
    assert_true(isnan(formula_value(&f, NULL)));
}

TEST(a_formula_that_outgrows_its_room_has_no_value)
{
    formula f;
    const double nine = 9;
    build(&f);
    for (int i = 0; i < 10; i++)
        f.root =
            formula_binary(&f, NODE_ADD, f.root, formula_graft(&f, &f, f.root));
    assert_true(f.full);
    assert_true(isnan(formula_value(&f, &nine)));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_number_keeps_its_text_and_figures),
        cmocka_unit_test(a_change_to_a_copy_leaves_the_original),
        cmocka_unit_test(a_formula_that_outgrows_its_room_has_no_value),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
