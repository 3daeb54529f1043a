#include "lab/paper.h"

#include <stdlib.h>
#include <string.h>

#include "input/fluid_table.h"
#include "input/setup.h"
#include "lab/variant.h"
#include "support/memory.h"

/* `exact` gives SI numbers with all their digits, for C. */
static bool add_value(text *out, const setting *s, const char *name, bool exact,
                      failure *why)
{
    const eos_system *system = &s->problem.system;
    size_t i =
        strncmp(name, "fluid_", 6) == 0 ? strtoul(name + 6, NULL, 10) : 0;
    if (strcmp(name, "fluid") == 0) {
        problem_add_name(&s->problem, out);
    } else if (i >= 1 && i <= system->n) {
        text_add(out, system->component[i - 1].fluid.name);
    } else if (strncmp(name, "book ", 5) == 0) {
        if (!number_in_book(name + 5))
            return failure_set(why, FAILURE_BAD_INPUT,
                               "the book has no label `%s`", name + 5);
        text_add(out, number_in_book(name + 5));
    } else if (strcmp(name, "eos") == 0) {
        text_add(out, model_initials(system->model));
    } else {
        const sheet_line *line = sheet_require(s->walk.sheet, name, why);
        if (!line)
            return false;
        double value = sheet_value(s->walk.sheet, line);
        if (exact)
            text_addf(out, "%.17e", value);
        else
            text_add(out, show(value, line->dimension).text);
    }
    return true;
}

/* Fills in each {name}; {{ is a brace. A NULL template gives NULL. */
static bool expand(char **out, const char *template, const setting *s,
                   bool exact, failure *why)
{
    text t = {0};
    bool ok = true;
    for (const char *at = template; ok && at && *at;) {
        size_t length = strcspn(at, "}");
        if (*at != '{' || at[1] == '{') {
            text_add_bytes(&t, at, 1);
            at += *at == '{' ? 2 : 1;
        } else if (!at[length]) {
            ok = failure_set(why, FAILURE_BAD_INPUT,
                             "a { is never closed; write {{ for a brace");
        } else {
            char *name = text_format("%.*s", (int)length - 1, at + 1);
            ok = add_value(&t, s, name, exact, why);
            free(name);
            at += length + 1;
        }
    }
    *out = template ? text_take(&t) : NULL;
    return ok;
}

static setting *setting_of(const paper *p, const char *const v[CONDITION_COUNT],
                           notation n, failure *why)
{
    setup typed = {.eos = v[KEY_EOS],
                   .fluid = v[KEY_FLUID],
                   .mix = v[KEY_MIX],
                   .kij = v[KEY_KIJ],
                   .T = v[KEY_T],
                   .P = v[KEY_P],
                   .P2 = v[KEY_P2]};
    setting *s = memory_zeroed(1, sizeof *s);
    if (!setup_problem(&typed, &p->fluids, &s->problem, NULL, why)) {
        free(s);
        return NULL;
    }
    problem_choose_state(&s->problem);
    walk_open(&s->walk, &s->problem, n);
    return s;
}

static void setting_free(setting *s)
{
    if (s)
        walk_close(&s->walk);
    free(s);
}

/* So that a student's values carry forward from one to the next. */
static bool shares_setting(const paper *p, const paper_question *q)
{
    for (int k = 0; q > p->questions && k < CONDITION_COUNT; k++) {
        const char *own = q->question->conditions[k],
                   *before = q[-1].question->conditions[k];
        if (strcmp(own ? own : "", before ? before : "") != 0)
            return false;
    }
    return q > p->questions;
}

