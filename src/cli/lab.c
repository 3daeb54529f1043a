/* eoslab lab: the student's commands. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "cli/commands.h"
#include "cli/output.h"
#include "cli/tutoring.h"
#include "exercise/run.h"
#include "support/display.h"
#include "support/memory.h"
#include "work/hint.h"
#include "work/tries.h"

/* One lab, as one student has it. */
typedef struct sitting {
    const request *request;
    const char *path;
    work work;
    assignment *assignment;
    json_t *listed; /* the rows of `lab list` so far */
} sitting;

typedef bool lab_action(sitting *s, failure *why);

bool request_identify(const request *r, const char *path, failure *why)
{
    student_identity who = {r->value[OPT_ID], r->value[OPT_COURSE]};
    return (!who.id && !who.course && !r->value[OPT_NAME]) ||
           work_identify(path, &who, r->value[OPT_NAME], why);
}

/* Does the action for each lab that the first so many words name. */
static bool for_labs(const request *r, size_t words, lab_action *act,
                     json_t *listed, failure *why)
{
    lab_list labs;
    char *path = request_work_path(r);
    sitting s = {.request = r, .path = path, .listed = listed};
    bool ok = request_open_labs(r, r->words, words, &labs, why);
    ok = ok && request_identify(r, path, why) && work_load(&s.work, path, why);
    for (size_t k = 0; ok && k < labs.count; k++) {
        s.assignment =
            work_assignment(labs.labs[k], &s.work, show_notation(), why);
        ok = s.assignment && act(&s, why);
        assignment_free(s.assignment);
    }
    keyfile_free(&s.work);
    lab_list_free(&labs);
    free(path);
    return ok;
}

static bool list_one(sitting *s, failure *why)
{
    const lab *l = s->assignment->lab;
    marks *m = mark_assignment(s->assignment, &s->work, JUST_MARK);
    (void)why;
    marks_record(s->path, s->assignment, &s->work, m, &(failure){0});
    if (s->request->format == FORMAT_CSV) {
        cells row = {0};
        cells_text(&row, "lab", l->id);
        cells_text(&row, "title", s->assignment->title);
        cells_number(&row, "right", (double)m->right);
        cells_number(&row, "out_of", (double)m->out_of);
        print_row(&row, json_array_size(s->listed) == 0);
    } else if (s->request->format == FORMAT_TEXT) {
        print_text("%s %-16s %2zu/%-2zu %s\n",
                   m->complete   ? "✓"
                   : m->answered ? "▸"
                                 : " ",
                   l->id, m->right, m->out_of, s->assignment->title);
    }
    json_array_append_new(
        s->listed,
        json_pack("{s:o, s:o, s:I, s:I}", "lab", json_text(l->id), "title",
                  json_text(s->assignment->title), "right",
                  (json_int_t)m->right, "out_of", (json_int_t)m->out_of));
    marks_free(m);
    return true;
}

bool command_lab_list(request *r, failure *why)
{
    json_t *listed = json_array();
    bool ok = for_labs(r, 0, list_one, listed, why);
    if (ok && r->format == FORMAT_JSON)
        print_json(json_pack("{s:O}", "labs", listed), "\n");
    else if (ok && r->format == FORMAT_TEXT)
        print_text(
            "\nStart one with `eoslab lab start 1 --id YOUR-ID`, or press l "
            "in `eoslab`.\n");
    json_decref(listed);
    return ok;
}

static void print_question(const assignment *p, size_t i)
{
    text question = {0};
    assignment_add_question(p, i, &question);
    print_text("\n");
    print_wrapped(question.bytes, "");
    text_free(&question);
}

static bool start(sitting *s, failure *why)
{
    const assignment *p = s->assignment;
    if (!work_begin(s->path, p, why) || !exercise_hand_out(p->lab, why))
        return false;
    print_text("%s\n\n", p->title);
    print_wrapped(p->aims, "");
    print_text("\n");
    print_wrapped(p->statement, "");
    for (size_t i = 0; i < p->count; i++) {
        print_question(p, i);
        char *typed = work_typed(&s->work, p, i);
        print_text("   %s = %s\n", p->questions[i].question->name, typed);
        free(typed);
    }
    print_text("\nType your answers into %s,\nthen run `eoslab lab mark %s`.\n",
               s->path, s->request->words[0]);
    return true;
}

