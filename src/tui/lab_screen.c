/* One lab: its aims, a page for each question, and its closing. */
#include <limits.h>
#include <stdlib.h>

#include "exercise/run.h"
#include "lab/lab_list.h"
#include "support/memory.h"
#include "support/names.h"
#include "tui/app.h"
#include "tui/asking.h"
#include "tui/book_screen.h"
#include "tui/lab_walk.h"
#include "work/hint.h"
#include "work/tries.h"

typedef struct sitting {
    app *app;
    assignment *assignment;
    work work;
    marks *marks;
    int at; /* a question; -1 for the aims, or the count for the closing */
    field field;
    mark mark; /* of the question on show, with the tutor's words */
    asking asking;
    size_t hints;
    text note;   /* what the last key brought, in place of the feedback */
    text praise; /* for the answer that has just moved us on */
    int scroll;
} sitting;

static const assignment_question *question_at(const sitting *s)
{
    return s->at >= 0 && s->at < (int)s->assignment->count
               ? &s->assignment->questions[s->at]
               : NULL;
}

static void show_saved_answer(sitting *s)
{
    char *saved = question_at(s)
                      ? work_typed(&s->work, s->assignment, (size_t)s->at)
                      : NULL;
    field_set(&s->field, saved ? saved : "");
    free(saved);
}

static void mark_in_full(sitting *s)
{
    if (!question_at(s))
        return;
    char *saved = work_typed(&s->work, s->assignment, (size_t)s->at);
    mark_free(&s->mark);
    mark_answer(s->assignment, (size_t)s->at, saved, &s->work, TRACE_IT,
                &s->mark);
    free(saved);
}

static bool reload(sitting *s, failure *why)
{
    keyfile_free(&s->work);
    bool ok = work_load(&s->work, s->app->work_path, why);
    marks_free(s->marks);
    s->marks = mark_assignment(s->assignment, &s->work, JUST_MARK);
    marks_record(s->app->work_path, s->assignment, &s->work, s->marks,
                 &(failure){0});
    mark_in_full(s);
    return ok;
}

static void go_to(sitting *s, int at)
{
    s->at = at < -1                          ? -1
            : at > (int)s->assignment->count ? (int)s->assignment->count
                                             : at;
    s->hints = 0;
    text_clear(&s->praise);
    s->scroll = 0;
    show_saved_answer(s);
    mark_in_full(s);
}

static void draw_progress(const sitting *s, area *body)
{
    static const char *const signs[] = {[GRADE_BLANK] = " ",
                                        [GRADE_UNREADABLE] = "?",
                                        [GRADE_WRONG] = "✗",
                                        [GRADE_RIGHT] = "✓",
                                        [GRADE_PREDICTED] = "•"};
    int column = body->left, count = (int)s->assignment->count,
        fit = (body->columns - 14) / 5;
    for (int i = s->at < fit ? -1 : s->at - fit + 1; i <= count; i++) {
        char *tab = i < 0 || i == count
                        ? text_format(i == s->at ? "[%s]" : " %s ",
                                      i < 0 ? "Aims" : "End")
                        : text_format(i == s->at ? "[%d%s]" : " %d%s ", i + 1,
                                      signs[s->marks->of[i].grade]);
        column = draw_text(body->top, column, body->columns,
                           i == s->at ? LOOK_CHOSEN : LOOK_PLAIN, tab);
        free(tab);
    }
    body->top += 2;
    body->rows -= 2;
}

static void add_paragraph(page *p, ink ink, const char *words)
{
    if (!words || !*words)
        return;
    if (p->count)
        page_add(p, ink, 0, 0, "");
    page_add(p, ink, 0, 0, words);
}

static void add_question(const sitting *s, page *p)
{
    const mark *m = &s->mark;
    text words = {0};
    add_paragraph(p, INK_FAINT, s->assignment->statement);
    assignment_add_question(s->assignment, (size_t)s->at, &words);
    add_paragraph(p, INK_PLAIN, words.bytes);
    for (size_t stage = 0; stage < s->hints; stage++) {
        text_clear(&words);
        work_add_hint(s->assignment, s->marks, (size_t)s->at, stage, &words);
        add_paragraph(p, INK_FAINT, words.bytes);
    }
    text_clear(&words);
    text_add(&words, text_string(&m->feedback));
    if (m->grade == GRADE_WRONG && question_at(s)->task.line &&
        !question_at(s)->call)
        asking_invite(&question_at(s)->task, &m->verdict, &words);
    if (!s->note.length && !s->asking.active)
        add_paragraph(p, m->grade == GRADE_RIGHT ? INK_RESULT : INK_PLAIN,
                      words.bytes);
    text_free(&words);
}

