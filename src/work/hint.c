#include "work/hint.h"

#include <stdlib.h>
#include <string.h>

#include "support/memory.h"
#include "tutor/hint.h"

static bool is_open(const assignment *p, const marks *m, size_t i)
{
    return p->questions[i].task.line && m->of[i].grade < GRADE_RIGHT &&
           !m->of[i].out_of_tries;
}

/* The open question that asks for this line, or for the line of another state
 * that it was copied from; or NULL. */
static const assignment_question *asked_by(const assignment *p, const marks *m,
                                           const sheet_line *line)
{
    const lab_states *c = &p->states;
    const sheet_line *source = line;
    for (size_t k = 0; k < c->handover_count; k++)
        if (c->handovers[k].to.line == line)
            source = c->handovers[k].from.line;
    for (size_t i = 0; i < p->count; i++) {
        const sheet_line *asked = p->questions[i].task.line;
        if (is_open(p, m, i) && (asked == line || asked == source))
            return &p->questions[i];
    }
    return NULL;
}

/* The same for the numbers that go into a line's formula. A minor line may only
 * stand in for a named one. */
static const assignment_question *
input_asked_by(const assignment *p, const marks *m, const sheet_line *line)
{
    const formula *f = line->row->tree;
    const assignment_question *q = NULL;
    for (const node *n = f->node; !q && n < f->node + f->count; n++) {
        if (n->kind != NODE_SYMBOL || n->slot < 0)
            continue;
        const sheet_line *input = sheet_line_of(line->row->sheet, n, line->at);
        q = asked_by(p, m, input);
        if (!q && !*input->name && input->row->entry.role == LINE_FORMULA)
            q = input_asked_by(p, m, input);
    }
    return q;
}

const book_section *work_hint_section(const assignment_question *q)
{
    return q->question->book ? book_section_labelled(q->question->book)
           : q->task.line    ? hint_section(&q->task)
                             : NULL;
}

/* The tutor's first hint is a general one, which the lab's own replace. */
static size_t tutors_hints(const assignment_question *q,
                           hint_kind kinds[HINT_KINDS])
{
    size_t count = 0;
    for (hint_kind kind = 0; kind < HINT_KINDS; kind++)
        if ((kind == HINT_BOOK && q->question->book) ||
            (q->task.line && hint_exists(&q->task, kind) &&
             (kind != HINT_REASON || !q->question->hint_count)))
            kinds[count++] = kind;
    return count;
}

size_t work_hint_count(const assignment_question *q)
{
    return q->question->hint_count +
           tutors_hints(q, (hint_kind[HINT_KINDS]){0});
}

void work_add_hint(const assignment *p, const marks *m, size_t i, size_t stage,
                   text *out)
{
    const assignment_question *q = &p->questions[i];
    size_t own = q->question->hint_count;
    hint_kind kinds[HINT_KINDS] = {0};
    assignment_use_units(p, q);
    text_addf(out, "Hint %zu of %zu. ", stage + 1,
              own + tutors_hints(q, kinds));
    if (stage < own) {
        text_add(out, q->hint[stage]);
        return;
    }
    hint_kind kind = kinds[stage - own];
    const assignment_question *first =
        kind == HINT_NUMBERS ? input_asked_by(p, m, hint_formula_line(&q->task))
                             : NULL;
    if (first)
        text_addf(out,
                  "I can put the numbers in once you have question %d right.",
                  (int)(first - p->questions) + 1);
    else if (kind == HINT_BOOK && q->question->book)
        hint_add_section(work_hint_section(q), out);
    else
        hint_add(&q->task, kind, out);
}

static bool gives_away(const assignment *p, const marks *m, const sheet *s,
                       const sheet_line *line)
{
    bool *upstream = sheet_upstream(line), does = false;
    for (size_t k = 0; k < s->count && !does; k++)
        does = upstream[k] && asked_by(p, m, &s->lines[k]);
    free(upstream);
    return does;
}

void work_lines_shown(const assignment *p, const marks *m, const lab_state *in,
                      const assignment_question *at, bool *shown)
{
    sheet *s = in->walk.sheet;
    const char *shows = at ? at->question->shows : NULL;
    char *list = memory_copy_string(shows ? shows : ""), *rest = NULL;
    memset(shown, 0, s->count * sizeof *shown);
    for (size_t i = 0; i < p->count; i++)
        if (p->questions[i].state == in && p->questions[i].task.line &&
            !is_open(p, m, i) && !p->questions[i].question->is_prediction)
            sheet_mark_upstream(s, p->questions[i].task.line, shown);
    for (size_t k = 0; k < s->count; k++)
        shown[k] = (shown[k] || s->lines[k].given) &&
                   !gives_away(p, m, s, &s->lines[k]);
    for (char *name = strtok_r(list, ", ", &rest); name;
         name = strtok_r(NULL, ", ", &rest)) {
        const sheet_line *line = sheet_find(s, name);
        if (line)
            shown[line_index(s, line)] = true;
    }
    free(list);
}
