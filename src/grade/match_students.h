/* Sorts a folder's files by whose they are. */
#ifndef GRADE_MATCH_STUDENTS_H
#define GRADE_MATCH_STUDENTS_H

#include "grade/submissions.h"

/* What one person handed in: a row of the marks. */
typedef struct hand_in {
    const student
        *student; /* NULL if there is no roster, or they are not on it */
    const submission **files; /* the latest first */
    size_t count;
    bool vouched; /* the download itself says that they are this student's */
    text doubts;  /* a line for each reason to look; none means "ok" */
    text remarks; /* likewise, for what needs no look */
} hand_in;

typedef struct hand_ins {
    hand_in *rows; /* the roster's students, and then the others */
    size_t count;
} hand_ins;

/* The roster may be NULL. Both must outlive the result. */
void hand_ins_sort(hand_ins *h, const submissions *s, const roster *r);
void hand_ins_free(hand_ins *h);

/* The latest file that can be marked, or NULL. */
const submission *hand_in_work(const hand_in *row);
/* The roster's, or else the one in that file; or "". */
const char *hand_in_id(const hand_in *row);
/* Whether the ID is that of somebody else on the roster, which may be NULL. */
bool roster_is_anothers_id(const roster *r, const student *s, const char *id);

#endif