static void add_ends(const sitting *s, page *p)
{
    text words = {0};
    if (s->at < 0) {
        add_paragraph(p, INK_PLAIN, s->assignment->aims);
        add_paragraph(p, INK_PLAIN, s->assignment->statement);
        text_add(&words, s->marks->other_variant
                             ? "This lab was started with another ID or an "
                               "older lab file, so its numbers have changed. "
                             : "");
        text_add(&words, "Press Enter to begin. An answer may be a number with "
                         "a unit, or arithmetic.");
    } else if (s->marks->complete) {
        add_paragraph(p, INK_RESULT, "The lab is complete.");
        marks_add_closing(s->assignment, &s->work, &words);
    } else {
        text_addf(
            &words,
            "%zu of %zu are right so far. The closing explanation appears here "
            "when they all are; press Enter to go to the first that is left.",
            s->marks->right, s->marks->out_of);
    }
    add_paragraph(p, INK_PLAIN, text_string(&words));
    text_free(&words);
}

/* b opens the book wherever it cannot begin or continue an answer, such as the
 * letter b, or "b = 0.104". */
static bool b_is_free(const sitting *s)
{
    const assignment_question *q = question_at(s);
    return !q || q->call ||
           (q->task.line && *q->question->name != 'b' &&
            (!*s->field.text || s->field.selected));
}

static const char *keys_for(const sitting *s)
{
    if (s->asking.active)
        return ASKING_KEYS;
    if (!question_at(s))
        return "Enter go on  Tab next  b book  ! explore  Esc labs  Shift-Tab "
               "back  ";
    return b_is_free(s) ? "Enter check  Tab next  ? hint  b book  ! explore  "
                          "Esc labs  Shift-Tab back  "
                        : "Enter check  Tab next  ? hint  # book  ! explore  "
                          "Esc labs  Shift-Tab back  ";
}

static void draw(void *self)
{
    sitting *s = self;
    const assignment_question *q = question_at(s);
    text score = {0};
    marks_add_score(s->marks, &score);
    area body = draw_frame(s->assignment->title, score.bytes, keys_for(s));
    page p = terminal_page(body);
    p.columns = p.columns > 100 ? 100 : p.columns;
    draw_progress(s, &body);
    if (q && q->call)
        draw_message(
            &body, LOOK_TITLE,
            "Edit the file in another window; Enter builds and tests it.");
    else if (s->asking.active)
        asking_draw(&s->asking, &body);
    else if (q)
        field_draw(&s->field, &body, "Your answer:");
    body.rows--;
    add_paragraph(&p, INK_RESULT, text_string(&s->praise));
    (q ? add_question : add_ends)(s, &p);
    add_paragraph(&p, INK_PLAIN, text_string(&s->note));
    draw_page(body, &p, &s->scroll);
    page_free(&p);
    text_free(&score);
}

/* From that question on, and then from the start; the count if there is none.
 */
static int next_unfinished(const sitting *s, int from)
{
    int count = (int)s->assignment->count;
    for (int k = 0; k < count; k++)
        if (s->marks->of[(from + k) % count].grade < GRADE_RIGHT &&
            !(s->marks->complete && from))
            return (from + k) % count;
    return count;
}

static bool run_exercise(sitting *s, failure *why)
{
    exercise_result result = {0};
    bool ok = exercise_hand_out(s->assignment->lab, why) &&
              exercise_run(s->assignment, s->assignment->lab->exercise, &result,
                           why) &&
              exercise_record(s->assignment, &result, s->app->work_path, why);
    text_add(&s->note, text_string(&result.report));
    text_free(&result.report);
    return ok;
}

static bool start_asking(sitting *s, const assignment_question *q)
{
    answer_set own;
    mark_answers_before(s->assignment, (size_t)s->at, &s->work, &own);
    return asking_start(&s->asking, &q->task, &s->field, &own, &s->note);
}

static void move_on(sitting *s)
{
    char *praise = text_format("Question %d. %s", s->at + 1,
                               text_string(&s->mark.feedback));
    go_to(s, next_unfinished(s, s->at + 1));
    text_add(&s->praise, praise);
    free(praise);
}

