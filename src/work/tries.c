#include "work/tries.h"

#include <stdlib.h>
#include <string.h>

#include "support/memory.h"

static void add_try(tries *t, const assignment_question *q, const char *typed)
{
    bool is_new = t->count < MOST_TRIES_KEPT && question_can_read(q, typed);
    for (size_t k = 0; is_new && k < t->count; k++)
        is_new = !q->kind->same_answer(q, t->typed[k], typed);
    if (is_new)
        t->typed[t->count++] = memory_copy_string(typed);
}

typedef struct run {
    const keyfile_entry *first, *end;
} run;

/* Whether the key is the question's name and then the suffix. */
static bool has_key(const keyfile_entry *e, const char *name,
                    const char *suffix)
{
    size_t length = strlen(name);
    return strncmp(e->key, name, length) == 0 &&
           strcmp(e->key + length, suffix) == 0;
}

static const char *value_in(run r, const char *name, const char *suffix)
{
    for (const keyfile_entry *e = r.first; e < r.end; e++)
        if (has_key(e, name, suffix))
            return e->value;
    return "";
}

/* Steps through the sections that were set aside for this very variant, in the
 * order of the file. Start with {0}. */
static bool next_earlier(const work *w, const assignment *p, run *r)
{
    for (size_t k = r->end ? (size_t)(r->end - w->entries) : 0; k < w->count;
         k++) {
        if (!work_opens_earlier(&w->entries[k], p->lab->id))
            continue;
        r->first = r->end = &w->entries[k] + 1;
        while (r->end < w->entries + w->count && r->end->key)
            r->end++;
        if (strcmp(value_in(*r, "variant", ""), p->summary) == 0)
            return true;
    }
    return false;
}

static run present(const work *w, const assignment *p)
{
    size_t count;
    const keyfile_entry *first = work_section(w, p->lab->id, &count);
    return (run){first, first ? first + count : NULL};
}

static char *marked_in(run r, const char *name)
{
    const char *value = value_in(r, name, " marked");
    size_t length = strlen(value),
           quoted = length >= 2 && *value == '"' && value[length - 1] == '"';
    return text_format("%.*s", (int)(length - 2 * quoted), value + quoted);
}

char *tries_last_marked(const work *w, const assignment *p, size_t i)
{
    return marked_in(present(w, p), p->questions[i].question->name);
}

/* The file has the newest `tried` line first. */
static void add_earlier_tries(tries *t, const assignment_question *q, run r)
{
    const char *name = q->question->name;
    char *marked = marked_in(r, name);
    for (const keyfile_entry *e = r.end; e != r.first;)
        if (has_key(--e, name, " tried"))
            add_try(t, q, e->value);
    add_try(t, q, marked);
    free(marked);
}

tries tries_read(const work *w, const assignment *p, size_t i,
                 const char *latest)
{
    const assignment_question *q = &p->questions[i];
    tries t = {0};
    for (run r = {0}; next_earlier(w, p, &r);) {
        add_earlier_tries(&t, q, r);
        add_try(&t, q, value_in(r, q->question->name, ""));
    }
    add_earlier_tries(&t, q, present(w, p));
    char *typed = work_typed(w, p, i);
    add_try(&t, q, typed);
    free(typed);
    add_try(&t, q, latest);
    return t;
}

void tries_free(tries *t)
{
    while (t->count)
        free(t->typed[--t->count]);
}

static size_t hints_in(run r, const char *name)
{
    long count = strtol(value_in(r, name, " hints"), NULL, 10);
    return count < 0 ? 0 : count > 99 ? 99 : (size_t)count;
}

size_t tries_hints_taken(const work *w, const assignment *p, size_t i)
{
    const char *name = p->questions[i].question->name;
    size_t most = hints_in(present(w, p), name);
    for (run r = {0}; next_earlier(w, p, &r);)
        most = hints_in(r, name) > most ? hints_in(r, name) : most;
    return most;
}
