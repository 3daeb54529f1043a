/* Marks a student's answers to an assignment. No score is ever stored: each is
 * worked out afresh from the answers and the tries. */
#ifndef WORK_MARK_H
#define WORK_MARK_H

#include "work/write.h"

typedef enum grade {
    GRADE_BLANK,
    GRADE_UNREADABLE,
    GRADE_WRONG,
    GRADE_RIGHT,
    GRADE_PREDICTED
} grade;

typedef struct mark {
    grade grade;
    bool out_of_tries; /* so that not even a right answer earns the mark */
    verdict verdict;   /* for a numeric question */
    text feedback;
    char on_tries[64]; /* its last sentence, if it has one on the tries left */
} mark;

/* Predictions count in none of the scores. */
typedef struct marks {
    mark of[MOST_QUESTIONS];
    size_t right, out_of; /* questions */
    double points, points_out_of, first_try;
    size_t answered, hints;
    bool complete;      /* all are right, even if some came too late to count */
    bool other_variant; /* the answers were written for other conditions */
} marks;

/* Marks one answer in the light of the work's answers to earlier questions.
 * Call mark_free afterwards. */
void mark_answer(const assignment *p, size_t i, const char *typed,
                 const work *w, tutor_depth d, mark *m);
void mark_free(mark *m);
marks *mark_assignment(const assignment *p, const work *w, tutor_depth d);
void marks_free(marks *m);
/* Puts on record the wrong answers and predictions that were typed into the
 * file by hand, since the student is about to see the verdict on them. */
bool marks_record(const char *path, const assignment *p, const work *w,
                  const marks *m, failure *why);
/* "5 of 7 right", and the points if they say anything more. */
void marks_add_score(const marks *m, text *out);

/* The values that the student has in hand at question i: their own earlier
 * answers, and what the lab has printed. */
void mark_answers_before(const assignment *p, size_t i, const work *w,
                         answer_set *own);

/* How the predictions turned out, and the lab's closing explanation. */
void marks_add_closing(const assignment *p, const work *w, text *out);

#endif