static bool choose_setting(const paper *p, paper_question *q,
                           const char *const base[CONDITION_COUNT], notation n,
                           failure *why)
{
    const char *const *own = q->question->conditions;
    const char *values[CONDITION_COUNT];
    char *expanded[CONDITION_COUNT] = {0};
    bool ok = true, differs = false,
         new_fluids = own[KEY_FLUID] || own[KEY_MIX];
    for (int k = 0; k < CONDITION_COUNT; k++) {
        ok = ok && expand(&expanded[k], own[k], p->setting, false, why);
        values[k] = own[k] || (new_fluids && k >= KEY_FLUID && k <= KEY_KIJ)
                        ? expanded[k]
                        : base[k];
        differs = differs || own[k];
    }
    q->setting = !ok       ? NULL
                 : differs ? setting_of(p, values, n, why)
                           : p->setting;
    for (int k = 0; k < CONDITION_COUNT; k++)
        free(expanded[k]);
    return q->setting != NULL;
}

/* "b", or "a if dmu > 0 else b". */
static bool decide_correct(paper_question *q, failure *why)
{
    const char *rule = q->question->correct;
    char letter = *rule, otherwise = *rule, name[40], sign = 0, typed[64];
    int end = 0;
    bool holds = true;
    if (rule[1]) {
        const char *tail = strstr(rule, " else ");
        double limit = 0;
        if (sscanf(rule + 1, " if %39[^ <>] %c%n", name, &sign, &end) != 2 ||
            !strchr("<>", sign) || !tail || tail < rule + 1 + end ||
            strlen(tail) != 7)
            return failure_set(
                why, FAILURE_BAD_INPUT,
                "write `correct = b`, or `correct = a if dmu > 0 else b`");
        snprintf(typed, sizeof typed, "%.*s", (int)(tail - rule - 1 - end),
                 rule + 1 + end);
        sheet *s = q->setting->walk.sheet;
        const sheet_line *line = sheet_require(s, name, why);
        if (!line ||
            !quantity_read("correct", typed, line->dimension, &limit, why))
            return false;
        otherwise = tail[6];
        holds = sign == '>' ? sheet_value(s, line) > limit
                            : sheet_value(s, line) < limit;
    }
    q->correct = (holds ? letter : otherwise) - 'a';
    char last = (char)('a' + q->question->choice_count - 1);
    return (letter >= 'a' && letter <= last && otherwise >= 'a' &&
            otherwise <= last) ||
           failure_set(why, FAILURE_BAD_INPUT,
                       "`correct` must be a letter from a to %c", last);
}

static bool fill_question(paper_question *q, failure *why)
{
    const question *from = q->question;
    setting *s = q->setting;
    bool ok = expand(&q->ask, from->ask, s, false, why) &&
              expand(&q->explain, from->explain, s, false, why) &&
              expand(&q->call, from->call, s, true, why);
    for (size_t k = 0; ok && k < from->choice_count; k++)
        ok = expand(&q->choice[k], from->choice[k], s, false, why) &&
             expand(&q->why[k], from->why[k], s, false, why);
    for (size_t k = 0; ok && k < from->hint_count; k++)
        ok = expand(&q->hint[k], from->hint[k], s, false, why);
    q->task = (task){.walk = &s->walk,
                     .tolerance = from->tolerance,
                     .constants_given = true};
    if (ok && from->quantity)
        q->task.line = sheet_require(s->walk.sheet, from->quantity, why);
    return ok &&
           (from->quantity ? q->task.line != NULL : decide_correct(q, why));
}

/* Whether some question of the lab needs the vapour pressure. */
static bool meets_saturation(const paper *p)
{
    int distance[MOST_ROWS];
    for (const paper_question *q = p->questions; q < p->questions + p->count;
         q++) {
        const sheet *s = q->setting->walk.sheet;
        const sheet_row *Psat = sheet_row_of(s, "P^{sat}");
        if (!Psat || !q->task.line)
            continue;
        sheet_row_distances(s, q->task.line->row, distance);
        if (distance[Psat->index] >= 0)
            return true;
    }
    return false;
}

static bool read_fluids(paper *p, failure *why)
{
    catalogue_init(&p->fluids);
    if (!p->lab->fluids)
        return true;
    char *path = lab_path(p->lab, p->lab->fluids);
    lines in;
    bool ok =
        lines_open(&in, path, why) && fluid_table_read(&p->fluids, &in, why);
    free(path);
    return ok;
}

