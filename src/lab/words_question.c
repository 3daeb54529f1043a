/* Questions whose answer is a word or two. */
#include <stdlib.h>
#include <string.h>

#include "lab/assignment.h"
#include "support/memory.h"
#include "support/names.h"

static bool has_keys(const question *q)
{
    return q->answer && !numeral_read(q->answer, MARK_UNKNOWN, &(numeral){0});
}

static const char *fault(const question *q)
{
    (void)q;
    return NULL;
}

static bool fill_key(lab_states *c, assignment_question *q, failure *why)
{
    (void)c;
    if (strchr(q->question->answer, '{'))
        return failure_set(why, FAILURE_BAD_INPUT,
                           "an `answer` is taken as it stands; to work one "
                           "out, use `formula`");
    return true;
}

static void add_key(const assignment_question *q, text *out)
{
    text_add(out, q->question->answer);
}

static bool can_read(const assignment_question *q, const char *typed)
{
    (void)q;
    (void)typed;
    return true;
}

static bool is_a_word_or_two(const assignment_question *q, const char *typed)
{
    const char *space = strchr(typed, ' ');
    (void)q;
    return !space || !strchr(space + 1, ' ');
}

static bool same_answer(const assignment_question *q, const char *a,
                        const char *b)
{
    (void)q;
    return names_match(a, b);
}

static bool mark(const assignment_question *q, const char *typed,
                 text *feedback)
{
    char *list = memory_copy_string(q->question->answer), *rest = NULL;
    bool right = false;
    for (char *one = strtok_r(list, "|", &rest); one && !right;
         one = strtok_r(NULL, "|", &rest))
        right = names_match(one, typed);
    free(list);
    text_add(feedback, right ? "Right." : "Not right.");
    return right;
}

const question_kind words_question = {.has_keys = has_keys,
                                      .fault = fault,
                                      .fill_key = fill_key,
                                      .add_key = add_key,
                                      .can_read = can_read,
                                      .looks_like_answer = is_a_word_or_two,
                                      .same_answer = same_answer,
                                      .mark = mark};