static void save_answer(sitting *s, const char *typed)
{
    failure why;
    mark m;
    grade before = s->marks->of[s->at].grade;
    mark_answer(s->assignment, (size_t)s->at, typed, &s->work, JUST_MARK, &m);
    grade now = m.grade;
    if (now < GRADE_WRONG || before == GRADE_PREDICTED)
        text_add(&s->note, text_string(&m.feedback));
    mark_free(&m);
    if (now < GRADE_WRONG)
        return;
    if (before == GRADE_RIGHT && now == GRADE_WRONG) {
        text_addf(&s->note,
                  "%s is not right, so the answer that was accepted stays.",
                  typed);
    } else if (before != GRADE_PREDICTED) {
        if (!work_answer(s->app->work_path, s->assignment, (size_t)s->at, typed,
                         now != GRADE_RIGHT, &why) ||
            !reload(s, &why)) {
            text_addf(&s->note, "NOT SAVED: %s.", why.message);
            return;
        }
        if (now != GRADE_WRONG) {
            move_on(s);
            return;
        }
    }
    show_saved_answer(s);
}

/* Enter on an answer that has been accepted moves on; on one that has been
 * marked wrong, it starts the tutor's dialogue. */
static void submit(sitting *s, const assignment_question *q)
{
    field copy = s->field;
    failure why;
    if (s->marks->of[s->at].grade >= GRADE_RIGHT &&
        (s->field.selected || q->call)) {
        go_to(s, s->at + 1);
        return;
    }
    if (s->field.selected && !q->call && s->mark.grade == GRADE_WRONG &&
        s->mark.verdict.ask && start_asking(s, q))
        return;
    s->scroll = INT_MAX / 2;
    if (!q->call)
        save_answer(s, string_trim(copy.text));
    else if (!run_exercise(s, &why) || !reload(s, &why))
        text_addf(&s->note, "%s.", why.message);
}

static void take_hint(sitting *s, const assignment_question *q)
{
    failure why;
    hints all = question_hints(q);
    if (!hints_count(&all))
        text_add(&s->note, "This question has no hints.");
    if (s->hints == hints_count(&all))
        return;
    if (s->mark.grade == GRADE_RIGHT ||
        work_note_hints(s->app->work_path, s->assignment, (size_t)s->at,
                        s->hints + 1, &why))
        s->hints++;
    else
        text_addf(&s->note, "NOT SAVED: %s.", why.message);
    s->scroll = INT_MAX / 2;
}

static void read_book(const sitting *s)
{
    const assignment_question *q = question_at(s);
    hints all = q ? question_hints(q) : (hints){0};
    const book_section *section = q ? hints_section(&all) : NULL;
    if (q && book_screen_cited(q->question->ask))
        return;
    if (section || !book_screen_cited(s->assignment->lab->aims))
        book_screen(section ? section->label : "");
}

/* An Enter that comes from habit, just after moving on, only clears the praise.
 */
static bool enter(sitting *s, const assignment_question *q)
{
    bool from_habit =
        s->praise.length &&
        (!q || (!q->call && (s->field.selected || !*s->field.text)));
    text_clear(&s->praise);
    if (from_habit)
        return true;
    if (q)
        submit(s, q);
    else if (s->at >= 0 && s->marks->complete)
        return false;
    else
        go_to(s, next_unfinished(s, 0));
    return true;
}

static bool key(void *self, int key)
{
    sitting *s = self;
    const assignment_question *q = question_at(s);
    if (terminal_scroll(key, 10, &s->scroll))
        return true;
    assignment_use_units(s->assignment, q);
    if (s->asking.active) {
        asking_key(&s->asking, key, &s->note);
        return true;
    }
    text_clear(&s->note);
    if (key == PRESS_ENTER)
        return enter(s, q);
    if (key == PRESS_TAB || key == PRESS_BACK_TAB)
        go_to(s, s->at + (key == PRESS_TAB ? 1 : -1));
    else if (key == '?' && q)
        take_hint(s, q);
    else if (key == '#' || (key == 'b' && b_is_free(s)))
        read_book(s);
    else if (key == '!')
        lab_walk(s->app, s->assignment, s->marks, q);
    else if (q)
        field_key(&s->field, key);
    return key != PRESS_ESCAPE && (q || key != 'q');
}

void lab_screen(app *a, const lab *l)
{
    sitting s = {.app = a, .at = -1};
    failure why;
    bool ok =
        work_load(&s.work, a->work_path, &why) &&
        (s.assignment = work_assignment(l, &s.work, show_notation(), &why)) &&
        work_begin(a->work_path, s.assignment, &why) &&
        exercise_hand_out(l, &why) && reload(&s, &why);
    if (ok) {
        go_to(&s, s.marks->answered ? next_unfinished(&s, 0) : -1);
        work_add_unread(&s.work, s.assignment, &s.note);
        screen_run(&(screen){draw, key, NULL, &s});
    } else {
        app_say(a, why.message);
    }
    marks_free(s.marks);
    mark_free(&s.mark);
    text_free(&s.note);
    text_free(&s.praise);
    assignment_free(s.assignment);
    keyfile_free(&s.work);
}
