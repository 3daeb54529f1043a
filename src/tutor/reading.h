/* Which problem a value answers. One set of options can mean several: a mixture
 * at equilibrium, or as one fluid; a fluid at T, or boiling at T. */
#ifndef TUTOR_READING_H
#define TUTOR_READING_H

#include "walk/walk.h"

typedef enum reading_kind {
    AS_GIVEN,
    AT_OWN_VALUE,  /* at the student's own Psat or Tsat */
    AT_EXAMPLE_T,  /* with only P, for a value that is right there */
    AT_SATURATION, /* a pure fluid, with only T or only P */
    AS_A_WHOLE,    /* a mixture's two phases together */
    AS_ONE_FLUID,  /* the roots of a mixture's cubic, as `state` has them */
    ON_OTHER_TIE   /* a binary, on the other side of its azeotrope */
} reading_kind;

typedef struct reading {
    reading_kind kind;
    problem problem;
    walk walk;
    const sheet_line *line;
} reading;

/* The problem must be settled. `typed` may be "". The result is for
 * reading_close; NULL if the name means no line. */
reading *reading_open(const problem *p, const char *name, const char *typed,
                      notation n, failure *why);
void reading_close(reading *r);

/* A sentence on what was assumed, or NULL. */
const char *reading_remark(const reading *r);

#endif
