#include "work/mark.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "sheet/custom_lines.h"
#include "support/memory.h"
#include "support/number.h"
#include "tutor/answer_text.h"
#include "work/tries.h"

enum { MOST_HANDOVERS_IN_A_ROW = 3 };

/* The answers to the questions before one, as they stood at some time. */
typedef struct so_far {
    const assignment *assignment;
    size_t count;
    answer of[MOST_QUESTIONS]; /* with no line where there is none */
} so_far;

static so_far answers_before(const assignment *p, size_t i, const work *w,
                             bool first_tries)
{
    so_far s = {.assignment = p, .count = p->questions[i].call ? 0 : i};
    for (size_t k = 0; k < s.count; k++) {
        const assignment_question *q = &p->questions[k];
        tries t = first_tries ? tries_read(w, p, k, "") : (tries){0};
        char *typed =
            t.count ? memory_copy_string(t.typed[0]) : work_typed(w, p, k);
        if (!q->task.line || q->question->is_prediction ||
            !answer_text_read(&q->task, typed, &s.of[k]))
            s.of[k].line = NULL;
        free(typed);
        tries_free(&t);
    }
    return s;
}

/* The student's values in one state: those that they gave there, and those that
 * follow from what they gave in other states. */
static void values_in(const so_far *s, const lab_state *in, int handovers,
                      answer_set *own)
{
    const lab_states *c = &s->assignment->states;
    own->count = 0;
    for (size_t k = 0; handovers && k < c->handover_count; k++) {
        const handover *h = &c->handovers[k];
        sheet *there = h->from.state->walk.sheet;
        answer_set theirs;
        if (h->to.state != in)
            continue;
        values_in(s, h->from.state, handovers - 1, &theirs);
        attempt *a = answer_set_attempt(there, &theirs, NULL);
        quantity value = {attempt_value(a, h->from.line),
                          unit_usual(h->to.line->dimension), false};
        attempt_close(a);
        if (isfinite(value.si) &&
            value.si != sheet_value(there, h->from.line)) {
            answer carried = answer_of(h->to.line, &value);
            answer_set_put(own, &carried);
        }
    }
    for (size_t k = 0; k < s->count; k++)
        if (s->of[k].line && s->assignment->questions[k].state == in)
            answer_set_put(own, &s->of[k]);
}

enum { TOLD_FIGURES = 5 };

static bool is_unnamed_sum(const sheet_line *line)
{
    return line_is_custom(line) && !*line->name &&
           line->row->entry.role == LINE_FORMULA;
}

static void add_told(const sheet_line *line, const assignment_question *q,
                     answer_set *own)
{
    sheet *s = q->state->walk.sheet;
    const unit *u = unit_usual(line->dimension);
    double printed =
        number_round(unit_from_si(u, sheet_value(s, line)), TOLD_FIGURES);
    answer told = {.line = line,
                   .value = {unit_to_si(u, printed), u, false},
                   .figures = TOLD_FIGURES,
                   .is_told = true};
    if (!line->given && *line->name && line != q->task.line &&
        !answer_set_find(own, line))
        answer_set_put(own, &told);
    const formula *sum = line->row->tree;
    for (int k = 0; is_unnamed_sum(line) && k < sum->count; k++)
        if (sum->node[k].kind == NODE_SYMBOL)
            add_told(sheet_line_of(s, &sum->node[k], line->at), q, own);
}

/* The tutor need not ask for what the lab has printed, or look above it. Nor
 * did anyone work the lines in a sum whose value it has printed. */
static void add_told_values(const assignment *p, const assignment_question *q,
                            answer_set *own)
{
    sheet *s = q->state->walk.sheet;
    for (const sheet_line *line = s->lines; line < s->lines + s->count; line++)
        if (lab_template_has_told(&p->states, q->told_count, line))
            add_told(line, q, own);
}

void mark_answers_before(const assignment *p, size_t i, const work *w,
                         answer_set *own)
{
    so_far s = answers_before(p, i, w, false);
    values_in(&s, p->questions[i].state, 0, own);
    add_told_values(p, &p->questions[i], own);
}

/* A student may have gone on from their own value in another state, or from the
 * kit's. Either will do. */
