/* A handout and a key, as PDFs, for each student on a roster. */
#ifndef HANDOUT_HANDOUT_H
#define HANDOUT_HANDOUT_H

#include "grade/roster.h"
#include "lab/lab_list.h"

typedef struct handout_job {
    const lab_list *labs;
    const roster *roster;
    const char *course, *paper; /* or NULL */
    /* How students reach labs that are not the kit's own: by --labs and this
     * folder's name, if it is not NULL; or, where by_path[k], by lab k's. */
    const char *labs_folder;
    const bool *by_path;
    const char *folder;
    void (*report)(const char *line);
} handout_job;

/* Writes ID-handout.pdf and all-handouts.pdf in the folder, and ID-key.pdf and
 * all-keys.pdf in FOLDER-keys. It creates both, reports a line for each
 * student, and adds anything else that the instructor should know to `notes`.
 */
bool handouts_write(const handout_job *job, text *notes, failure *why);

/* latex.c. A document is the preamble, and the pages of each student
 * between the last two. As it is typeset, it lists each one's first and last
 * page in pages.txt. */
void handout_add_preamble(text *tex, bool letter);
void handout_begin_student(text *tex, const student *s);
void handout_add_assignment(text *tex, const handout_job *job, size_t lab_index,
                            const student *s, const assignment *p, bool is_key);
void handout_end_student(text *tex);

#endif
