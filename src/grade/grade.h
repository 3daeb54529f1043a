/* Marks what a class handed in, afresh. It runs nothing of theirs. */
#ifndef GRADE_GRADE_H
#define GRADE_GRADE_H

#include "grade/roster.h"
#include "grade/submissions.h"
#include "lab/lab_list.h"
#include "work/write.h"

typedef struct grading {
    const lab_list *labs;
    bool all_set;         /* each of the labs was to be done */
    const roster *roster; /* or NULL */
    const char *course;   /* or NULL, to go by each file's */
} grading;

typedef struct grades {
    text csv;                /* a row for each student */
    text mistakes;           /* the class's commonest, for people */
    text problems;           /* a line for each row that needs a look */
    size_t marked, doubtful; /* rows that have a mark; those of them not ok */
    double *points; /* of each student that the roster lists; NaN for no mark */
    double out_of;
} grades;

/* A damaged file gets a row that says so, and does not stop the rest. */
bool grade_class(const grading *how, const submissions *files, grades *out,
                 failure *why);
void grades_free(grades *g);

#endif
