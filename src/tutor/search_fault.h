/* A wrong Psat with a right a and b. The student's own roots and φ at that
 * pressure tell a fault of the search from one of a formula. */
#ifndef TUTOR_SEARCH_FAULT_H
#define TUTOR_SEARCH_FAULT_H

#include "tutor/tutor.h"

/* Whether the line is Psat, and `asked` is wanted at the student's value of it.
 */
bool search_is_asked_about(const sheet_line *line, const sheet_line *asked);

/* Names the fault, and returns true, if the student's values establish one. */
bool search_fault_name(const answer *Psat, const answer_set *own, verdict *v);
/* Says what is known, and asks for the next of those values, unless `own` is
 * NULL. */
void search_fault_ask(const answer *Psat, const answer_set *own, verdict *v);

#endif
