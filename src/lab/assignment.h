/* One variant of a lab, with its numbers filled in and its key computed. */
#ifndef LAB_ASSIGNMENT_H
#define LAB_ASSIGNMENT_H

#include "lab/states.h"
#include "tutor/tutor.h"

/* The choices are in the order in which the student sees them. */
typedef struct paper_question {
    const question *question;
    setting *setting;   /* the paper's, unless the question has conditions */
    task task;          /* its line is NULL unless the answer is a number */
    composed_unit unit; /* of a bare answer */
    int correct;        /* 0 for a */
    int attempts;       /* that count; 0 for all */
    size_t
        told_count; /* how many of the scope's told lines come before its key */
    char *ask, *explain, *call;
    char *choice[MOST_CHOICES], *why[MOST_CHOICES], *hint[MOST_HINTS];
} paper_question;

typedef struct paper {
    const lab *lab;
    catalogue fluids;
    scope scope;
    setting *setting;
    const char *title;
    char *summary, *aims, *given, *closing;
    paper_question questions[MOST_QUESTIONS];
    size_t count;
} paper;

/* NULL on failure, with the file and line of the cause. */
paper *paper_open(const lab *l, const candidate *who, notation n, failure *why);
paper *paper_of_variant(const variant *v, notation n, failure *why);
void paper_free(paper *p);

/* Has the tutor speak in the lab's units, and in the question's if there is
 * one, until the next call or units_give_back. */
void paper_use_units(const paper *p, const paper_question *q);

/* The question, its choices, and the unit of a bare answer. */
void paper_add_question(const paper *p, size_t i, text *out);
/* "2 points, 1 try"; nothing for the usual one point and any number of tries.
 */
void paper_add_terms(const paper_question *q, text *out);
/* "1.1494", or "b) The liquid". */
void paper_add_key(const paper_question *q, text *out);

/* The option that an answer means: 0 for a; -1 if that is not clear. */
int choice_read(const paper_question *q, const char *typed);

#endif
