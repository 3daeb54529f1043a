/* A lab's programming exercise: the student's noweb file is tangled, compiled
 * and run, and each function is compared with the kit's value. */
#ifndef EXERCISE_RUN_H
#define EXERCISE_RUN_H

#include "work/write.h"

typedef struct exercise_result {
    /* What to record as each question's answer; "" if there is nothing. */
    char answer[MOST_QUESTIONS][64];
    bool all_right, lacks_tools;
    text report;
} exercise_result;

/* Copies the lab's exercise to the current folder, unless it is there. */
bool exercise_hand_out(const lab *l, failure *why);

/* False if it could not be built. Free result->report in any case. */
bool exercise_run(const assignment *p, const char *path,
                  exercise_result *result, failure *why);

/* Saves what the functions gave as the answers to their questions. */
bool exercise_record(const assignment *p, const exercise_result *result,
                     const char *work_path, failure *why);

#endif
