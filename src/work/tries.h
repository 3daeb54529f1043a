/* The history of one question in a work file: what was tried, and how many
 * hints were taken. A reset wipes none of it. */
#ifndef WORK_TRIES_H
#define WORK_TRIES_H

#include "work/read.h"

enum { MOST_TRIES_KEPT = 24 };

/* Oldest first. An answer that cannot be read is no try, and one that means the
 * same as an earlier one is no new try. */
typedef struct tries {
    char *typed[MOST_TRIES_KEPT];
    size_t count;
} tries;

/* `latest`, which may be "", is an answer that is not yet in the work. */
tries tries_read(const work *w, const assignment *p, size_t i,
                 const char *latest);
void tries_free(tries *t);
size_t tries_hints_taken(const work *w, const assignment *p, size_t i);

/* The answer that the kit last gave a verdict on, if that was wrong or a
 * prediction; else "". The caller frees it. */
char *tries_last_marked(const work *w, const assignment *p, size_t i);

#endif
