/* Numbers as people type them. */
#include "../testing.h"

#include "units/quantity.h"
#include "support/memory.h"

TEST(every_clear_way_of_writing_a_number_is_read)
{
    const struct {
        const char *typed;
        double value;
    } cases[] = {
        {"1013.25", 1013.25},  {"1013,25", 1013.25}, {"1,013.25", 1013.25},
        {"1.013,25", 1013.25}, {"101 325", 101325},  {"1,000,000", 1e6},
        {"0,013", 0.013},      {"1.013", 1.013},     {"1,013e5", 101300},
        {"−4E−3", -0.004},     {"+.5", 0.5},         {"5.", 5}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        double value = NAN;
        assert_true(quantity_read("x", cases[i].typed, PURE_NUMBER, &value,
                                  &(failure){0}));
        assert_within(value, cases[i].value, 0);
    }
}

TEST(anything_else_is_refused)
{
    const char *cases[] = {"",         "1,013", "1.2.3", "1,23,4", "1 2",
                           "1e999",    "inf",   "0x10",  "--1",    "1-",
                           "5 apples", ".",     "1e"};
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_false(quantity_read("x", cases[i], PURE_NUMBER, &(double){0},
                                   &(failure){0}));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_clear_way_of_writing_a_number_is_read),
        cmocka_unit_test(anything_else_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
