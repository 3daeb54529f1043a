#include "work/write.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "support/display.h"
#include "support/file.h"
#include "support/lock.h"
#include "support/memory.h"
#include "work/tries.h"

static const char new_file[] = "# Your eoslab work. Type each answer after its "
                               "= sign, with a unit if you\n"
                               "# like, and save; `eoslab lab mark` marks it. "
                               "Hand in or copy this one file.\n"
                               "eoslab-work = 1\nid =\nname =\n";

char *work_usual_path(void)
{
    const char *chosen = getenv("EOSLAB_WORK"), *home = getenv("HOME");
    if (chosen && *chosen)
        return memory_copy_string(chosen);
    return text_format("%s/eoslab-work.txt", home && *home ? home : ".");
}

typedef struct edit {
    const char *path;
    file_lock lock;
    work work;
    text contents;
    bool changed;
} edit;

/* After the text has changed: this also proves that it can be read back. */
static bool reparse(edit *e, failure *why)
{
    lines in;
    FILE *memory = fmemopen(e->contents.bytes, e->contents.length, "rb");
    if (!memory)
        return failure_set(why, FAILURE_SYSTEM, "cannot prepare %s: %s",
                           e->path, strerror(errno));
    keyfile_free(&e->work);
    lines_from_file(&in, memory, e->path);
    return work_read(&e->work, &in, why);
}

/* Puts `lines` in place of `count` lines, from line `at`. */
static bool replace_lines(edit *e, size_t at, size_t count, const char *lines,
                          failure *why)
{
    text_clear(&e->contents);
    for (size_t i = 0; i <= e->work.line_count; i++) {
        text_add(&e->contents, i == at ? lines : "");
        if (i < e->work.line_count && (i < at || i >= at + count))
            text_addf(&e->contents, "%s\n", e->work.lines[i]);
    }
    e->changed = true;
    return reparse(e, why);
}

static bool edit_open(edit *e, const char *path, failure *why)
{
    *e = (edit){.path = path};
    if (!file_lock_take(&e->lock, path, why))
        return false;
    if (!work_load(&e->work, path, why))
        return failure_set(why, why->kind, "%s. The file was left as it is",
                           why->message);
    return e->work.line_count || replace_lines(e, 0, 0, new_file, why);
}

static bool edit_close(edit *e, bool ok, failure *why)
{
    ok = ok && (!e->changed || file_replace(e->path, e->contents.bytes,
                                            e->contents.length, why));
    file_lock_release(&e->lock);
    keyfile_free(&e->work);
    text_free(&e->contents);
    return ok;
}

/* Writes the line in place of the entry; or, if that is NULL, before line `at`.
 */
static bool put(edit *e, const keyfile_entry *old, size_t at, const char *key,
                const char *value, failure *why)
{
    if (strpbrk(value, "\r\n"))
        return failure_set(why, FAILURE_BAD_INPUT, "%s must be on one line",
                           key);
    char *line = text_format("%s = %s\n", key, value);
    bool ok =
        replace_lines(e, old ? old->line : at,
                      old ? old->last_line + 1 - old->line : 0, line, why);
    free(line);
    return ok;
}

static size_t end_of_section(const edit *e, const char *lab)
{
    size_t count;
    const keyfile_entry *entries = work_section(&e->work, lab, &count);
    return entries ? (entries + count - 1)->last_line + 1 : e->work.line_count;
}

static bool set(edit *e, const char *lab, const char *key, const char *value,
                failure *why)
{
    const keyfile_entry *old = work_find(&e->work, lab, key, 0);
    return (old && strcmp(old->value, value) == 0) ||
           put(e, old, end_of_section(e, lab), key, value, why);
}

static bool set_aside(edit *e, const char *lab, failure *why)
{
    bool ok = true;
    for (size_t i = 0; ok && i < e->work.count; i++) {
        if (work_opens_lab(&e->work.entries[i], lab)) {
            char *heading =
                text_format("[earlier %s]\n", e->work.entries[i].value);
            ok = replace_lines(e, e->work.entries[i].line, 1, heading, why);
            free(heading);
        }
    }
    return ok;
}

static bool has_answers(const work *w)
{
    bool in_lab = false;
    for (size_t i = 0; i < w->count; i++) {
        const keyfile_entry *e = &w->entries[i];
        in_lab = e->key ? in_lab : work_opens_lab(e, NULL);
        if (in_lab && e->key && *e->value && strcmp(e->key, "variant") != 0 &&
            !strstr(e->key, " hints"))
            return true;
    }
    return false;
}

/* `key` is one of the two that select the variants. */
static bool choose_by(edit *e, const char *key, const char *called,
                      const char *value, failure *why)
{
    const char *old = work_value(&e->work, NULL, key);
    if (!value || same_id(value, old))
        return true;
    if (has_answers(&e->work))
        return failure_set(
            why, FAILURE_BAD_INPUT,
            "%s has answers for %s %s%s%s%s, and another %s has other "
            "questions; reset those labs, or use --work with a new file",
            e->path, *old ? "the" : "no", called, *old ? " \"" : "", old,
            *old ? "\"" : "", called);
    return set_aside(e, NULL, why) && set(e, NULL, key, value, why);
}

bool work_identify(const char *path, const student_identity *who,
                   const char *name, failure *why)
{
    edit e;
    bool ok = edit_open(&e, path, why) &&
              choose_by(&e, "id", "ID", who->id, why) &&
              choose_by(&e, "course", "course", who->course, why) &&
              (!name || set(&e, NULL, "name", name, why));
    return edit_close(&e, ok, why);
}

