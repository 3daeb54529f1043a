/* Finding the first wrong line by asking for earlier ones. The book explains it
 * under "Asking". */
#ifndef TUTOR_DIALOGUE_H
#define TUTOR_DIALOGUE_H

#include "tutor/slip_effects.h"

typedef struct dialogue {
    sheet *sheet;
    const answer_set *own;
    const answer *wrong, *later;
    /* The lines where its slip may have been made, in order; its own is last.
     */
    const sheet_line **open;
    size_t count;
    bool *cleared; /* for each line of the sheet: an answer has ruled it out */
    /* The open lines that would explain a later wrong value by themselves. */
    const sheet_line **likely;
    size_t likely_count;
    slip_effects effects;
} dialogue;

/* Of `latest` and the student's values that lead to it: the first that is
 * wrong, and the first that accounts for its error. `own` may be NULL. */
const answer *dialogue_first_wrong(sheet *s, const answer *latest,
                                   const answer_set *own);
const answer *dialogue_chief_wrong(sheet *s, const answer *latest,
                                   const answer_set *own);

/* `later` is a wrong value further on, or NULL. Whether it follows from the
 * student's own values is a clue. The answer and `own` must outlive the
 * dialogue.
 */
void dialogue_open(dialogue *q, sheet *s, const answer *wrong,
                   const answer_set *own, const answer *later);
void dialogue_close(dialogue *q);

/* The line whose value would best tell these apart, or NULL. They must be in
 * the sheet's order. */
const sheet_line *dialogue_question(dialogue *q, const sheet_line *const *lines,
                                    size_t count);
/* The same for the open lines. */
const sheet_line *dialogue_next(dialogue *q);

#endif