static bool fill(paper *p, const variant *v, notation n, failure *why)
{
    const lab *l = p->lab;
    const char *base[CONDITION_COUNT];
    text summary = {0};
    for (int k = 0; k < CONDITION_COUNT; k++)
        base[k] = *v->value[k] ? v->value[k] : NULL;
    if (!read_fluids(p, why))
        return false;
    p->setting = setting_of(p, base, n, why);
    if (!p->setting)
        return keyfile_error(&l->file, v->line, why, "%s", why->message);
    problem_add_summary(&p->setting->problem, &summary);
    p->summary = text_take(&summary);
    if (!expand(&p->aims, l->aims, p->setting, false, why) ||
        !expand(&p->given, l->given, p->setting, false, why) ||
        !expand(&p->closing, l->closing, p->setting, false, why))
        return keyfile_error(&l->file, 0, why,
                             "in `aims`, `given` or `closing`: %s",
                             why->message);
    while (p->count < l->question_count) {
        paper_question *q = &p->questions[p->count];
        q->question = &l->questions[p->count++];
        q->setting = shares_setting(p, q) ? q[-1].setting : NULL;
        if ((!q->setting && !choose_setting(p, q, base, n, why)) ||
            !fill_question(q, why))
            return keyfile_error(&l->file, q->question->line, why,
                                 "%s (with %s)", why->message, p->summary);
    }
    bool before_saturation = !meets_saturation(p);
    for (size_t i = 0; i < p->count; i++)
        p->questions[i].task.before_saturation = before_saturation;
    return true;
}

paper *paper_open(const lab *l, size_t index, notation n, failure *why)
{
    paper *p = memory_zeroed(1, sizeof *p);
    variant v;
    p->lab = l;
    variant_at(l, index, &v);
    if (fill(p, &v, n, why))
        return p;
    paper_free(p);
    return NULL;
}

void paper_free(paper *p)
{
    if (!p)
        return;
    for (paper_question *q = p->questions; q < p->questions + p->count; q++) {
        if (q->setting != p->setting && !shares_setting(p, q))
            setting_free(q->setting);
        free(q->ask);
        free(q->explain);
        free(q->call);
        for (size_t k = 0; k < MOST_CHOICES; k++) {
            free(q->choice[k]);
            free(q->why[k]);
        }
        for (size_t k = 0; k < MOST_HINTS; k++)
            free(q->hint[k]);
    }
    setting_free(p->setting);
    catalogue_free(&p->fluids);
    free(p->summary);
    free(p->aims);
    free(p->given);
    free(p->closing);
    free(p);
}

/* The tutor's first hint is a general one, which the lab's own replace. */
static size_t hints_skipped(const paper_question *q)
{
    return q->question->hint_count > 0;
}

size_t paper_hint_count(const paper_question *q)
{
    return q->question->hint_count +
           (q->task.line ? tutor_hint_count(&q->task) - hints_skipped(q) : 0);
}

void paper_hint(const paper_question *q, size_t stage, text *out)
{
    if (stage < q->question->hint_count)
        text_add(out, q->hint[stage]);
    else if (q->task.line)
        tutor_hint(&q->task, stage - q->question->hint_count + hints_skipped(q),
                   out);
}

void paper_add_question(const paper *p, size_t i, text *out)
{
    const paper_question *q = &p->questions[i];
    text_addf(out, "%zu. %s%s", i + 1,
              q->question->is_prediction ? "Predict first. " : "", q->ask);
    if (q->task.line && q->task.line->dimension != PURE_NUMBER && !q->call)
        text_addf(out, " [%s]", unit_usual(q->task.line->dimension)->name);
    for (size_t k = 0; k < q->question->choice_count; k++)
        text_addf(out, "\n%c) %s", 'a' + (int)k, q->choice[k]);
}

void paper_add_key(const paper_question *q, text *out)
{
    if (q->task.line)
        text_add(out, show(task_value(&q->task), q->task.line->dimension).text);
    else
        text_addf(out, "%c) %s", 'a' + q->correct, q->choice[q->correct]);
}
