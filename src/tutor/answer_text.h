/* An answer as people write it: "about 0.84", "0.84317 (500/593)", "3.47, I
 * think". It is read alike at a prompt, in the shell and in a work file. The
 * caller frees each string. */
#ifndef TUTOR_ANSWER_TEXT_H
#define TUTOR_ANSWER_TEXT_H

#include "tutor/tutor.h"

/* Without what is no part of the value. `passed_over` is then set to any
 * working or remark that was cut off `typed`, or to NULL. */
char *answer_text_tidy(const task *t, const char *typed,
                       const char **passed_over);

/* Whether tidy text can be read, and has no unit. */
bool answer_text_is_bare(const task *t, const char *tidy);
/* Tidy text with the task's unit, if it has none and that is not the usual one.
 */
char *answer_text_with_unit(const task *t, const char *tidy);
/* The same for text as typed, which keeps its other words. */
char *answer_text_in_full(const task *t, const char *typed);

/* False if it cannot be read. */
bool answer_text_read(const task *t, const char *typed, answer *c);

#endif
