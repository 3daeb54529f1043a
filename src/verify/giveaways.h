/* Answers that a lab prints for all to read. */
#ifndef VERIFY_GIVEAWAYS_H
#define VERIFY_GIVEAWAYS_H

#include "lab/assignment.h"

enum { NOT_GIVEN_AWAY = -2, IN_THE_PREAMBLE = -1 };

/* The question in whose text stands a number that would be marked right for
 * question i. An answer that is one of the problem's data does not count. */
int giveaway_find(const assignment *p, size_t i);

#endif
