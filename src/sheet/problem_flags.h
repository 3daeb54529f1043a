/* What kind of problem it is, in the words that follow \forcase in the book's
 * worksheets. doc/manual/worksheet.md lists them. */
#ifndef SHEET_PROBLEM_FLAGS_H
#define SHEET_PROBLEM_FLAGS_H

#include "sheet/reference.h"

typedef struct problem_flags {
    char words[400];
} problem_flags;

/* Unless the problem is just T and P, this solves it. */
problem_flags problem_flags_of(const problem *p, reference *l);
/* Whether all of "P V !wet" holds, or either side of "H|S". NULL does. */
bool problem_flags_hold(const problem_flags *f, const char *conditions);

#endif
