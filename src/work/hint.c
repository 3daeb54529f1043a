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

void work_add_hint(const assignment *p, const marks *m, size_t i, size_t stage,
                   text *out)
{
    const assignment_question *q = &p->questions[i];
    const sheet_line *line = q->task.line ? hint_formula_line(&q->task) : NULL;
    const assignment_question *first = line ? input_asked_by(p, m, line) : NULL;
    hints h = question_hints(q);
    h.waits_for = first ? (size_t)(first - p->questions) + 1 : 0;
    assignment_use_units(p, q);
    hints_add(&h, stage, out);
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
