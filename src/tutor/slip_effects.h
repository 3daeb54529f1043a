/* For each line that leads to a wrong value: how large a slip there would
 * explain it, and what else such a slip would change. */
#ifndef TUTOR_SLIP_EFFECTS_H
#define TUTOR_SLIP_EFFECTS_H

#include "tutor/answer.h"

typedef struct slip_effects {
    /* First the `count` lines that might be asked for, in order and ending with
     * the wrong one. Then, up to `witnesses`, lines that do not lead to it but
     * share its inputs: for a root, the polynomial's coefficients. Then, up to
     * `width`, others that the student has given. */
    const sheet_line **lines;
    size_t count, witnesses, width;
    double *slipped; /* the value that each would need; NaN if none is found */
    double *change;
} slip_effects;

/* Psat does not depend on P, so what anyone got at P is not on the way to it.
 */
bool line_is_on_the_way(const sheet_line *line, const sheet_line *to);
bool line_can_be_asked(const sheet_line *line, const sheet_line *wrong);

void slip_effects_find(slip_effects *e, sheet *s, const answer *wrong,
                       const answer_set *own);
void slip_effects_free(slip_effects *e);

/* The size of the change in `to` that the slip in `from` would make. It is
 * infinite if not known, and 0 only if `from` does not lead to `to`. */
static inline double slip_effect(const slip_effects *e, size_t from, size_t to)
{
    return e->change[from * e->width + to];
}

#endif
