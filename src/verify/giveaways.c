#include "verify/giveaways.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Relative: near 0, the tolerance alone would let any small number pass. */
#define NEAR_ENOUGH 0.5
#define SAME_VALUE 1e-9

static bool would_pass(const assignment_question *q, double number)
{
    const task *t = &q->task;
    unit u = {t->line->dimension, q->task.unit.name, q->task.unit.scale,
              q->task.unit.offset};
    answer c = {.line = t->line,
                .value = {unit_to_si(&u, number), &u, false},
                .figures = 0};
    return fabs(unit_from_si(&u, task_value(t)) / number - 1) < NEAR_ENOUGH &&
           answer_fits(t->walk->sheet, &c, task_value(t), t->tolerance);
}

/* A figure or two, as in "lab 2" or "5-10", is no answer. */
static bool has_answer(const char *words, const assignment_question *q)
{
    for (const char *s = words; s && *s;) {
        size_t length = strspn(s, "0123456789.");
        bool is_number = isdigit((unsigned char)*s) && length >= 3 &&
                         (s == words || !isalpha((unsigned char)s[-1]));
        if (is_number &&
            (would_pass(q, strtod(s, NULL)) || would_pass(q, -strtod(s, NULL))))
            return true;
        s += length ? length : 1;
    }
    return false;
}

/* What is said after an answer may hold that answer, and no other. */
static bool tells(const assignment_question *teller,
                  const assignment_question *q)
{
    bool does = has_answer(teller->ask, q);
    for (size_t k = 0; k < MOST_CHOICES; k++)
        does = does || has_answer(teller->choice[k], q) ||
               has_answer(teller->why[k], q);
    for (size_t k = 0; k < MOST_HINTS && teller != q; k++)
        does = does || has_answer(teller->hint[k], q);
    return does || (teller != q && !teller->question->is_prediction &&
                    has_answer(teller->explain, q));
}

static bool is_a_datum(const assignment *p, const assignment_question *q)
{
    sheet *s = p->state->walk.sheet;
    double value = task_value(&q->task);
    for (const sheet_line *line = s->lines; line < s->lines + s->count; line++)
        if (line->given && !line_is_custom(line) &&
            line->dimension == q->task.line->dimension &&
            fabs(sheet_value(s, line) - value) <= SAME_VALUE * fabs(value))
            return true;
    return false;
}

int giveaway_find(const assignment *p, size_t i)
{
    const assignment_question *q = &p->questions[i];
    if (!q->task.line || q->call || q->question->is_prediction ||
        is_a_datum(p, q))
        return NOT_GIVEN_AWAY;
    for (size_t k = 0; k < p->count; k++)
        if (tells(&p->questions[k], q))
            return (int)k;
    return has_answer(p->aims, q) || has_answer(p->given, q) ? IN_THE_PREAMBLE
                                                             : NOT_GIVEN_AWAY;
}
