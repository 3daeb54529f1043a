/* One student's score on one lab, and any reason to doubt it. */
#ifndef GRADE_SCORE_H
#define GRADE_SCORE_H

#include "grade/common_mistakes.h"
#include "grade/copied_answers.h"
#include "grade/grade.h"
#include "grade/match_students.h"

typedef struct score {
    double right, out_of, points, points_out_of, first_try, hints;
    size_t answered;
} score;

typedef struct grader {
    const grading *how;
    hand_ins class;
    const char *course; /* the one given, or else the commonest */
    variant_key **keys; /* by lab, then by row; and last, that of no ID */
    mistake_counts mistakes;
    grades *out;
    failure *why;
} grader;

/* Fills in g->keys[k], which score_lab needs. */
bool score_find_keys(grader *g, size_t k);
/* Adds to the row's doubts, and puts the path of the file marked in `files`. */
bool score_lab(grader *g, hand_in *row, size_t k, score *out, text *files);

#endif
