/* What the files that read a student's work share. */
#ifndef WORK_INTERNAL_H
#define WORK_INTERNAL_H

#include "work/read.h"

/* Makes the entries from the lines. */
void work_parse(work *w);

/* The entries that may answer a lab's questions; NULL if there are none. */
const keyfile_entry *work_entries_for(const work *w, const assignment *p,
                                      size_t *count);

/* Whether the kit wrote the entry, to keep track: `variant`, `m tried`. */
bool work_is_record(const keyfile_entry *e, const assignment *p);

/* What was passed over in reading the entry as answer i: `(roughly)`; or NULL.
 */
const char *work_passed_over(const keyfile_entry *e, const assignment *p,
                             size_t i);

/* N, if the line is the comment "# N. ..."; otherwise 0. */
size_t work_question_number(const char *line);

#endif
