/* The working of a key, in LaTeX: each line that leads from what the student
 * was told to the answer. */
#ifndef HANDOUT_SOLUTION_H
#define HANDOUT_SOLUTION_H

#include "lab/assignment.h"

/* The lines that the key has shown so far. Start with {0}, and free `lines`. */
typedef struct solution {
    const sheet_line **lines;
    size_t count;
} solution;

void solution_add(text *tex, const assignment *p, const assignment_question *q,
                  solution *so_far);

#endif
