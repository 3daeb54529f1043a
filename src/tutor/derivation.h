/* Marks an answer in symbols. It is right if it has the line's value at the
 * problem's state and at others. */
#ifndef TUTOR_DERIVATION_H
#define TUTOR_DERIVATION_H

#include "tutor/symbolic.h"
#include "tutor/tutor.h"

/* Whether it is meant as a formula, readable or not, and not as a value. */
bool derivation_is_meant(const task *t, const char *typed);

/* `c` gets its value at the task's state. False if it cannot be read, or if
 * there are too few states to try it at. */
bool derivation_mark(const task *t, const char *typed, answer *c, verdict *v,
                     failure *why);

#endif
