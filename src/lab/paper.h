/* One variant of a lab, with its numbers filled in and its key computed. */
#ifndef LAB_PAPER_H
#define LAB_PAPER_H

#include "input/catalogue.h"
#include "lab/lab.h"
#include "lab/tutor.h"

typedef struct setting {
    problem problem;
    walk walk;
} setting;

typedef struct paper_question {
    const question *question;
    setting *setting; /* the paper's, unless the question has conditions */
    task task;        /* its line is NULL for multiple choice */
    int correct;      /* 0 for a */
    char *ask, *explain, *call;
    char *choice[MOST_CHOICES], *why[MOST_CHOICES], *hint[MOST_HINTS];
} paper_question;

typedef struct paper {
    const lab *lab;
    catalogue fluids;
    setting *setting;
    char *summary, *aims, *given, *closing;
    paper_question questions[MOST_QUESTIONS];
    size_t count;
} paper;

/* The variant with that index. NULL on failure, with the file and line of the
 * cause. */
paper *paper_open(const lab *l, size_t index, notation n, failure *why);
void paper_free(paper *p);

/* The lab's own hints, then the tutor's. */
size_t paper_hint_count(const paper_question *q);
void paper_hint(const paper_question *q, size_t stage, text *out);

/* The question, its choices, and the unit of a bare answer. */
void paper_add_question(const paper *p, size_t i, text *out);
/* "1.1494", or "b) The liquid". */
void paper_add_key(const paper_question *q, text *out);

#endif
