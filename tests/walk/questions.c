/* The walk through each kind of question. */
#include "../sheet/sheets.h"

#include "walk/walk.h"

static void walk_shows_answers(sheet *s)
{
    walk w;
    walk_open(&w, s->problem, NOTATION_ASCII);
    walk_write_all(&w);
    for (const walk_step *step = w.steps; step < w.steps + w.count; step++) {
        assert_non_null(book_number_of(step->section));
        if (step->count < 2)
            fail_msg("%s: step %s is empty", summary_of(s), step->key);
        for (const walk_item *i = step->items; i < step->items + step->count;
             i++)
            assert_null(strstr(i->text ? i->text : "", "nan"));
    }
    walk_close(&w);
}

TEST(every_question_is_walked)
{
    for_every_question(walk_shows_answers);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_question_is_walked),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
