/* Each answer at the back of the book is typed into the command that is printed
 * with its exercise. */
#include "computed.h"

#include "support/process.h"

/* The entry is "QUANTITY OPTIONS}{latex}". Returns the exit code. */
static int mark(const char *entry, double factor)
{
    const char *program = getenv("EOSLAB"), *end = strchr(entry, '}');
    char *words = text_format("%.*s", (int)(end - entry), entry), *rest = NULL;
    char *value = text_format("%.6g", factor * number_in(end + 2));
    const char *argv[32] = {program ? program : "./eoslab", "check",
                            strtok_r(words, " ", &rest), value};
    size_t count = 4;
    while (count + 1 < COUNT_OF(argv) &&
           (argv[count] = strtok_r(NULL, " ", &rest)))
        count++;
    process run = {.argv = argv, .seconds = 60};
    assert_true(process_run(&run, &(failure){0}));
    int code = run.exit_code;
    process_free(&run);
    free(value);
    free(words);
    return code;
}

TEST(every_answer_is_marked_right_and_a_wrong_one_is_not)
{
    writer w = open_writer();
    values_write_requests(&w);
    computed all = close_writer(&w);
    size_t answers = 0;
    for (size_t k = 0; k < all.count; k++) {
        if (strncmp(all.entry[k], "answer}{", 8) != 0)
            continue;
        const char *entry = all.entry[k] + 8;
        if (mark(entry, 1) != 0 ||
            (answers++ % 8 == 0 && mark(entry, 1.1) != 1))
            fail_msg("wrongly marked: %s", entry);
    }
    assert_true(answers > 80);
    computed_free(&all);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_answer_is_marked_right_and_a_wrong_one_is_not)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
