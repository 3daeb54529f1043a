#include "lab/marking.h"

#include <ctype.h>
#include <string.h>

#include "support/memory.h"

void own_values_before(const paper *p, size_t i, const work *w, own_values *own)
{
    own->count = 0;
    for (const paper_question *q = p->questions; q < p->questions + i; q++) {
        claim c;
        if (q->task.line && q->setting == p->questions[i].setting &&
            !q->question->is_prediction && !p->questions[i].call &&
            claim_read(&c, q->task.line,
                       work_value(w, p->lab->id, q->question->name),
                       &(failure){0}))
            own_values_set(own, &c);
    }
}

static grade mark_number(const paper *p, size_t i, const char *typed,
                         const work *w, depth d, verdict *v, text *feedback)
{
    task t = p->questions[i].task;
    own_values own;
    failure why;
    t.depth = p->questions[i].question->is_prediction ? JUST_MARK : d;
    own_values_before(p, i, w, &own);
    if (!tutor_mark_typed(&t, typed, &own, &(claim){0}, v, &why)) {
        text_addf(feedback, "That was not understood: %s.", why.message);
        return GRADE_UNREADABLE;
    }
    tutor_explain(&t, v, feedback);
    return v->correct ? GRADE_RIGHT : GRADE_WRONG;
}

/* Takes b, B, b) and (b). */
static grade mark_choice(const paper_question *q, const char *typed,
                         text *feedback)
{
    typed += strspn(typed, " (");
    int chosen = tolower((unsigned char)*typed) - 'a',
        count = (int)q->question->choice_count;
    if (chosen < 0 || chosen >= count ||
        (typed[1] && !strchr(").", typed[1]))) {
        text_addf(feedback, "Answer with one letter, from a to %c.",
                  'a' + count - 1);
        return GRADE_UNREADABLE;
    }
    text_add(feedback, chosen == q->correct ? "Right." : "Not right.");
    if (q->why[chosen])
        text_addf(feedback, " %s", q->why[chosen]);
    return chosen == q->correct ? GRADE_RIGHT : GRADE_WRONG;
}

void mark_answer(const paper *p, size_t i, const char *typed, const work *w,
                 depth d, mark *m)
{
    const paper_question *q = &p->questions[i];
    text feedback = {0};
    *m = (mark){.grade = GRADE_BLANK};
    if (*typed)
        m->grade = q->task.line
                       ? mark_number(p, i, typed, w, d, &m->verdict, &feedback)
                       : mark_choice(q, typed, &feedback);
    if (q->question->is_prediction && m->grade >= GRADE_WRONG) {
        m->grade = GRADE_PREDICTED;
        text_clear(&feedback);
        text_add(&feedback, "Noted. A prediction is not marked; the end of the "
                            "lab comes back to it.");
    }
    if (m->grade == GRADE_RIGHT && q->explain)
        text_addf(&feedback, " %s", q->explain);
    snprintf(m->feedback, sizeof m->feedback, "%s", text_string(&feedback));
    text_free(&feedback);
}

marks *mark_paper(const paper *p, const work *w, depth d)
{
    marks *all = memory_zeroed(1, sizeof *all);
    const char *variant = work_value(w, p->lab->id, "variant");
    for (size_t i = 0; i < p->count; i++) {
        const question *q = p->questions[i].question;
        mark_answer(p, i, work_value(w, p->lab->id, q->name), w, d,
                    &all->of[i]);
        all->right += all->of[i].grade == GRADE_RIGHT;
        all->answered += all->of[i].grade != GRADE_BLANK;
        all->out_of += !q->is_prediction;
    }
    all->complete = all->right == all->out_of;
    all->other_variant = *variant && strcmp(variant, p->summary) != 0;
    return all;
}

void add_closing(const paper *p, const work *w, text *out)
{
    for (const paper_question *q = p->questions; q < p->questions + p->count;
         q++) {
        const char *typed = work_value(w, p->lab->id, q->question->name);
        if (!q->question->is_prediction)
            continue;
        if (*typed)
            text_addf(out, "You predicted %s. ", typed);
        text_addf(out, "The answer to question %d is ",
                  (int)(q - p->questions) + 1);
        paper_add_key(q, out);
        text_addf(out, "%s %s\n\n",
                  strchr(".?", out->bytes[out->length - 1]) ? "" : ".",
                  q->explain ? q->explain : "");
    }
    text_add(out, p->closing ? p->closing : "");
}
