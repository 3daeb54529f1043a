#include "tutor/answer.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "support/memory.h"
#include "support/number.h"

/* The numbers in a sum are themselves rounded, as a rule to five figures. */
#define RESOLUTION_OF_A_SUM 1e-5

answer answer_of(const sheet_line *line, const quantity *value)
{
    answer c = {.line = line, .value = *value, .figures = 1};
    double typed = unit_from_si(value->unit, value->si);
    while (c.figures < 10 && fabs(number_round(typed, c.figures) - typed) >
                                 SAME_NUMBER * fabs(typed))
        c.figures++;
    return c;
}

answer answer_unknown(const sheet_line *line)
{
    return (answer){.line = line,
                    .value = {NAN, unit_usual(line->dimension), true}};
}

double answer_resolution(const answer *c)
{
    const unit *u = c->value.unit;
    double typed = unit_from_si(u, c->value.si);
    if (c->figures == 0 || typed == 0)
        return RESOLUTION_OF_A_SUM * fabs(c->value.si);
    int figures =
        c->figures > ANSWER_LEAST_FIGURES ? c->figures : ANSWER_LEAST_FIGURES;
    return 0.5 * u->scale * number_last_place(typed, figures);
}

const answer *answer_set_find(const answer_set *own, const sheet_line *line)
{
    for (size_t k = 0; own && k < own->count; k++)
        if (own->of[k].line == line)
            return &own->of[k];
    return NULL;
}

void answer_set_put(answer_set *own, const answer *c)
{
    const answer *known = answer_set_find(own, c->line);
    if (!known && own->count == COUNT_OF(own->of))
        memmove(own->of, own->of + 1, --own->count * sizeof *own->of);
    own->of[known ? (size_t)(known - own->of) : own->count++] = *c;
}

attempt *answer_set_attempt(sheet *s, const answer_set *own,
                            const sheet_line *except)
{
    attempt *a = attempt_open(s);
    for (size_t k = 0; own && k < own->count; k++)
        if (own->of[k].line != except)
            attempt_give_rounded(a, own->of[k].line, own->of[k].value.si,
                                 answer_resolution(&own->of[k]));
    return a;
}

attempt *answer_set_told_attempt(sheet *s, const answer_set *own)
{
    attempt *a = attempt_open(s);
    for (size_t k = 0; own && k < own->count; k++)
        if (own->of[k].is_told)
            attempt_give(a, own->of[k].line, own->of[k].value.si);
    return a;
}

static void mark_told(const answer_set *own, bool *marks, bool to)
{
    for (size_t k = 0; own && k < own->count; k++)
        if (own->of[k].is_told)
            marks[line_index(own->of[k].line->row->sheet, own->of[k].line)] =
                to;
}

bool *answer_set_upstream(const answer_set *own, const sheet_line *line)
{
    const sheet *s = line->row->sheet;
    bool *marks = memory_zeroed(s->count, sizeof *marks);
    mark_told(own, marks, true);
    sheet_mark_upstream(s, line, marks);
    mark_told(own, marks, false);
    return marks;
}
