/* What differs between the kinds of question. A new kind has a file that fills
 * in one of these, a place in the list of question_kind.c, and its keys in
 * labfile_read.c. */
#ifndef LAB_QUESTION_KIND_H
#define LAB_QUESTION_KIND_H

#include "lab/states.h"

struct assignment_question;
typedef bool answer_test(const struct assignment_question *q,
                         const char *typed);

typedef struct question_kind {
    /* Whether the question has any key of this kind; and what is wrong with
     * those, or NULL. */
    bool (*has_keys)(const question *q);
    const char *(*fault)(const question *q);
    bool can_be_guessed; /* so it has the lab's choice-attempts */

    /* Works out the right answer, in one variant. */
    bool (*fill_key)(lab_states *c, struct assignment_question *q,
                     failure *why);
    void (*add_key)(const struct assignment_question *q, text *out);

    /* `typed` is never empty. A line with no name on it must pass the second
     * test to be taken for the answer. */
    answer_test *can_read, *looks_like_answer;
    bool (*same_answer)(const struct assignment_question *q, const char *a,
                        const char *b);
    /* Whether it is right. This is NULL for a kind whose task has a line: the
     * tutor marks those. */
    bool (*mark)(const struct assignment_question *q, const char *typed,
                 text *feedback);
} question_kind;

extern const question_kind number_question, choice_question, words_question,
    derivation_question;

/* NULL, with the fault, unless its keys are those of exactly one kind. */
const question_kind *question_kind_of(const question *q, const char **fault);

/* For a kind's `fault`. */
extern const char question_has_two_keys[], question_has_no_key[];

#endif
