/* Whether rounding alone can explain a value that is not right. */
#ifndef TUTOR_CLOSENESS_H
#define TUTOR_CLOSENESS_H

#include "attempt/rounding.h"
#include "tutor/answer.h"

typedef struct closeness {
    enum {
        NOT_CLOSE,
        TOO_FEW_FIGURES, /* one figure, which is rightly rounded */
        ROUNDED_AT_LAST, /* two figures, likewise */
        ROUNDED_ON_THE_WAY
    } kind;
    bool is_far_out; /* rounding could do so much, but seldom does */
    int figures;     /* that the work seems to have had */
    rounding rounding;
} closeness;

/* Of the value to what the student's own earlier values lead to. `own` may be
 * NULL. */
closeness closeness_of(sheet *s, const answer *c, const answer_set *own);

/* Sets is_rounded in each that is close, with only sound values before it. */
void closeness_judge(sheet *s, answer_set *own);
/* Whether every value that leads to this line is right or rounded. */
bool closeness_all_sound(sheet *s, const answer_set *own,
                         const sheet_line *line);

/* How many figures are needed, and why. */
void closeness_add_advice(text *out, const closeness *near, const answer *c);

#endif