static bool begin(edit *e, const assignment *p, failure *why)
{
    size_t count;
    text lines = {0}, question = {0};
    if (work_section(&e->work, p->lab->id, &count))
        return true;
    text_addf(&lines, "\n[lab %s]\n", p->lab->id);
    display_wrap(&lines, p->title, "# ", 78);
    display_wrap(&lines, p->given ? p->given : "", "# ", 78);
    text_addf(&lines, "variant = %s\n", p->summary);
    for (size_t i = 0; i < p->count; i++) {
        text_clear(&question);
        assignment_add_question(p, i, &question);
        text_add(&lines, "\n");
        display_wrap(&lines, question.bytes, "# ", 78);
        text_addf(&lines, "%s =\n", p->questions[i].question->name);
    }
    bool ok = replace_lines(e, e->work.line_count, 0, lines.bytes, why);
    text_free(&lines);
    text_free(&question);
    return ok;
}

bool work_begin(const char *path, const assignment *p, failure *why)
{
    edit e;
    return edit_close(&e, edit_open(&e, path, why) && begin(&e, p, why), why);
}

/* The newest `tried` line comes first, just below the answer. */
static bool keep_try(edit *e, const assignment *p, size_t i, const char *typed,
                     failure *why)
{
    const char *lab = p->lab->id, *name = p->questions[i].question->name,
               *tried;
    for (size_t k = 0; (tried = work_tried(&e->work, lab, name, k)); k++)
        if (strcmp(tried, typed) == 0)
            return true;
    char *key = text_format("%s tried", name);
    const keyfile_entry *newest = work_find(&e->work, lab, key, 0),
                        *answer = work_entry(&e->work, p, i);
    bool ok = !*typed || put(e, NULL,
                             newest   ? newest->line
                             : answer ? answer->last_line + 1
                                      : end_of_section(e, lab),
                             key, typed, why);
    free(key);
    return ok;
}

/* `typed` is "" if there is nothing to record. What was there becomes a try. */
static bool record(edit *e, const assignment *p, size_t i, const char *typed,
                   failure *why)
{
    char *marked = tries_last_marked(&e->work, p, i),
         *key = text_format("%s marked", p->questions[i].question->name),
         *quoted = text_format("\"%s\"", typed);
    bool ok = strcmp(marked, typed) == 0;
    if (!ok && keep_try(e, p, i, marked, why)) {
        const keyfile_entry *old = work_find(&e->work, p->lab->id, key, 0);
        ok = *typed ? set(e, p->lab->id, key, quoted, why)
                    : !old || replace_lines(e, old->line, 1, "", why);
    }
    free(marked);
    free(key);
    free(quoted);
    return ok;
}

static bool replace_answer(edit *e, const assignment *p, size_t i,
                           const char *old, const char *answer, failure *why)
{
    return record(e, p, i, "", why) && keep_try(e, p, i, old, why) &&
           put(e, work_entry(&e->work, p, i), end_of_section(e, p->lab->id),
               p->questions[i].question->name, answer, why);
}

static bool answer_question(edit *e, const assignment *p, size_t i,
                            const char *answer, bool on_record, failure *why)
{
    const assignment_question *q = &p->questions[i];
    char *old = work_typed(&e->work, p, i),
         *marked = tries_last_marked(&e->work, p, i);
    const char *made = *marked ? marked : old;
    bool ok;
    if (q->question->is_prediction && question_can_read(q, made))
        ok = q->kind->same_answer(q, made, answer) ||
             failure_set(why, FAILURE_BAD_INPUT,
                         "you predicted %s, and a prediction is final", made);
    else
        ok = (strcmp(old, answer) == 0 ||
              replace_answer(e, p, i, old, answer, why)) &&
             (!on_record || record(e, p, i, answer, why));
    free(old);
    free(marked);
    return ok;
}

bool work_answer(const char *path, const assignment *p, size_t i,
                 const char *answer, bool on_record, failure *why)
{
    char *full = question_with_unit(&p->questions[i], answer);
    edit e;
    bool ok = edit_open(&e, path, why) && begin(&e, p, why) &&
              answer_question(&e, p, i, full, on_record, why);
    free(full);
    return edit_close(&e, ok, why);
}

bool work_record(const char *path, const assignment *p, const bool *on_record,
                 failure *why)
{
    edit e;
    size_t count;
    bool ok = edit_open(&e, path, why);
    for (size_t i = 0; ok && i < p->count; i++) {
        char *typed = work_typed(&e.work, p, i);
        if (on_record[i] && work_section(&e.work, p->lab->id, &count))
            ok = record(&e, p, i, typed, why);
        free(typed);
    }
    return edit_close(&e, ok, why);
}

bool work_note_hints(const char *path, const assignment *p, size_t i,
                     size_t count, failure *why)
{
    char *key = text_format("%s hints", p->questions[i].question->name),
         *value = text_format("%zu", count);
    edit e;
    bool ok = edit_open(&e, path, why) && begin(&e, p, why) &&
              (tries_hints_taken(&e.work, p, i) >= count ||
               set(&e, p->lab->id, key, value, why));
    free(key);
    free(value);
    return edit_close(&e, ok, why);
}

bool work_reset(const char *path, const char *lab, failure *why)
{
    edit e;
    return edit_close(&e, edit_open(&e, path, why) && set_aside(&e, lab, why),
                      why);
}
