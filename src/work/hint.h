/* What a student may be shown without being given an answer that is still to be
 * earned: in a hint, and in the walk. */
#ifndef WORK_HINT_H
#define WORK_HINT_H

#include "work/mark.h"

/* Where the book explains the question, or NULL. */
const book_section *lab_book_section(const paper_question *q);

/* The lab's own hints, then the tutor's. */
size_t lab_hint_count(const paper_question *q);
/* "Hint 1 of 4. ...". */
void lab_add_hint(const paper *p, const marks *m, size_t i, size_t stage,
                  text *out);

/* Sets shown[k] for each line k of that setting's sheet that the walk may show:
 * the working of the questions that are done, and what question `at`, which may
 * be NULL, says that it `shows`. */
void lab_lines_shown(const paper *p, const marks *m, const setting *in,
                     const paper_question *at, bool *shown);

#endif
