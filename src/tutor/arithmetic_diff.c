#include "tutor/arithmetic_diff.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/memory.h"
#include "tutor/arithmetic_fix.h"

formula *arithmetic_fix_begin(arithmetic_fix *m)
{
    formula_copy(&m->trial, &m->match.tree);
    return &m->trial;
}

bool arithmetic_fix_say(arithmetic_fix *m, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    text_vaddf(m->out, format, arguments);
    va_end(arguments);
    return true;
}

quotation arithmetic_fix_quote(const arithmetic_fix *m, int at)
{
    const formula *f = &m->match.tree;
    node part = f->node[at];
    const node *n = &part;
    while (n->kind == NODE_NUMBER && n->end - n->start > 2 &&
           strchr("([{", m->source[n->start]) &&
           strchr(")]}", m->source[n->end - 1])) {
        part.start++;
        part.end--;
    }
    size_t length = (size_t)(n->end - n->start);
    bool recurs = false;
    for (const node *o = f->node; o < f->node + f->count; o++)
        recurs |=
            o->start != n->start && (size_t)(o->end - o->start) == length &&
            memcmp(m->source + o->start, m->source + n->start, length) == 0;
    quotation q;
    snprintf(q.text, sizeof q.text, "%s%s%s%s",
             !recurs    ? ""
             : n->start ? "the "
                        : "the first ",
             scan_excerpt(m->source, n->start, n->end).text,
             recurs && n->start ? " after " : "",
             recurs && n->start ? scan_excerpt(m->source, 0, n->start).text
                                : "");
    return q;
}

/* The plainest accounts come first, for when two are true. */
static bool compare(arithmetic_fix *m, sheet *s, attempt *own,
                    const sheet_line *line, const quantity *answer,
                    const arithmetic *how)
{
    arithmetic_fixer *const kinds[] = {
        arithmetic_fix_units,     arithmetic_fix_strange_number,
        arithmetic_fix_operators, arithmetic_fix_brackets,
        arithmetic_fix_powers,    arithmetic_fix_known_number,
        arithmetic_fix_surplus,   arithmetic_fix_omission};
    bool found = false;
    if (arithmetic_match_open(&m->match, s, own, line, answer, &how->tree))
        for (size_t k = 0; k < COUNT_OF(kinds) && !found; k++)
            found = kinds[k](m);
    free(m->match.known.all);
    return found;
}

static bool names_one_slip_here(const verdict *v, const sheet_line *line)
{
    return v->cause_count == 1 && v->at_count == 1 && v->at[0] == line &&
           v->causes[0].key != SLIP_PEN;
}

/* The sum shows what was done, so it overrules what the tutor inferred from its
 * value; unless it only shows that an earlier value was wrong. */
static void amend(verdict *v, const sheet_line *line, const arithmetic_fix *m)
{
    bool keeps = m->is_earlier || names_one_slip_here(v, line);
    char *said =
        text_format("In your sum, %s.%s%s", m->out->bytes,
                    keeps && *v->mistake ? " " : "", keeps ? v->mistake : "");
    if (!keeps)
        *v = (verdict){.at = {line}, .at_count = 1};
    text_put(v->mistake, sizeof v->mistake, said);
    free(said);
}

void arithmetic_diff(sheet *s, const answer *c, const arithmetic *how,
                     const answer_set *own, verdict *v)
{
    const sheet_line *line = c->line;
    if (how->figures || line->row->entry.role != LINE_FORMULA ||
        line->row->is_polynomial)
        return;
    text words = {0};
    arithmetic_fix *m = memory_zeroed(1, sizeof *m);
    attempt *right = attempt_open(s),
            *theirs = answer_set_attempt(s, own, line);
    m->sheet = s;
    m->source = how->source;
    m->out = &words;
    bool carries = attempt_value(theirs, line) != sheet_value(s, line);
    if ((carries && compare(m, s, theirs, line, &c->value, how)) ||
        compare(m, s, right, line, &c->value, how))
        amend(v, line, m);
    attempt_close(right);
    attempt_close(theirs);
    free(m);
    text_free(&words);
}
