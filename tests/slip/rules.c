/* The book's rules for slips. */
#include "../testing.h"

#include "slip/internal.h"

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
        cmocka_unit_test(every_rule_for_slips_can_be_read),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
