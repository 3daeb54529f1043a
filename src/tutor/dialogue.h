/* Finding the first wrong line by asking for earlier ones. The book explains it
 * under "Asking". */
#ifndef TUTOR_DIALOGUE_H
#define TUTOR_DIALOGUE_H

#include "tutor/slip_effects.h"

typedef struct inquiry {
    sheet *sheet;
    const own_values *own;
    const claim *wrong;
    /* The lines where its slip may have been made, in order; its own is last.
     */
    const sheet_line **open;
    size_t count;
    bool *cleared; /* for each line of the sheet: an answer has ruled it out */
    /* The open lines that would explain a later wrong value by themselves. */
    const sheet_line **likely;
    size_t likely_count;
    effects effects;
} inquiry;

/* Of `latest` and the student's values that lead to it. `own` may be NULL. */
const claim *earliest_wrong(sheet *s, const claim *latest,
                            const own_values *own);

/* `later` is a wrong value further on, or NULL. Whether it follows from the
 * student's own values is a clue. The claim and `own` must outlive the inquiry.
 */
void inquiry_open(inquiry *q, sheet *s, const claim *wrong,
                  const own_values *own, const claim *later);
void inquiry_close(inquiry *q);

/* The line whose value would best tell these apart, or NULL. They must be in
 * the sheet's order. */
const sheet_line *inquiry_question(inquiry *q, const sheet_line *const *lines,
                                   size_t count);
/* The same for the open lines. */
const sheet_line *inquiry_next(inquiry *q);

#endif