static grade mark_number(const so_far *s, const assignment_question *q,
                         const char *typed, tutor_depth d, verdict *v,
                         text *feedback)
{
    task t = q->task;
    answer_set here, everywhere;
    verdict other;
    answer c;
    failure why;
    t.depth = q->question->is_prediction ? JUST_MARK : d;
    values_in(s, q->state, 0, &here);
    bool readable = tutor_mark_typed(&t, typed, &here, &c, v, &why);
    size_t earned = here.count;
    if (readable && !v->correct && t.depth == TRACE_IT)
        add_told_values(s->assignment, q, &here);
    if (here.count > earned &&
        tutor_mark_typed(&t, typed, &here, &c, &other, &why) &&
        !other.correct) {
        v->ask = NULL; /* it may be about a line that the question gives */
        *v = other.cause_count || !*v->mistake ? other : *v;
    }
    if (!readable) {
        text_addf(feedback, "That was not understood: %s.", why.message);
        return GRADE_UNREADABLE;
    }
    if (!v->correct) {
        values_in(s, q->state, MOST_HANDOVERS_IN_A_ROW, &everywhere);
        t.depth = JUST_MARK;
        tutor_mark(&t, &c.value, &everywhere, &other);
        *v = other.correct ? other : *v;
    }
    tutor_explain(&t, v, feedback);
    return v->correct ? GRADE_RIGHT : GRADE_WRONG;
}

static grade mark_any(const assignment *p, size_t i, const char *typed,
                      const work *w, bool first_tries, tutor_depth d,
                      verdict *v, text *feedback)
{
    const assignment_question *q = &p->questions[i];
    if (!*typed)
        return GRADE_BLANK;
    if (q->kind->mark) {
        if (q->kind->mark(q, typed, feedback))
            return GRADE_RIGHT;
        return q->kind->can_read(q, typed) ? GRADE_WRONG : GRADE_UNREADABLE;
    }
    so_far s = answers_before(p, i, w, first_tries);
    return mark_number(&s, q, typed, d, v, feedback);
}

/* It may have followed from earlier answers that have been mended since. */
static bool was_right(const assignment *p, size_t i, const char *typed,
                      const work *w)
{
    text unused = {0};
    verdict v;
    bool right = false;
    for (int first_tries = 0; first_tries < 2 && !right; first_tries++)
        right = mark_any(p, i, typed, w, first_tries, JUST_MARK, &v, &unused) ==
                GRADE_RIGHT;
    text_free(&unused);
    return right;
}

static void count_tries(const assignment *p, size_t i, const char *typed,
                        const work *w, mark *m, text *feedback)
{
    size_t most = (size_t)p->questions[i].attempts;
    tries t = tries_read(w, p, i, typed);
    m->out_of_tries = t.count >= most;
    for (size_t k = 0; m->out_of_tries && k < most; k++)
        m->out_of_tries = !was_right(p, i, t.typed[k], w);
    if (m->out_of_tries)
        snprintf(m->on_tries, sizeof m->on_tries, "%s",
                 m->grade == GRADE_RIGHT
                     ? " It comes too late for the mark."
                     : " No more tries count, but do go on until you have it.");
    else if (m->grade == GRADE_WRONG && t.count < most)
        snprintf(m->on_tries, sizeof m->on_tries, " Tries left: %zu.",
                 most - t.count);
    text_add(feedback, m->on_tries);
    tries_free(&t);
}

/* The one that the kit has seen, whatever has been typed over it since. */
static char *prediction_made(const assignment *p, size_t i, const work *w)
{
    char *marked = tries_last_marked(w, p, i);
    if (*marked)
        return marked;
    free(marked);
    return work_typed(w, p, i);
}

static void note_prediction(const assignment *p, size_t i, const char *typed,
                            const work *w, text *feedback)
{
    char *made = prediction_made(p, i, w);
    text_clear(feedback);
    if (question_can_read(&p->questions[i], made) &&
        !p->questions[i].kind->same_answer(&p->questions[i], made, typed))
        text_addf(feedback, "You predicted %s, and a prediction is final.",
                  made);
    else
        text_add(feedback, "Noted. A prediction is not marked; the end of the "
                           "lab comes back to it.");
    free(made);
}

