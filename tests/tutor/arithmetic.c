/* Sums as people type them. The expected values are worked by the compiler. */
#include "../testing.h"

#include <stdlib.h>
#include <string.h>

#include "tutor/arithmetic.h"
#include "support/memory.h"

typedef struct reading {
    const char *typed;
    double value;
} reading;

static arithmetic how;

static void assert_all_read(const reading *cases, size_t count, dimension d)
{
    for (size_t i = 0; i < count; i++) {
        quantity q;
        failure why;
        if (!arithmetic_read_working(cases[i].typed, d, 0, &q, &how, &why))
            fail_msg("%s: %s", cases[i].typed, why.message);
        if (!(fabs(q.si - cases[i].value) <= 1e-14 * fabs(cases[i].value)))
            fail_msg("%s gave %.17g", cases[i].typed, q.si);
    }
}

static void assert_refused(const char *typed, dimension d, const char *words)
{
    quantity q;
    failure why;
    if (arithmetic_read(typed, d, &q, &why))
        fail_msg("%.60s gave %g", typed, q.si);
    assert_int_equal(why.kind, FAILURE_BAD_INPUT);
    if (!strstr(why.message, words))
        fail_msg("%.60s: %s", typed, why.message);
}

TEST(it_follows_the_rules_of_paper)
{
    const reading cases[] = {{"2^3^2", 512},
                             {"-2^2", -4},
                             {"2(3)(4)", 24},
                             {"1/2*3", 1.5},
                             {"√4 × 3²", 18},
                             {"log10(100)", 2},
                             {"2ln(exp(3))", 6},
                             {"1e2/[2+3]", 20},
                             {"2(3+4)", 14},
                             {"{1+[2(3)]}2", 14},
                             {"ln (10)", log(10)},
                             {"ln 10", log(10)},
                             {"ln2 + 1", log(2) + 1},
                             {"e^2", exp(2)},
                             {"2*e^-1*3", 6 * exp(-1)},
                             {"e²", exp(2)},
                             {"6 ÷ 4 − 2·3", -4.5},
                             {"2x3 X 4", 24},
                             {"2^-1*4", 2},
                             {"2√9", 6},
                             {"2e^0.5", 2 * exp(0.5)},
                             {"√ 9", 3},
                             {"∛(-8)", -2},
                             {"4⁰·⁵", 2},
                             {"4^½", 2},
                             {"log₁₀(100)", 2},
                             {"2π", 2 * M_PI},
                             {"3 - -2", 5},
                             {"（２＋３）", 5},
                             {"2cos(acos(0.5)/3)", 2 * cos(acos(0.5) / 3)}};
    assert_all_read(cases, COUNT_OF(cases), PURE_NUMBER);
}

TEST(numbers_in_a_sum_may_be_written_in_any_clear_way)
{
    const reading cases[] = {{"10²³", 1e23},
                             {"3*10²³", 3e23},
                             {"10⁻¹", 0.1},
                             {"1.2x10-4", 1.2e-4},
                             {"1.2 × 10−4", 1.2e-4},
                             {"1.2X10^-4", 1.2e-4},
                             {"1.2×10⁻⁴", 1.2e-4},
                             {"1.2 x 10^(-4)", 1.2e-4},
                             {"1.2 E-4", 1.2e-4},
                             {"1.2d-4", 1.2e-4},
                             {"1.2\\times10^{-4}", 1.2e-4},
                             {"8.2/4.1x10^6", 2e-6},
                             {"8.2/4.1×10⁶", 2e-6},
                             {"2 x 10 - 4", 16},
                             {"2*10-4", 16},
                             {"2x10-4.5", 15.5},
                             {"2x10^0.5", 2 * sqrt(10)},
                             {"380/469,7", 380 / 469.7},
                             {"101 325/2", 50662.5},
                             {"1,000,000/2", 5e5},
                             {"0·843", 0.843},
                             {"1,013e5", 101300}};
    assert_all_read(cases, COUNT_OF(cases), PURE_NUMBER);
}

TEST(it_takes_the_habits_of_spreadsheets_and_programs)
{
    const reading cases[] = {
        {"=SQRT(4)*EXP(0)", 2}, {"=POWER(2,3)", 8}, {"=POWER(1,5;2)", 2.25},
        {"=SUM(2*3)", 6},       {"=PI()", M_PI},    {"1.5.^2.*(2)./3;", 1.5},
        {"nthroot(-8, 3)", -2}, {"2.**3", 8},       {"np.log(2)", log(2)},
        {"math.sqrt(9)", 3},    {"pow(4, 0.5)", 2}};
    assert_all_read(cases, COUNT_OF(cases), PURE_NUMBER);
}

