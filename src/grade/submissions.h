/* The files in a folder of handed-in work, and in the folders within it. */
#ifndef GRADE_SUBMISSIONS_H
#define GRADE_SUBMISSIONS_H

#include <time.h>

#include "grade/lms_filenames.h"
#include "work/read.h"

typedef struct submission {
    char *path; /* within the folder */
    sender from;
    time_t changed;
    work work;
    char *fault;        /* why it cannot be marked, or NULL */
    bool may_hold_work; /* though it cannot be marked, as a Word file may */
    bool is_rtf;
} submission;

typedef struct submissions {
    submission *files; /* in the order of their paths */
    size_t count;
} submissions;

/* `others` are the paths of files to pass over, such as the roster; each may be
 * NULL. Call submissions_free in any case. */
bool submissions_read(submissions *s, const char *folder,
                      const char *const *others, size_t other_count,
                      failure *why);
void submissions_free(submissions *s);

/* The ID in the file; "" if it has none, or cannot be read. */
const char *submission_id(const submission *f);
const char *submission_course(const submission *f);

#endif