void mark_answer(const assignment *p, size_t i, const char *typed,
                 const work *w, tutor_depth d, mark *m)
{
    const assignment_question *q = &p->questions[i];
    text feedback = {0};
    assignment_use_units(p, q);
    *m = (mark){0};
    m->grade = mark_any(p, i, typed, w, false, d, &m->verdict, &feedback);
    if (q->question->is_prediction && m->grade >= GRADE_WRONG) {
        m->grade = GRADE_PREDICTED;
        note_prediction(p, i, typed, w, &feedback);
    }
    if (m->grade == GRADE_RIGHT && q->explain)
        text_addf(&feedback, " %s", q->explain);
    if (q->attempts && m->grade >= GRADE_WRONG)
        count_tries(p, i, typed, w, m, &feedback);
    m->feedback = feedback;
}

void mark_free(mark *m)
{
    text_free(&m->feedback);
}

static void add_to_scores(const assignment *p, size_t i, const work *w,
                          marks *all)
{
    double points = p->questions[i].question->points;
    bool earned = all->of[i].grade == GRADE_RIGHT && !all->of[i].out_of_tries;
    tries t = tries_read(w, p, i, "");
    all->complete &= all->of[i].grade == GRADE_RIGHT;
    all->right += earned;
    all->out_of++;
    all->points += earned ? points : 0;
    all->points_out_of += points;
    if ((earned && t.count == 1) || (t.count && was_right(p, i, t.typed[0], w)))
        all->first_try += points;
    tries_free(&t);
}

marks *mark_assignment(const assignment *p, const work *w, tutor_depth d)
{
    marks *all = memory_zeroed(1, sizeof *all);
    const char *written_for = work_value(w, p->lab->id, "variant");
    all->complete = true;
    for (size_t i = 0; i < p->count; i++) {
        char *typed = work_typed(w, p, i);
        mark_answer(p, i, typed, w, d, &all->of[i]);
        free(typed);
        all->answered += all->of[i].grade != GRADE_BLANK;
        all->hints += tries_hints_taken(w, p, i);
        if (!p->questions[i].question->is_prediction)
            add_to_scores(p, i, w, all);
    }
    all->other_variant = *written_for && strcmp(written_for, p->summary) != 0;
    return all;
}

void marks_free(marks *m)
{
    for (size_t i = 0; m && i < MOST_QUESTIONS; i++)
        mark_free(&m->of[i]);
    free(m);
}

bool marks_record(const char *path, const assignment *p, const work *w,
                  const marks *m, failure *why)
{
    bool on_record[MOST_QUESTIONS], any = false;
    for (size_t i = 0; i < p->count; i++) {
        char *marked = tries_last_marked(w, p, i);
        char *typed = work_typed(w, p, i);
        if (m->of[i].grade == GRADE_PREDICTED)
            on_record[i] = !*marked && !m->complete;
        else
            on_record[i] =
                m->of[i].grade == GRADE_WRONG && strcmp(marked, typed) != 0;
        free(typed);
        any |= on_record[i];
        free(marked);
    }
    return !any || work_record(path, p, on_record, why);
}

void marks_add_score(const marks *m, text *out)
{
    text_addf(out, "%zu of %zu right", m->right, m->out_of);
    if (m->points != (double)m->right || m->points_out_of != (double)m->out_of)
        text_addf(out, ", %s of %s points", number_rounded(m->points, 6).digits,
                  number_rounded(m->points_out_of, 6).digits);
}

void marks_add_closing(const assignment *p, const work *w, text *out)
{
    for (size_t i = 0; i < p->count; i++) {
        const assignment_question *q = &p->questions[i];
        if (!q->question->is_prediction)
            continue;
        char *made = prediction_made(p, i, w);
        if (*made)
            text_addf(out, "You predicted %s. ", made);
        text_addf(out, "The answer to question %zu is ", i + 1);
        q->kind->add_key(q, out);
        text_addf(out, "%s %s\n\n",
                  strchr(".?", out->bytes[out->length - 1]) ? "" : ".",
                  q->explain ? q->explain : "");
        free(made);
    }
    text_add(out, p->closing ? p->closing : "");
}
