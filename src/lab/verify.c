#include "lab/verify.h"

#include <stdlib.h>
#include <string.h>

#include "lab/diagnosis.h"
#include "lab/exercise.h"
#include "lab/variant.h"
#include "support/memory.h"
#include "support/number.h"

/* No rounding to three figures moves a value this far. */
#define PLAINLY_WRONG 0.011

static claim rounded(const task *t, double si, int figures)
{
    const unit *u = unit_usual(t->line->dimension);
    double typed =
        strtod(number_rounded(unit_from_si(u, si), figures).digits, NULL);
    return (claim){t->line, {unit_to_si(u, typed), u, true}, figures};
}

static bool passes(const task *t, const claim *c)
{
    verdict v;
    task marking = *t;
    marking.depth = JUST_MARK;
    tutor_mark(&marking, &c->value, NULL, &v);
    return v.correct;
}

static bool is_caught(const task *t, evidence *e, const char *key)
{
    const suspect *named[MOST_CAUSES], *s = e->suspects;
    while (s < e->suspects + e->count &&
           !(s->slip->well_known && strcmp(s->slip->key, key) == 0))
        s++;
    if (s == e->suspects + e->count)
        return false;
    claim c = rounded(t, s->si, 6);
    size_t count = passes(t, &c) ? 0 : suspects_to_name(e, &c, named);
    for (size_t k = 0; k < count; k++)
        if (strcmp(named[k]->slip->key, key) == 0)
            return true;
    return false;
}

static bool check_listed(const task *t, const char *catches, evidence *e,
                         size_t *checked, failure *why)
{
    char *list = memory_copy_string(catches ? catches : ""), *rest = NULL;
    bool ok = true;
    for (char *key = strtok_r(list, ", ", &rest); ok && key;
         key = strtok_r(NULL, ", ", &rest)) {
        if (!slip_key_exists(key))
            ok = failure_set(why, FAILURE_BAD_INPUT,
                             "no mistake is called `%s`", key);
        else if (!is_caught(t, e, key))
            ok = failure_set(
                why, FAILURE_NO_ANSWER,
                "the mistake `%s` cannot be told from the right value", key);
        ++*checked;
    }
    free(list);
    return ok;
}

static bool check_tolerance(const task *t, const evidence *e, size_t *checked,
                            failure *why)
{
    double right = task_value(t);
    for (int figures = 3; figures <= 5; figures++) {
        claim c = rounded(t, right, figures);
        if (!passes(t, &c))
            return failure_set(why, FAILURE_NO_ANSWER,
                               "the right value to %d figures is marked wrong; "
                               "widen the tolerance",
                               figures);
    }
    for (const suspect *s = e->suspects; s < e->suspects + e->count; s++) {
        double miss = fabs(s->si - right);
        if (!slip_key_exists(s->slip->key) ||
            !(miss > fmax(PLAINLY_WRONG * fabs(right),
                          least_tolerance(e->sheet, t->line))))
            continue;
        if (miss <= t->tolerance * fabs(right))
            return failure_set(why, FAILURE_NO_ANSWER,
                               "the tolerance lets the mistake `%s` pass",
                               s->slip->key);
        ++*checked;
    }
    return true;
}

static bool check_question(const paper_question *q, size_t *checked,
                           failure *why)
{
    const task *t = &q->task;
    evidence e;
    evidence_gather(&e, t->walk->sheet, t->line, NULL, WELL_KNOWN);
    bool ok = check_tolerance(t, &e, checked, why) &&
              check_listed(t, q->question->catches, &e, checked, why);
    evidence_free(&e);
    return ok;
}

static bool check_paper(const paper *p, size_t *checked, failure *why)
{
    for (const paper_question *q = p->questions; q < p->questions + p->count;
         q++) {
        if (q->task.line && !q->question->is_prediction &&
            !check_question(q, checked, why)) {
            failure_kind kind = why->kind;
            keyfile_error(&p->lab->file, q->question->line, why, "%s (with %s)",
                          why->message, p->summary);
            why->kind = kind;
            return false;
        }
    }
    return true;
}

/* The solution must pass, and the file that students start from must not. */
static bool check_exercise(const paper *p, text *report, failure *why)
{
    const lab *l = p->lab;
    bool ok = l->solution ||
              keyfile_error(&l->file, 0, why,
                            "an `exercise` needs a `solution` to be verified");
    for (int solved = 1; ok && solved >= 0; solved--) {
        exercise_result result;
        char *path = lab_path(l, solved ? l->solution : l->exercise);
        bool all_right =
            exercise_run(p, path, &result, why) && result.all_right;
        if (result.lacks_tools)
            text_addf(report, "%s: the exercise was not tried: %s\n", l->id,
                      why->message);
        else if (all_right != solved)
            ok = failure_set(why, FAILURE_NO_ANSWER, "%s %s\n%.600s", path,
                             solved ? "does not pass" : "passes as it is",
                             text_string(&result.report));
        text_free(&result.report);
        free(path);
        if (result.lacks_tools)
            break;
    }
    return ok;
}

bool lab_verify(const lab *l, text *report, failure *why)
{
    size_t checked = 0, count = variant_count(l);
    bool ok = true;
    for (size_t index = 0; ok && index < count; index++) {
        paper *p = paper_open(l, index, NOTATION_ASCII, why);
        ok = p && check_paper(p, &checked, why) &&
             (index > 0 || !l->exercise || check_exercise(p, report, why));
        paper_free(p);
    }
    if (ok)
        text_addf(report,
                  "%s: %zu variants solved, %zu mistaken values told from the "
                  "right ones\n",
                  l->id, count, checked);
    return ok;
}
