/* What kind of problem it is, in the words that follow \forcase in the book's
 * worksheets. doc/manual/worksheet.md lists them. */
#ifndef SHEET_PROBLEM_FLAGS_H
#define SHEET_PROBLEM_FLAGS_H

#include "sheet/reference.h"

typedef struct facts {
    char words[400];
} facts;

/* Unless the problem is just T and P, this solves it. */
facts facts_of(const problem *p, library *l);
/* Whether all of "P V !wet" holds, or either side of "H|S". NULL does. */
bool facts_hold(const facts *f, const char *conditions);

#endif
