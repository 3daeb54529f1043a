/* Finding the first wrong line by asking for earlier ones. The book explains it
 * under "Asking". */
#ifndef LAB_INQUIRY_H
#define LAB_INQUIRY_H

#include "lab/own_values.h"

typedef struct inquiry {
    sheet *sheet;
    const own_values *own;
    const claim *wrong;
    /* The lines where its slip may have been made, in order; its own is last.
     */
    const sheet_line **open;
    size_t count;
    bool *cleared; /* for each line of the sheet: an answer has ruled it out */
    struct inquiry_effects *effects;
} inquiry;

/* Of `latest` and the student's values that lead to it. `own` may be NULL. */
const claim *earliest_wrong(sheet *s, const claim *latest,
                            const own_values *own);

/* The claim and `own` must outlive the inquiry. */
void inquiry_open(inquiry *q, sheet *s, const claim *wrong,
                  const own_values *own);
void inquiry_close(inquiry *q);

/* The line whose value would best tell these apart, or NULL. They must be in
 * the sheet's order. */
const sheet_line *inquiry_question(inquiry *q, const sheet_line *const *lines,
                                   size_t count);

#endif