TEST(a_chain_has_the_value_of_its_working)
{
    const reading pure[] = {{"380/469.7 = 0.809", 380 / 469.7},
                            {"Tr = T/Tc = 380/469.7 ≈ 0.81", 380 / 469.7},
                            {"Z1 = 0.5", 0.5},
                            {"α = [1 + m(1 - √Tr)]^2 = 1.1", 1.1},
                            {"1/4 =", 0.25},
                            {"1/4 = 25%", 0.25}},
                  volumes[] = {{"1/8 = 0.125", 1.25e-4},
                               {"1000/8 = 125 cm3/mol", 1.25e-4},
                               {"1/8000 = 0.125 L/mol", 1.25e-4},
                               {"125 cm³/mol = 0.125 L/mol", 1.25e-4},
                               {"1/8 [L/mol]", 1.25e-4},
                               {"10⁻¹ L/mol", 1e-4},
                               {"1.2x10-4 m3 mol-1", 1.2e-4}};
    assert_all_read(pure, COUNT_OF(pure), PURE_NUMBER);
    assert_all_read(volumes, COUNT_OF(volumes), MOLAR_VOLUME);
}

TEST(a_refusal_points_at_the_place)
{
    const char *cases[][2] = {
        {"", "not a number"},
        {"2+", "missing after \"2+\""},
        {"2*/3", "missing after \"2*\""},
        {"3*(1+(2)", "opens \"(1+(2)\" is never closed"},
        {"1+2)*3", "after \"1+2\" was never opened"},
        {"1.5 2.5", "missing after \"1.5\""},
        {"2+1/(3-3)", "\"1/(3-3)\" has no value: it divides by zero"},
        {"1+sqrt(1-2)", "\"sqrt(1-2)\" has no value"},
        {"2²3", "missing after"},
        {"1e999", "too large"},
        {"x+1", "\"x\" is not a number"},
        {"500 K/593 K", "unit only at the very end"},
        {"5 apples", "is not a number"},
        {"2 $ 3", "\"$\", after \"2\""},
        {"1.2.3+1", "\"1.2.3\""},
        {"1; 2", "not a list"},
        {"1=1+1", "sides differ"},
        {"380/469.7 = 0.908", "comes to 0.809027, not 0.908"},
        {"380/ = 0.809", "missing after \"380/\""},
        /* Each of these has two readings. */
        {"log(3)", "which logarithm"},
        {"2 LOG 3", "which logarithm"},
        {"1,013*2", "could mean 1.013 or 1013"},
        {"ln 2/3", "add brackets"},
        {"1.2e^-4", "not clear"},
        {"1.2e - 4", "not clear"},
        {"1.2*e-4", "not clear"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_refused(cases[i][0], PURE_NUMBER, cases[i][1]);
    assert_refused("5 apples", TEMPERATURE, "°C");
}

TEST(a_reading_that_may_surprise_is_pointed_out)
{
    const reading cases[] = {{"6/2(3)", 9},
                             {"8/4*10^3", 2000},
                             {"√16/4", 1},
                             {"2^3^2", 512},
                             {"1.2*10-4", 8}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_all_read(cases + i, 1, PURE_NUMBER);
        assert_true(*how.doubt);
    }
    assert_all_read(&(reading){"6/(2(3))", 1}, 1, PURE_NUMBER);
    assert_string_equal(how.doubt, "");
}

static char *repeated(const char *part, int times, const char *end)
{
    text t = {0};
    while (times--)
        text_add(&t, part);
    text_add(&t, end);
    return text_take(&t);
}

TEST(length_and_depth_are_bounded)
{
    const struct {
        const char *part;
        int times;
        const char *words;
    } cases[] = {{"7", 2100, "digits"},
                 {"1+", 3000, "too long"},
                 {"(", 3000, "inside one another"},
                 {"2^", 1500, "inside one another"},
                 {"√", 1000, "inside one another"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        char *typed = repeated(cases[i].part, cases[i].times, "1+1");
        assert_refused(typed, PURE_NUMBER, cases[i].words);
        free(typed);
    }
    char *typed = repeated("2*3+", 900, "1");
    assert_all_read(&(reading){typed, 5401}, 1, PURE_NUMBER);
    free(typed);
}

static int slot_of(const char *name, void *context)
{
    (void)context;
    return strcmp(name, "T") == 0 ? 0 : strcmp(name, "x") == 0 ? 1 : -1;
}

TEST(a_formula_may_have_names)
{
    const vocabulary names = {slot_of, NULL};
    formula f;
    failure why;
    assert_true(expression_read(&f, "1e-2T² + 2x(T - 1)", &names, NULL, &why));
    assert_close(formula_value(&f, (double[]){10, 3}), 55, 1e-15);
    assert_false(expression_read(&f, "1/2T", &names, NULL, &why));
    assert_false(expression_read(&f, "2*P", &names, NULL, &why));
    assert_non_null(strstr(why.message, "\"P\""));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_follows_the_rules_of_paper),
        cmocka_unit_test(numbers_in_a_sum_may_be_written_in_any_clear_way),
        cmocka_unit_test(it_takes_the_habits_of_spreadsheets_and_programs),
        cmocka_unit_test(a_chain_has_the_value_of_its_working),
        cmocka_unit_test(a_refusal_points_at_the_place),
        cmocka_unit_test(a_reading_that_may_surprise_is_pointed_out),
        cmocka_unit_test(length_and_depth_are_bounded),
        cmocka_unit_test(a_formula_may_have_names),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
