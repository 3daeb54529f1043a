/* Marks a page in this process, and says what was found in one string. */
#ifndef TESTS_WORKING_MARKING_H
#define TESTS_WORKING_MARKING_H

#include <stdlib.h>
#include <string.h>

#include "../testing.h"
#include "problem/parse.h"
#include "support/memory.h"
#include "working/working.h"

#define TOLUENE .Tc = "593", .Pc = "41", .omega = "0.263"

/* The last page's marks, which last until the next is marked. */
static page_marks marks;

/* The verdict, then "7:alpha" for each fault, and "?9" for each unread line. */
static inline const char *marked(const char *page, problem_inputs inputs,
                                 const char *means)
{
    static catalogue fluids;
    static problem p;
    static text found;
    failure why;
    catalogue_init(&fluids);
    page_marks_free(&marks);
    marks = (page_marks){0};
    if (!problem_parse(&inputs, &fluids, &p, NULL, &why) ||
        !working_mark(&(page_task){page, &p, means, inputs.Tc != NULL}, &marks,
                      &why))
        fail_msg("%s", why.message);
    catalogue_free(&fluids);
    text_clear(&found);
    text_add(&found, page_marks_verdict(&marks));
    for (size_t k = 0; k < marks.fault_count; k++)
        text_addf(&found, " %d:%s", marks.faults[k].line,
                  marks.faults[k].quantity);
    for (int line = 1; line <= marks.line_count; line++)
        if (marks.unread[line])
            text_addf(&found, " ?%d", line);
    return found.bytes;
}

/* One of pages/, with each of the pairs "from", "to" changed once. The list
 * ends with NULL. It lasts until the next call. */
static inline const char *page_with(const char *name,
                                    const char *const *changes)
{
    static text page;
    failure why;
    char *path =
        text_format("%s/tests/working/pages/%s", getenv("TOP_SRCDIR"), name);
    text_clear(&page);
    if (!working_read(path, &page, &why))
        fail_msg("%s", why.message);
    free(path);
    for (; *changes; changes += 2) {
        const char *at = strstr(page.bytes, changes[0]);
        assert_non_null(at);
        char *changed =
            text_format("%.*s%s%s", (int)(at - page.bytes), page.bytes,
                        changes[1], at + strlen(changes[0]));
        text_clear(&page);
        text_add(&page, changed);
        free(changed);
    }
    return page.bytes;
}

#define PAGE(name, ...)                                                        \
    page_with(name, (const char *const[]){__VA_ARGS__, NULL})
#define assert_marks(page, inputs, wanted)                                     \
    assert_string_equal(marked(page, inputs, NULL), wanted)
#define assert_mistake(part)                                                   \
    assert_non_null(strstr(marks.faults->mistake, part))

#endif
