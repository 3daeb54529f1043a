/* Marks the values that a page states at one T and P. Each is held to its
 * line's formula, with the page's own values in the lines above, and their
 * rounding. */
#ifndef WORKING_NOTE_MARKS_H
#define WORKING_NOTE_MARKS_H

#include "working/marks.h"
#include "working/stated.h"

typedef struct note_part {
    const page_task *task;
    const stated_page *page;
    /* Of the page's values. Earlier ones still stand if they use no P; and no T
     * either, if they come before `first_at_T`. */
    size_t first, end, first_at_T;
    bool lacks_T, lacks_P; /* so the problem's is nobody's choice */
} note_part;

bool note_part_mark(const note_part *part, const problem *settled,
                    page_marks *marks, failure *why);

/* As an answer is read, with any remark after it. */
bool note_value_read(const sheet_line *line, const char *typed, answer *c);

#endif
