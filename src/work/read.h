/* Reads a work file, which its student may have edited by hand. Whatever a
 * person could read is read, and the rest is listed. */
#ifndef WORK_READ_H
#define WORK_READ_H

#include "lab/assignment.h"

/* A line that has no key is an entry whose key is "". */
typedef keyfile work;

/* A missing or empty file is no work yet. Call keyfile_free in any case. */
bool work_load(work *w, const char *path, failure *why);
bool work_read(work *w, lines *in, failure *why);
/* For a file that will only be marked: its first lines may have been lost. */
bool work_read_handed_in(work *w, lines *in, failure *why);

/* `lab` is NULL for the student's id and name. A missing value is "". */
const char *work_value(const work *w, const char *lab, const char *key);
/* The answers to a question that were later replaced; NULL after the last. */
const char *work_tried(const work *w, const char *lab, const char *question,
                       size_t index);

/* Whether the entry is the heading of that lab; of any, if `lab` is NULL. */
bool work_opens_lab(const keyfile_entry *e, const char *lab);
/* The same for a heading that was set aside: [earlier lab NAME]. */
bool work_opens_earlier(const keyfile_entry *e, const char *lab);
bool work_was_reset(const work *w, const char *lab);
/* The entries of a section, without its heading; NULL if there is none. */
const keyfile_entry *work_section(const work *w, const char *lab,
                                  size_t *count);
/* Of the entries with exactly this key, the one at that index; or NULL. */
const keyfile_entry *work_find(const work *w, const char *lab, const char *key,
                               size_t index);

/* The answer to question i: its entry or NULL, and its value or "", for the
 * caller to free. */
const keyfile_entry *work_entry(const work *w, const assignment *p, size_t i);
char *work_typed(const work *w, const assignment *p, size_t i);
/* A line for each thing that could not be read, and may belong to this lab. */
void work_add_unread(const work *w, const assignment *p, text *out);

/* The variant that belongs to the student whose work this is. */
assignment *work_assignment(const lab *l, const work *w, notation n,
                            failure *why);

#endif
