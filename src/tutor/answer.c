#include "tutor/answer.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "support/memory.h"
#include "support/number.h"

claim claim_of(const sheet_line *line, const quantity *value)
{
    claim c = {line, *value, 1};
    double typed = unit_from_si(value->unit, value->si);
    while (c.figures < 10 &&
           fabs(strtod(number_rounded(typed, c.figures).digits, NULL) - typed) >
               1e-12 * fabs(typed))
        c.figures++;
    return c;
}

claim claim_unknown(const sheet_line *line)
{
    return (claim){line, {NAN, unit_usual(line->dimension), true}, 0};
}

/* The numbers in a sum are themselves rounded, as a rule to five figures. */
double claim_resolution(const claim *c)
{
    const unit *u = c->value.unit;
    double typed = fabs(unit_from_si(u, c->value.si));
    if (c->figures == 0 || typed == 0)
        return 1e-5 * fabs(c->value.si);
    return 0.5 * u->scale *
           pow(10, floor(log10(typed) + 1e-12) + 1 - fmax(3, c->figures));
}

const claim *own_value(const own_values *own, const sheet_line *line)
{
    for (size_t k = 0; own && k < own->count; k++)
        if (own->of[k].line == line)
            return &own->of[k];
    return NULL;
}

void own_values_set(own_values *own, const claim *c)
{
    const claim *known = own_value(own, c->line);
    if (!known && own->count == COUNT_OF(own->of))
        memmove(own->of, own->of + 1, --own->count * sizeof *own->of);
    own->of[known ? (size_t)(known - own->of) : own->count++] = *c;
}

attempt *attempt_from(sheet *s, const own_values *own, const sheet_line *except)
{
    attempt *a = attempt_open(s);
    for (size_t k = 0; own && k < own->count; k++)
        if (own->of[k].line != except)
            attempt_give(a, own->of[k].line, own->of[k].value.si);
    return a;
}