bool command_lab_start(request *r, failure *why)
{
    return for_labs(r, 1, start, NULL, why);
}

/* By its name or its number. */
static bool find_question(const sitting *s, size_t *i, failure *why)
{
    const char *word = s->request->words[1];
    for (*i = 0; *i < s->assignment->count; ++*i)
        if (strcmp(s->assignment->questions[*i].question->name, word) == 0)
            return true;
    int named = assignment_question_named(s->assignment, word);
    char *end;
    size_t number = strtoul(word, &end, 10);
    bool is_number = !end[strspn(end, ".):")];
    *i = named != NO_QUESTION ? (size_t)named : number - 1;
    return ((named != NO_QUESTION || is_number) && *i < s->assignment->count) ||
           failure_set(why, FAILURE_BAD_INPUT,
                       "this lab has no question \"%.80s\"; give its name, or "
                       "a number from 1 to %zu",
                       word, s->assignment->count);
}

/* Like an answer, a bare value is in the lab's units. */
static bool read_lab_given(const sitting *s, const task *t, answer_set *own,
                           failure *why)
{
    answer_set given = {.count = 0};
    bool ok = request_given_values(s->request, t, &given, why);
    for (answer *c = given.of; ok && c < given.of + given.count; c++) {
        if (c->value.bare && !isnan(c->value.si) &&
            (shown_unusually(c->line->dimension) ||
             shown_per_mass(c->line->dimension) ||
             (custom_line_unit(c->line) && *custom_line_unit(c->line)->name)))
            ok = failure_set(why, FAILURE_BAD_INPUT,
                             "--given: in this lab, type the unit after the "
                             "value of %s",
                             c->line->name);
        answer_set_put(own, c);
    }
    return ok;
}

/* The tutor's dialogue. Values from --given help to find the slip, but only
 * those in the work file earn marks. */
static bool trace(const sitting *s, size_t i, const char *typed, const mark *m,
                  failure *why)
{
    const assignment_question *q = &s->assignment->questions[i];
    verdict v = m->verdict;
    answer_set own;
    text words = {0};
    mark_answers_before(s->assignment, i, &s->work, &own);
    if (s->request->value[OPT_GIVEN] &&
        !(read_lab_given(s, &q->task, &own, why) &&
          tutor_mark_typed(&q->task, typed, &own, &(answer){0}, &v, why)))
        return false;
    text_add(&words, tutor_opening_of_wrong(&v));
    tutor_add_findings(&v, &words);
    text_add(&words, m->on_tries);
    print_wrapped(words.bytes, "");
    print_next_step(&q->task, &v, "use `eoslab lab hint`");
    text_free(&words);
    return true;
}

static bool take_answer(sitting *s, failure *why)
{
    size_t i;
    mark m;
    if (!find_question(s, &i, why))
        return false;
    char *words = request_words(s->request, 2),
         *typed = question_with_unit(&s->assignment->questions[i], words);
    mark_answer(s->assignment, i, typed, &s->work, TRACE_IT, &m);
    bool ok = m.grade >= GRADE_WRONG
                  ? work_answer(s->path, s->assignment, i, typed,
                                m.grade != GRADE_RIGHT, why)
                  : failure_set(why, FAILURE_BAD_INPUT, "%s",
                                *typed ? text_string(&m.feedback)
                                       : "the answer is empty");
    if (ok && m.grade == GRADE_WRONG && s->assignment->questions[i].task.line) {
        ok = trace(s, i, typed, &m, why);
    } else if (ok) {
        print_wrapped(text_string(&m.feedback), "");
        request_note_unused(s->request, OPT_GIVEN, "there is no slip to trace");
    }
    mark_free(&m);
    free(words);
    free(typed);
    return ok && (m.grade != GRADE_WRONG ||
                  failure_set(why, FAILURE_NO_ANSWER, "%s", ""));
}

bool command_lab_answer(request *r, failure *why)
{
    return for_labs(r, 1, take_answer, NULL, why);
}

