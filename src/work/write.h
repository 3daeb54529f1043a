/* A student's work: one text file, described in doc/manual/labs.md. Each change
 * locks it, reads it afresh, alters only its own lines and replaces it in one
 * step. A file that cannot be understood is never written to. */
#ifndef WORK_WRITE_H
#define WORK_WRITE_H

#include "work/read.h"

/* $EOSLAB_WORK, or eoslab-work.txt in the home folder; the caller frees it. */
char *work_usual_path(void);

/* Any of the three may be NULL. Neither the ID nor the course can change once
 * there are answers. */
bool work_identify(const char *path, const student_identity *who,
                   const char *name, failure *why);
/* Adds the lab's questions, with blank answers, unless they are there. */
bool work_begin(const char *path, const assignment *p, failure *why);
/* Answers question i. `on_record` keeps a copy that an edit by hand will leave
 * behind. A prediction that has been made cannot be changed. */
bool work_answer(const char *path, const assignment *p, size_t i,
                 const char *answer, bool on_record, failure *why);
/* Makes that copy of each answer in the file for which on_record[i] is set. */
bool work_record(const char *path, const assignment *p, const bool *on_record,
                 failure *why);
bool work_note_hints(const char *path, const assignment *p, size_t i,
                     size_t count, failure *why);
/* Sets the lab's section aside, under another name, in the same file. */
bool work_reset(const char *path, const char *lab, failure *why);

#endif
