/* What the tutor says of a value that is not the right one. */
#ifndef TUTOR_DIAGNOSE_H
#define TUTOR_DIAGNOSE_H

#include "tutor/dialogue.h"
#include "tutor/slip_odds.h"
#include "tutor/tutor.h"

/* Fills in the verdict's causes, mistake, `at` and `ask`, and adds remarks.
 * With `follows`, the fault is in one of the earlier values. */
void diagnose_answer(const task *t, const answer *c, const answer_set *own,
                     bool follows, verdict *v);

/* The suspects that the tutor would name, at most MOST_CAUSES. */
size_t diagnose_suspects(slip_odds *e, const answer *c,
                         const suspect *named[MOST_CAUSES]);

/* Which way the value is out, and whatever else may help. */
void diagnose_unnamed(const dialogue *q, const slip_odds *e, verdict *v);
shown line_caption(const sheet *s, const sheet_line *line);

void verdict_add_cause(verdict *v, slip_key key, const char *phrase);
/* Adds a sentence to the remark. */
void verdict_remark(verdict *v, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

#endif
