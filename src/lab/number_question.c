/* Questions whose answer is the value of a line. */
#include <math.h>

#include "lab/assignment.h"
#include "tutor/answer_text.h"

static bool has_keys(const question *q)
{
    return q->quantity || q->formula ||
           (q->answer && !words_question.has_keys(q));
}

static const char *fault(const question *q)
{
    if (!!q->quantity + !!q->formula + !!q->answer > 1)
        return question_has_two_keys;
    if (q->formula && !lab_name_is_valid(q->name))
        return "a question with a `formula` needs a name that can stand in "
               "one: a letter, then at most 15 letters, digits and single _";
    return NULL;
}

/* The key may be a line of another state than the question's text speaks of. */
static bool fill_key(lab_states *c, assignment_question *q, failure *why)
{
    const question *from = q->question;
    state_line key = lab_name_key(c, from, why);
    if (!key.line)
        return false;
    q->state = key.state;
    q->task.walk = &key.state->walk;
    q->task.line = key.line;
    bool has_its_unit = from->formula && custom_line_unit(key.line);
    return line_unit_named(key.line, has_its_unit ? NULL : from->unit,
                           &q->task.unit, why);
}

static void add_key(const assignment_question *q, text *out)
{
    const task *t = &q->task;
    text_add(out,
             show_composed(task_value(t), t->line->dimension, &t->unit).text);
}

static bool can_read(const assignment_question *q, const char *typed)
{
    return answer_text_read(&q->task, typed, &(answer){0});
}

static bool same_answer(const assignment_question *q, const char *a,
                        const char *b)
{
    answer x, y;
    return answer_text_read(&q->task, a, &x) &&
           answer_text_read(&q->task, b, &y) &&
           fabs(x.value.si - y.value.si) <= SAME_NUMBER * fabs(x.value.si);
}

const question_kind number_question = {.has_keys = has_keys,
                                       .fault = fault,
                                       .fill_key = fill_key,
                                       .add_key = add_key,
                                       .can_read = can_read,
                                       .looks_like_answer = can_read,
                                       .same_answer = same_answer};
