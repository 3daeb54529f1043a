/* Questions whose answer is a formula for a line, in symbols. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "lab/assignment.h"
#include "support/memory.h"
#include "tutor/derivation.h"

static bool has_keys(const question *q)
{
    return q->derive || q->symbols || q->result;
}

static const char *fault(const question *q)
{
    return q->derive && q->symbols && q->result
               ? NULL
               : "a derivation needs all of `derive`, `symbols` and `result`";
}

static task task_of(const assignment_question *q)
{
    task t = q->task;
    t.line = sheet_find(t.walk->sheet, q->question->derive);
    return t;
}

static bool is_allowed(const assignment_question *q, const symbolic *f,
                       const char *name)
{
    sheet *s = q->task.walk->sheet;
    char *list = memory_copy_string(q->question->symbols), *rest = NULL;
    bool found = false;
    for (char *one = strtok_r(list, ", ", &rest); one && !found;
         one = strtok_r(NULL, ", ", &rest))
        found = symbolic_line(f, s, one) == symbolic_line(f, s, name);
    free(list);
    return found;
}

/* Its value is at the question's own state. */
static bool read_formula(const assignment_question *q, const char *typed,
                         double *value, failure *why)
{
    symbolic *f = memory_resize(NULL, 1, sizeof *f);
    double symbols[MOST_SYMBOLS];
    bool ok = symbolic_read(f, task_of(q).line, typed, why) &&
              (f->count || failure_set(why, FAILURE_BAD_INPUT,
                                       "give a formula in %s, not a number",
                                       q->question->symbols));
    for (int k = 0; ok && k < f->count; k++)
        ok = is_allowed(q, f, f->name[k]) ||
             failure_set(why, FAILURE_BAD_INPUT, "use only %s, and not %s",
                         q->question->symbols, f->name[k]);
    *value = ok && symbolic_values(f, q->task.walk->sheet, symbols)
                 ? formula_value(&f->tree, symbols)
                 : NAN;
    free(f);
    return ok;
}

static bool fill_key(lab_states *c, assignment_question *q, failure *why)
{
    sheet *s = q->task.walk->sheet;
    const sheet_line *line = sheet_require(s, q->question->derive, why);
    double value;
    (void)c;
    if (!line || !read_formula(q, q->question->result, &value, why))
        return false;
    double right = sheet_value(s, line);
    return fabs(value - right) <=
               tolerance_of(s, line, right, q->task.tolerance) ||
           failure_set(why, FAILURE_BAD_INPUT,
                       "the `result` does not give the value of %s",
                       q->question->derive);
}

static void add_key(const assignment_question *q, text *out)
{
    text_add(out, q->question->result);
}

static bool can_read(const assignment_question *q, const char *typed)
{
    return read_formula(q, typed, &(double){0}, &(failure){0});
}

static bool same_answer(const assignment_question *q, const char *a,
                        const char *b)
{
    double x, y;
    return read_formula(q, a, &x, &(failure){0}) &&
           read_formula(q, b, &y, &(failure){0}) &&
           fabs(x - y) <= SAME_NUMBER * fabs(x);
}

static bool mark(const assignment_question *q, const char *typed,
                 text *feedback)
{
    task t = task_of(q);
    verdict v;
    failure why;
    if (!read_formula(q, typed, &(double){0}, &why) ||
        !derivation_mark(&t, typed, &(answer){0}, &v, &why)) {
        text_addf(feedback, "That was not understood: %s.", why.message);
        return false;
    }
    tutor_explain(&t, &v, feedback);
    return v.correct;
}

const question_kind derivation_question = {.has_keys = has_keys,
                                           .fault = fault,
                                           .fill_key = fill_key,
                                           .add_key = add_key,
                                           .can_read = can_read,
                                           .looks_like_answer = can_read,
                                           .same_answer = same_answer,
                                           .mark = mark};
