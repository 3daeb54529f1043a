/* The helpers under the whole program. */
#include "../testing.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "support/display.h"
#include "support/file.h"
#include "support/number.h"
#include "support/process.h"
#include "support/memory.h"
#include "support/words.h"

TEST(numbers_read_well)
{
    assert_string_equal(number_rounded(1.149412, 5).digits, "1.1494");
    assert_string_equal(number_rounded(123456.0, 5).digits, "123460");
    assert_string_equal(number_rounded(-9.5e-9, 5).digits, "-9.5e-9");
    assert_string_equal(number_rounded(-0.0, 5).digits, "0");
    assert_string_equal(number_exact(0.1).digits, "0.1");
    assert_string_equal(number_exact(0.1 + 0.2).digits, "0.30000000000000004");
}

TEST(a_terminal_gets_no_control_characters)
{
    text t = {0};
    display_add(&t, "α\033[2J\xC2\x9B\xFF", false);
    display_add(&t, " φ²", true);
    assert_string_equal(text_string(&t), "α?[2J?? phi^2");
    text_free(&t);
}

TEST(wrapping_counts_columns_not_bytes)
{
    text t = {0};
    display_wrap(&t, "ααα βββ γγγ\n\nunbreakable", " ", 8);
    assert_string_equal(text_string(&t), " ααα βββ\n γγγ\n\n unbreak\n able\n");
    text_free(&t);
}

TEST(a_replaced_file_keeps_its_permissions)
{
    char path[] = "support.XXXXXX";
    failure why;
    text t = {0};
    struct stat status;
    close(mkstemp(path));
    chmod(path, 0640);
    assert_true(file_replace(path, "new", 3, &why));
    assert_true(file_read(path, 3, &t, &why));
    assert_string_equal(text_string(&t), "new");
    assert_false(file_read(path, 2, &t, &why));
    stat(path, &status);
    assert_int_equal(status.st_mode & 0777, 0640);
    unlink(path);
    text_free(&t);
}

TEST(a_process_may_echo_more_than_a_pipe_holds)
{
    char *input = text_format("%300000s", "end");
    process p = {.argv = (const char *[]){"cat", NULL}, .seconds = 60};
    failure why;
    p.input = input;
    assert_true(process_run(&p, &why));
    assert_int_equal(p.exit_code, 0);
    assert_string_equal(text_string(&p.output), input);
    process_free(&p);
    free(input);
}

TEST(a_process_started_ahead_waits_for_its_input)
{
    process p = {.argv = (const char *[]){"cat", NULL}, .seconds = 60};
    failure why;
    process_start(&p);
    p.argv = (const char *[]){"false", NULL}; /* would show a second start */
    p.input = "late";
    assert_true(process_run(&p, &why));
    assert_string_equal(text_string(&p.output), "late");
    process_free(&p);
}

TEST(a_process_may_be_missing_or_too_slow)
{
    failure why;
    process missing = {.argv = (const char *[]){"no-such-program", NULL},
                       .seconds = 60};
    assert_false(process_run(&missing, &why));
    assert_true(missing.missing);
    process slow = {.argv = (const char *[]){"sleep", "600", NULL},
                    .seconds = 0.05};
    assert_false(process_run(&slow, &why));
    assert_true(slow.timed_out);
}

TEST(an_array_grows_without_losing_items)
{
    size_t *items = NULL, count = 0;
    while (count < 1000) {
        MEMORY_GROW(items, count);
        items[count] = 3 * count;
        count++;
    }
    for (size_t k = 0; k < count; k++)
        assert_int_equal(items[k], 3 * k);
    free(items);
}

TEST(words_are_matched_whole)
{
    assert_true(word_in_list("pxy", "yx pxy txy"));
    assert_false(word_in_list("xy", "yx pxy txy"));
    assert_false(word_in_list("", "yx pxy"));
    assert_true(word_part_in_list("Tc^2", 2, "Pc/Tc", "/"));
    assert_string_equal(word_skip("Answer: b", "answer", " :"), "b");
    assert_null(word_skip("answers", "answer", " "));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_array_grows_without_losing_items),
        cmocka_unit_test(words_are_matched_whole),
        cmocka_unit_test(numbers_read_well),
        cmocka_unit_test(a_terminal_gets_no_control_characters),
        cmocka_unit_test(wrapping_counts_columns_not_bytes),
        cmocka_unit_test(a_replaced_file_keeps_its_permissions),
        cmocka_unit_test(a_process_may_echo_more_than_a_pipe_holds),
        cmocka_unit_test(a_process_started_ahead_waits_for_its_input),
        cmocka_unit_test(a_process_may_be_missing_or_too_slow),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
