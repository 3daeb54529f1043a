#include "working/working.h"

#include "support/lines.h"
#include "working/notes.h"
#include "working/program.h"

bool working_read(const char *path, text *page, failure *why)
{
    lines in;
    text line = {0};
    if (!lines_open(&in, path, why))
        return false;
    in.forgiving = true;
    bool fits = true;
    while (fits && lines_next(&in, &line, why)) {
        text_addf(page, "%s\n", text_string(&line));
        fits = in.number <= WORKING_MOST_LINES &&
               page->length <= WORKING_MOST_BYTES;
    }
    bool ok = !in.failed;
    text_free(&line);
    lines_close(&in);
    return fits ? ok
                : failure_set(why, FAILURE_BAD_INPUT,
                              "%.200s is too long: a page may have %d lines, "
                              "and %d kB",
                              path, WORKING_MOST_LINES,
                              WORKING_MOST_BYTES / 1000);
}

/* Those that leave their value to be worked out from other names. */
static size_t count_formulas(const script *s)
{
    size_t count = 0;
    for (size_t k = 0; k < s->count; k++) {
        const syntax *n = s->nodes[k];
        if ((n->kind != SYNTAX_ASSIGN && n->kind != SYNTAX_JUMP) || !n->last ||
            (n->last->kind != SYNTAX_BINARY && n->last->kind != SYNTAX_CALL))
            continue;
        bool has_name = false;
        for (const token *t = n->last->from; t <= n->last->to; t++)
            has_name |= t->kind == TOKEN_NAME && *t[1].word != '(';
        count += has_name;
    }
    return count;
}

bool working_mark(const page_task *task, page_marks *marks, failure *why)
{
    script s;
    stated_page notes;
    page_marks_open(marks, task->page);
    script_read(&s, task->page);
    stated_read(&notes, task->page);
    bool ok = count_formulas(&s) > notes.worked_count
                  ? program_mark(task, &s, marks, why)
                  : notes_mark(task, &notes, marks, why);
    stated_free(&notes);
    script_free(&s);
    page_marks_close(marks);
    return ok;
}
