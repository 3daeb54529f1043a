/* Marks a student's answers to a paper. Nothing stored is trusted but the
 * answers themselves. */
#ifndef LAB_MARKING_H
#define LAB_MARKING_H

#include "lab/work.h"

typedef enum grade {
    GRADE_BLANK,
    GRADE_UNREADABLE,
    GRADE_WRONG,
    GRADE_RIGHT,
    GRADE_PREDICTED
} grade;

typedef struct mark {
    grade grade;
    verdict verdict; /* for a numeric question */
    char feedback[4096];
} mark;

typedef struct marks {
    mark of[MOST_QUESTIONS];
    size_t right, out_of; /* predictions do not count */
    size_t answered;
    bool complete;
    bool other_variant; /* the answers were written for other conditions */
} marks;

/* Marks one answer in the light of the work's answers to earlier questions. */
void mark_answer(const paper *p, size_t i, const char *typed, const work *w,
                 depth d, mark *m);
/* The caller frees the result. */
marks *mark_paper(const paper *p, const work *w, depth d);

/* The answers that are carried forward into question i. */
void own_values_before(const paper *p, size_t i, const work *w,
                       own_values *own);

/* How the predictions turned out, and the lab's closing explanation. */
void add_closing(const paper *p, const work *w, text *out);

#endif