static bool hint(sitting *s, failure *why)
{
    size_t i;
    long wanted = 1;
    if (!find_question(s, &i, why) ||
        !request_count(s->request, OPT_HINT, 1, 99, &wanted, why))
        return false;
    hints all = question_hints(&s->assignment->questions[i]);
    size_t count = hints_count(&all),
           taken = (size_t)wanted < count ? (size_t)wanted : count;
    if (!count)
        return failure_set(why, FAILURE_NO_ANSWER,
                           "this question has no hints");
    marks *m = mark_assignment(s->assignment, &s->work, JUST_MARK);
    bool ok = m->of[i].grade == GRADE_RIGHT ||
              work_note_hints(s->path, s->assignment, i, taken, why);
    for (size_t stage = 0; ok && stage < taken; stage++) {
        text line = {0};
        work_add_hint(s->assignment, m, i, stage, &line);
        print_wrapped(line.bytes, "");
        text_free(&line);
    }
    if (ok && taken < count)
        print_text("Add --hint %ld for the next.\n", wanted + 1);
    marks_free(m);
    return ok;
}

bool command_lab_hint(request *r, failure *why)
{
    return for_labs(r, 1, hint, NULL, why);
}

static bool mark_one(sitting *s, failure *why)
{
    const assignment *p = s->assignment;
    marks *m = mark_assignment(p, &s->work, TRACE_IT);
    text score = {0}, notes = {0};
    marks_add_score(m, &score);
    if (m->answered || s->request->word_count)
        print_text("%s: %s\n", p->title, score.bytes);
    work_add_unread(&s->work, p, &notes);
    if (!marks_record(s->path, p, &s->work, m, why))
        text_addf(&notes, "These tries were not recorded: %s\n", why->message);
    print_notes(text_string(&notes));
    text_free(&score);
    text_free(&notes);
    if (m->other_variant)
        print_notes(
            "This lab was started with another ID or an older lab file, so its "
            "numbers have changed; `eoslab lab reset` starts it afresh.\n");
    for (size_t i = 0; i < p->count && m->answered; i++) {
        const char *name = p->questions[i].question->name;
        char *typed = work_typed(&s->work, p, i);
        print_text("  %zu. %s = %s\n", i + 1, name, typed);
        free(typed);
        print_wrapped(m->of[i].grade == GRADE_BLANK
                          ? "Not answered yet."
                          : text_string(&m->of[i].feedback),
                      "     ");
        if (m->of[i].grade == GRADE_WRONG && m->of[i].verdict.ask)
            print_text("     To find the slip: eoslab lab answer %s %s VALUE "
                       "--given %s=VALUE\n",
                       p->lab->id, name, m->of[i].verdict.ask->name);
    }
    if (m->complete) {
        text closing = {0};
        marks_add_closing(p, &s->work, &closing);
        print_text("\n");
        print_wrapped(text_string(&closing), "");
        text_free(&closing);
    }
    marks_free(m);
    return true;
}

bool command_lab_mark(request *r, failure *why)
{
    char *path = request_work_path(r);
    bool exists =
        access(path, F_OK) == 0 ||
        failure_set(
            why, FAILURE_BAD_INPUT,
            "there is no work in %s yet; begin with `eoslab lab start 1`",
            path);
    free(path);
    return exists && for_labs(r, r->word_count, mark_one, NULL, why);
}

static bool run_exercise(sitting *s, failure *why)
{
    const request *r = s->request;
    const char *file =
        r->word_count > 1 ? r->words[1] : s->assignment->lab->exercise;
    exercise_result result;
    if (!s->assignment->lab->exercise)
        return failure_set(why, FAILURE_BAD_INPUT,
                           "this lab has no programming exercise");
    if (access(file, F_OK) != 0)
        return failure_set(why, FAILURE_BAD_INPUT,
                           "%s is not here; `eoslab lab start %s` puts it in "
                           "the current folder",
                           file, r->words[0]);
    bool ok = exercise_run(s->assignment, file, &result, why) &&
              exercise_record(s->assignment, &result, s->path, why);
    print_text("%s", text_string(&result.report));
    text_free(&result.report);
    return ok &&
           (result.all_right || failure_set(why, FAILURE_NO_ANSWER, "%s", ""));
}

bool command_lab_run(request *r, failure *why)
{
    return for_labs(r, 1, run_exercise, NULL, why);
}

static bool reset(sitting *s, failure *why)
{
    if (!work_reset(s->path, s->assignment->lab->id, why))
        return false;
    print_text(
        "%s starts afresh. Any old answers stay in %s,\nunder [earlier lab "
        "%s].\n",
        s->assignment->lab->id, s->path, s->assignment->lab->id);
    return true;
}

bool command_lab_reset(request *r, failure *why)
{
    return for_labs(r, 1, reset, NULL, why);
}
