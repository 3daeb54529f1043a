/* What a work file holds that was not marked, and might have been meant to be.
 */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "support/display.h"
#include "support/names.h"
#include "work/internal.h"

enum { MOST_LISTED = 12, MOST_QUOTED = 50 };

typedef struct list {
    const work *work;
    const assignment *assignment;
    const keyfile_entry *answers[MOST_QUESTIONS];
    size_t count;
    text *out;
} list;

/* "line 43, `Sorry!`, was not read", with `more` after it. */
static void add_line(list *l, size_t line, const char *verdict,
                     const char *more)
{
    const char *s = l->work->lines[line] + strspn(l->work->lines[line], " \t");
    int shown = (int)display_fit(s, MOST_QUOTED);
    if (l->count++ < MOST_LISTED)
        text_addf(l->out, "line %zu, `%.*s%s`, %s%.80s\n", line + 1, shown, s,
                  s[shown] ? "…" : "", verdict, more);
}

static bool is_heading_key(const char *key)
{
    return strcmp(key, "eoslab-work") == 0 || strcmp(key, "id") == 0 ||
           strcmp(key, "name") == 0 || strcmp(key, "course") == 0;
}

/* A key of the kit's that is there twice, with different values. */
static void check_repeat(list *l, const keyfile_entry *e, const char *lab)
{
    if (*e->value && strcmp(e->value, work_value(l->work, lab, e->key)) != 0)
        add_line(l, e->line, "was not read: an earlier line gives another ",
                 e->key);
}

static void check_entry(list *l, const keyfile_entry *e, const char *lab)
{
    const assignment *p = l->assignment;
    const keyfile_entry *marked = NULL;
    for (size_t i = 0; i < p->count; i++) {
        const char *name = p->questions[i].question->name;
        const char *dropped =
            l->answers[i] == e ? work_passed_over(e, p, i) : NULL;
        if (dropped)
            add_line(l, e->line, "was marked without its words ", dropped);
        if (l->answers[i] == e)
            return;
        if (strcmp(e->key, name) == 0 || (!marked && names_match(e->key, name)))
            marked = l->answers[i];
    }
    if ((!*e->value && !strpbrk(e->key, "0123456789 ")) ||
        (marked && strcmp(marked->value, e->value) == 0))
        return;
    if (marked && *e->value) {
        char *which = text_format("%zu, which was marked", marked->line + 1);
        add_line(l, e->line,
                 "was not read: the answer appears twice, here and on line ",
                 which);
        free(which);
    } else if (is_heading_key(e->key)) {
        check_repeat(l, e, work_find(l->work, NULL, e->key, 0) ? NULL : lab);
    } else if (strcmp(e->key, "variant") == 0) {
        check_repeat(l, e, lab);
    } else if (!work_is_record(e, p)) {
        add_line(l, e->line, "was not read",
                 *e->key && lab ? ": this lab has no such question" : "");
    }
}

/* Whether a comment has a number, or "name =", that the question has not. */
static bool adds_an_answer(const char *comment, const char *question,
                           const char *name)
{
    char word[40];
    for (const char *s = comment + 1; *s; s++) {
        if (!strchr(" #=?:]", s[-1]))
            continue;
        size_t length = strlen(name);
        bool assigns = strncmp(s, name, length) == 0 &&
                       s[length + strspn(s + length, " ")] == '=' &&
                       s[length + strspn(s + length, " =")];
        snprintf(word, sizeof word, "%.*s",
                 (int)(assigns ? length + 2 : strspn(s, "0123456789.")), s);
        if ((assigns || isdigit((unsigned char)*s)) && !strstr(question, word))
            return true;
    }
    return false;
}

/* An unanswered question may have had its answer typed into a comment. Returns
 * the highest number that a question has there. */
static size_t check_comments(list *l, size_t from)
{
    const work *w = l->work;
    size_t number = 0;
    text question = {0};
    for (size_t line = from; line < w->line_count && w->lines[line][0] != '[';
         line++) {
        size_t next = work_question_number(w->lines[line]);
        if (next > number && next <= l->assignment->count) {
            number = next;
            text_clear(&question);
            assignment_add_question(l->assignment, number - 1, &question);
        }
        const keyfile_entry *answer = number ? l->answers[number - 1] : NULL;
        if (number && (!answer || !*answer->value) &&
            w->lines[line][0] == '#' &&
            adds_an_answer(w->lines[line], question.bytes,
                           l->assignment->questions[number - 1].question->name))
            add_line(l, line,
                     "is a comment, so any answer in it was not marked", "");
    }
    text_free(&question);
    return number;
}

static void check_headings(list *l)
{
    const char *id = l->assignment->lab->id;
    size_t number = strspn(id, "0123456789");
    for (size_t k = 0; k < l->work->count; k++) {
        const keyfile_entry *e = &l->work->entries[k];
        if (!work_opens_lab(e, NULL))
            continue;
        suggestion guess = {.typed = e->value + 4};
        suggestion_offer(&guess, id);
        bool alike = guess.best && (!number || strtoul(guess.typed, NULL, 10) ==
                                                   strtoul(id, NULL, 10));
        size_t count;
        bool is_read = work_section(l->work, id, &count) == e + 1;
        if (!is_read &&
            (work_opens_lab(e, id) || (alike && (number || !count))))
            add_line(l, e->line,
                     "and what follows it were not read; did you mean lab ",
                     id);
    }
}

/* An answer added at the foot of the file lands in whichever lab is last. */
static void check_foot(list *l)
{
    const work *w = l->work;
    for (size_t k = w->count;
         k-- > 1 && w->entries[k].key && w->entries[k - 1].key;) {
        const keyfile_entry *e = &w->entries[k];
        for (size_t line = e[-1].last_line + 1; line < e->line; line++)
            if (work_question_number(w->lines[line]))
                return;
        for (size_t i = 0; i < l->assignment->count; i++)
            if (*e->value && l->answers[i] && !*l->answers[i]->value &&
                strcmp(l->answers[i]->key, e->key) == 0)
                add_line(l, e->line, "was not read: it is not under lab ",
                         l->assignment->lab->id);
    }
}

void work_add_unread(const work *w, const assignment *p, text *out)
{
    list l = {.work = w, .assignment = p, .out = out};
    size_t count, top_count;
    const keyfile_entry *first = work_entries_for(w, p, &count),
                        *top = work_section(w, NULL, &top_count);
    for (size_t i = 0; i < p->count; i++)
        l.answers[i] = work_entry(w, p, i);
    for (size_t k = 0; k < top_count; k++)
        check_entry(&l, &top[k], NULL);
    check_headings(&l);
    if (first && first != top) {
        for (size_t k = 0; k < count; k++)
            check_entry(&l, &first[k], p->lab->id);
        if (first + count < w->entries + w->count)
            check_foot(&l);
        size_t last = check_comments(&l, first[-1].line + 1);
        if (last && !l.answers[p->count - 1] &&
            !l.answers[last - 1 + (last < p->count)] &&
            (last < p->count || w->lines[w->line_count - 1][0] == '#'))
            text_addf(out,
                      "lab %s stops at question %zu of %zu: was the file cut "
                      "short?\n",
                      p->lab->id, last, p->count);
    }
    if (l.count > MOST_LISTED)
        text_addf(out, "%zu more lines were not read\n", l.count - MOST_LISTED);
}
