/* Marks the values that a page states, a state at a time. note_marks.h marks
 * those of each. */
#ifndef WORKING_NOTES_H
#define WORKING_NOTES_H

#include "working/marks.h"
#include "working/stated.h"

bool notes_mark(const page_task *task, const stated_page *page,
                page_marks *marks, failure *why);

#endif
