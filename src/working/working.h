/* Marks a page of working. A page that states its values, as notes or a printed
 * workspace do, goes to notes.h; one that works them out goes to program.h. */
#ifndef WORKING_WORKING_H
#define WORKING_WORKING_H

#include "working/marks.h"

enum { WORKING_MOST_LINES = 2000, WORKING_MOST_BYTES = 200000 };

/* As UTF-8. "-" is standard input. */
bool working_read(const char *path, text *page, failure *why);

/* Call page_marks_free in any case. */
bool working_mark(const page_task *task, page_marks *marks, failure *why);

#endif
