#include "verify/verify.h"

#include <stdlib.h>
#include <string.h>

#include "exercise/run.h"
#include "support/memory.h"
#include "support/number.h"
#include "tutor/diagnose.h"
#include "verify/giveaways.h"

/* No rounding to three figures moves a value this far. */
#define PLAINLY_WRONG 0.011

enum {
    MOST_SOLVED_IN_FULL = 2000,
    CLASS_SIZE = 200, /* students whose assignments are opened, in a sample */
    STUDENTS_SOLVED = 12,
    CORNERS_SOLVED = 16
};

static answer rounded(const task *t, double si, int figures)
{
    const unit *u = unit_chosen(t->line->dimension);
    u = u ? u : unit_usual(t->line->dimension);
    double typed =
        strtod(number_rounded(unit_from_si(u, si), figures).digits, NULL);
    return (answer){.line = t->line,
                    .value = {unit_to_si(u, typed), u, true},
                    .figures = figures};
}

static bool passes(const task *t, const answer *c)
{
    verdict v;
    task marking = *t;
    marking.depth = JUST_MARK;
    tutor_mark(&marking, &c->value, NULL, &v);
    return v.correct;
}

static bool is_caught(const task *t, slip_odds *e, slip_key key)
{
    const suspect *named[MOST_CAUSES], *s = e->suspects;
    while (s < e->suspects + e->count &&
           !(s->slip->well_known && s->slip->key == key))
        s++;
    if (s == e->suspects + e->count)
        return false;
    answer c = rounded(t, s->si, 6);
    size_t count = passes(t, &c) ? 0 : diagnose_suspects(e, &c, named);
    for (size_t k = 0; k < count; k++)
        if (named[k]->slip->key == key)
            return true;
    return false;
}

static bool check_listed(const task *t, const char *catches, slip_odds *e,
                         size_t *checked, failure *why)
{
    char *list = memory_copy_string(catches ? catches : ""), *rest = NULL;
    bool ok = true;
    for (char *key = strtok_r(list, ", ", &rest); ok && key;
         key = strtok_r(NULL, ", ", &rest)) {
        if (!slip_key_is_listed(slip_key_named(key)))
            ok = failure_set(why, FAILURE_BAD_INPUT,
                             "no mistake is called `%s`", key);
        else if (!is_caught(t, e, slip_key_named(key)))
            ok = failure_set(
                why, FAILURE_NO_ANSWER,
                "the mistake `%s` cannot be told from the right value", key);
        ++*checked;
    }
    free(list);
    return ok;
}

static bool check_tolerance(const task *t, const slip_odds *e, size_t *checked,
                            failure *why)
{
    double right = task_value(t);
    for (int figures = 3; figures <= 5; figures++) {
        answer c = rounded(t, right, figures);
        if (!passes(t, &c))
            return failure_set(why, FAILURE_NO_ANSWER,
                               "the right value to %d figures is marked wrong; "
                               "widen the tolerance",
                               figures);
    }
    for (const suspect *s = e->suspects; s < e->suspects + e->count; s++) {
        double miss = fabs(s->si - right);
        if (!slip_key_is_listed(s->slip->key) ||
            !(miss > tolerance_of(e->sheet, t->line, right, PLAINLY_WRONG)))
            continue;
        if (miss <= t->tolerance * fabs(right))
            return failure_set(why, FAILURE_NO_ANSWER,
                               "the tolerance lets the mistake `%s` pass",
                               slip_key_word(s->slip->key));
        ++*checked;
    }
    return true;
}

static bool check_question(const assignment_question *q, size_t *checked,
                           failure *why)
{
    const task *t = &q->task;
    slip_odds e;
    slip_odds_gather(&e, t->walk->sheet, t->line, NULL, WELL_KNOWN);
    bool ok = check_tolerance(t, &e, checked, why) &&
              check_listed(t, q->question->catches, &e, checked, why);
    slip_odds_free(&e);
    return ok;
}

