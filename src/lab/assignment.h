/* One variant of a lab, with its numbers filled in and its key computed. */
#ifndef LAB_ASSIGNMENT_H
#define LAB_ASSIGNMENT_H

#include "lab/question_kind.h"
#include "tutor/hint.h"

/* The choices are in the order in which the student sees them. */
typedef struct assignment_question {
    const question *question;
    const question_kind *kind;
    lab_state *state; /* the assignment's, unless the question has conditions */
    task task;        /* its line is NULL unless the answer is a number */
    int correct;      /* 0 for a */
    int attempts;     /* that count; 0 for all */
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
    char
        *statement; /* `given`, or else the summary without an example T or P */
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

/* By its name in any spelling, or by another name for the line that it is named
 * after: α or Z_L. */
enum { NO_QUESTION = -1 };
int assignment_question_named(const assignment *p, const char *name);

/* The question, its choices, and the unit of a bare answer. */
void assignment_add_question(const assignment *p, size_t i, text *out);
/* "2 points, 1 try"; nothing for the usual one point and any number of tries.
 */
void assignment_add_terms(const assignment_question *q, text *out);
/* An empty answer cannot be read. */
bool question_can_read(const assignment_question *q, const char *typed);
/* What to save of a typed answer: a bare number gains the question's unit, if
 * that is not the usual one. The caller frees it. */
char *question_with_unit(const assignment_question *q, const char *typed);

/* The lab's own hints, then the tutor's. */
hints question_hints(const assignment_question *q);

#endif
