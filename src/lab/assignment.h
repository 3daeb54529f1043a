/* One variant of a lab, with its numbers filled in and its key computed. */
#ifndef LAB_ASSIGNMENT_H
#define LAB_ASSIGNMENT_H

#include "lab/states.h"
#include "tutor/hint.h"

/* The choices are in the order in which the student sees them. */
typedef struct assignment_question {
    const question *question;
    lab_state *state; /* the assignment's, unless the question has conditions */
    task task;        /* its line is NULL unless the answer is a number */
    composed_unit unit; /* of a bare answer */
    int correct;        /* 0 for a */
    int attempts;       /* that count; 0 for all */
    size_t
        told_count; /* how many of the states' told lines come before its key */
    char *ask, *explain, *call;
    char *choice[MOST_CHOICES], *why[MOST_CHOICES], *hint[MOST_HINTS];
} assignment_question;

typedef struct assignment {
    const lab *lab;
    catalogue fluids;
    lab_states states;
    lab_state *state;
    const char *title;
    char *summary, *aims, *given, *closing;
    assignment_question questions[MOST_QUESTIONS];
    size_t count;
} assignment;

/* NULL on failure, with the file and line of the cause. */
assignment *assignment_open(const lab *l, const student_identity *who,
                            notation n, failure *why);
assignment *assignment_of_variant(const variant *v, notation n, failure *why);
void assignment_free(assignment *p);

/* Has the tutor speak in the lab's units, and in the question's if there is
 * one, until the next call or units_give_back. */
void assignment_use_units(const assignment *p, const assignment_question *q);

/* The question, its choices, and the unit of a bare answer. */
void assignment_add_question(const assignment *p, size_t i, text *out);
/* "2 points, 1 try"; nothing for the usual one point and any number of tries.
 */
void assignment_add_terms(const assignment_question *q, text *out);
/* "1.1494", or "b) The liquid". */
void assignment_add_key(const assignment_question *q, text *out);

/* The option that an answer means: 0 for a; -1 if that is not clear. */
int question_read_choice(const assignment_question *q, const char *typed);

/* The lab's own hints, then the tutor's. */
hints question_hints(const assignment_question *q);

#endif
