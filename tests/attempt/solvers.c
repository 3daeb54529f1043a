/* A sheet that is worked again with nothing changed comes out the same. */
#include "../sheet/sheets.h"

#include "attempt/attempt.h"
#include "support/words.h"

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
            assert_line(s, line, attempt_value(a, line), sheet_value(s, line),
                        1e-7);
    }
    attempt_close(a);
}

TEST(a_sheet_worked_by_its_own_formulas_and_solvers_gives_the_right_values)
{
    for_every_sheet(attempt_agrees);
    for_every_question(attempt_agrees);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(
            a_sheet_worked_by_its_own_formulas_and_solvers_gives_the_right_values),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