static bool check_assignment(const assignment *p, size_t *checked, failure *why)
{
    for (const assignment_question *q = p->questions;
         q < p->questions + p->count; q++) {
        assignment_use_units(p, q);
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
static bool check_exercise(const assignment *p, text *report, failure *why)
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

typedef struct audit {
    const lab *lab;
    size_t solved, checked;
    size_t giveaways[MOST_QUESTIONS];
    int giver[MOST_QUESTIONS];
} audit;

static bool solve(audit *a, const assignment *p, failure *why)
{
    a->solved++;
    for (size_t i = 0; i < p->count; i++) {
        int giver = giveaway_find(p, i);
        a->giveaways[i] += giver != NOT_GIVEN_AWAY;
        a->giver[i] = giver != NOT_GIVEN_AWAY ? giver : a->giver[i];
    }
    return check_assignment(p, &a->checked, why);
}

static bool solve_variant(audit *a, variant v, failure *why)
{
    assignment *p = assignment_of_variant(&v, NOTATION_ASCII, why);
    bool ok = p && solve(a, p, why);
    assignment_free(p);
    return ok;
}

/* Opens the assignments of a class, and counts those that have a twin. */
static bool try_on_class(audit *a, const char *course, size_t to_solve,
                         size_t *sharing, failure *why)
{
    char *summaries[CLASS_SIZE] = {0};
    bool ok = true;
    for (size_t k = 0; ok && k < CLASS_SIZE; k++) {
        char *id = text_format("s%zu", 1000001 + k);
        assignment *p = assignment_open(a->lab, &(student_identity){id, course},
                                        NOTATION_ASCII, why);
        ok = p && (k >= to_solve || solve(a, p, why));
        summaries[k] = ok ? memory_copy_string(p->summary) : NULL;
        assignment_free(p);
        free(id);
    }
    *sharing = ok ? variants_shared(summaries, CLASS_SIZE) : 0;
    for (size_t k = 0; k < CLASS_SIZE; k++)
        free(summaries[k]);
    return ok;
}

static bool solve_sample(audit *a, const char *course, size_t *sharing,
                         failure *why)
{
    bool ok = true;
    for (uint64_t seed = 0; ok && seed < CORNERS_SOLVED; seed++)
        ok = solve_variant(a, variant_at_corner(a->lab, course != NULL, seed),
                           why);
    return ok && try_on_class(a, course, STUDENTS_SOLVED, sharing, why);
}

/* Once or twice may be chance. */
static void report_giveaways(const audit *a, text *report)
{
    for (size_t i = 0; i < a->lab->question_count; i++) {
        if (2 * a->giveaways[i] <= a->solved)
            continue;
        text_addf(report, "%s: the answer to question %zu is given away by ",
                  a->lab->id, i + 1);
        if (a->giver[i] == IN_THE_PREAMBLE)
            text_add(report, "`aims` or `given`\n");
        else
            text_addf(report, "the text of question %d\n", a->giver[i] + 1);
    }
}

static bool verify_course(audit *a, text *report, failure *why)
{
    size_t sharing = 0, before = a->solved;
    bool has_own = variant_at(a->lab, true, 0).section->for_course;
    if (!(has_own ? solve_sample(a, "verify", &sharing, why)
                  : try_on_class(a, "verify", 0, &sharing, why)))
        return false;
    text_addf(report,
              "%s: with --course, %zu of %d students shared their numbers",
              a->lab->id, sharing, CLASS_SIZE);
    if (has_own)
        text_addf(report, "; solved a sample of %zu", a->solved - before);
    text_add(report, sharing > CLASS_SIZE / 20 ? "; a wide [course] section "
                                                 "would mend that\n"
                                               : "\n");
    return true;
}

bool lab_verify(const lab *l, text *report, failure *why)
{
    audit a = {.lab = l};
    uint64_t count = variant_count(l, false);
    bool in_full = count <= MOST_SOLVED_IN_FULL;
    assignment *first =
        assignment_open(l, &(student_identity){0}, NOTATION_ASCII, why);
    bool ok = first && (!l->exercise || check_exercise(first, report, why));
    assignment_free(first);
    for (uint64_t index = 0; ok && in_full && index < count; index++)
        ok = solve_variant(&a, variant_at(l, false, index), why);
    if (!ok || (!in_full && !solve_sample(&a, NULL, &(size_t){0}, why)))
        return false;
    text_addf(report,
              "%s: %s%zu variants solved, %zu mistaken values told from the "
              "right ones\n",
              l->id, in_full ? "" : "a sample of ", a.solved, a.checked);
    if (!verify_course(&a, report, why))
        return false;
    report_giveaways(&a, report);
    return true;
}
