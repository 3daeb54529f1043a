/* Which of a work file's lines answer which of a lab's questions. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "support/memory.h"
#include "support/names.h"
#include "support/words.h"
#include "tutor/answer_text.h"
#include "work/internal.h"
#include "work/tries.h"

/* Beyond so many entries in a section, only the kit's own keys are known. */
enum { MOST_GUESSED = 400, NONE = NO_QUESTION };

/* How surely a line answers a question. The surest is marked. */
typedef enum link {
    UNLINKED,
    LEFT_BLANK,
    BY_PLACE,
    BY_LIKE_NAME,
    BY_NAME
} link;

static int exactly_named(const assignment *p, const char *key, size_t length)
{
    for (size_t i = 0; i < p->count; i++) {
        const char *name = p->questions[i].question->name;
        if (strncmp(name, key, length) == 0 && !name[length])
            return (int)i;
    }
    return NONE;
}

static int named(const assignment *p, const char *label, size_t length)
{
    char *name = text_format("%.*s", (int)length, label);
    int found = assignment_question_named(p, name);
    free(name);
    return found;
}

bool work_is_record(const keyfile_entry *e, const assignment *p)
{
    static const char *const words[] = {" tried", " hints", " marked"};
    size_t length = strcspn(e->key, " ");
    for (size_t k = 0; k < COUNT_OF(words); k++)
        if (strcmp(e->key + length, words[k]) == 0)
            return exactly_named(p, e->key, length) != NONE;
    return strcmp(e->key, "variant") == 0 || strcmp(e->key, "course") == 0;
}

/* What follows the name in "b (cm3/mol)", "b/(L/mol)" or "b in L/mol". */
static const char *after_name(const char *key)
{
    const char *rest = key + strcspn(key, " ([/,");
    rest += strspn(rest, " /,");
    return strncmp(rest, "in ", 3) == 0 ? rest + 3 : rest;
}

static bool is_unit_of(const assignment_question *q, const char *s)
{
    return q->task.line && *s && unit_named(q->task.line->dimension, s);
}

/* As "b (litres)" does, and "a (T)" does not. */
static bool seems_to_give_unit(const char *key)
{
    return strcmp(after_name(key), "(T)") != 0 &&
           (strstr(key, " (") || strchr(key, '[') || strstr(key, " in "));
}

/* Reads "2.", "Q2" or "question 2)", and moves past it. Without `keyed`, a bare
 * 2 is a value. */
static int numbered(const assignment *p, const char **label, bool keyed)
{
    const char *s = *label;
    char *end;
    s += strncasecmp(s, "question", 8) == 0
             ? 8
             : *s == 'Q' || *s == 'q' || *s == '(';
    s += strspn(s, " ");
    if (!isdigit((unsigned char)*s))
        return NONE;
    size_t number = strtoul(s, &end, 10), marks = strspn(end, ".)");
    if (number < 1 || number > p->count ||
        (end[marks] ? end[marks] != ' ' : !keyed) ||
        (end[marks] && !marks && s == *label))
        return NONE;
    *label = end + marks + strspn(end + marks, " ");
    return (int)number - 1;
}

/* The question that the line names, by name or number. Sets where its answer
 * starts: in a line with no key, that is after the name. */
static int labelled(const assignment *p, const keyfile_entry *e,
                    const char **answer)
{
    const char *label = *e->key ? e->key : e->value;
    int by_number = numbered(p, &label, *e->key), by_name;
    *answer = e->value;
    if (*e->key) {
        const char *rest = after_name(label);
        by_name = named(p, label, strlen(label));
        int by_start =
            by_name == NONE ? named(p, label, strcspn(label, " ([/,")) : NONE;
        if (by_start != NONE && (*rest == '(' || *rest == '[' ||
                                 is_unit_of(&p->questions[by_start], rest)))
            by_name = by_start;
    } else {
        size_t length = strcspn(label, " \t");
        by_name = label[length] ? named(p, label, length) : NONE;
        *answer = by_name == NONE
                      ? label
                      : label + length + strspn(label + length, " \t");
        if (by_name != NONE &&
            (strncmp(*answer, "is ", 3) == 0 || strncmp(*answer, "- ", 2) == 0))
            *answer += strcspn(*answer, " ") + 1;
    }
    return by_name == NONE                             ? by_number
           : by_number == NONE || by_number == by_name ? by_name
                                                       : NONE;
}

/* The entry's answer to question i, for the caller to free. Sets `dropped` to
 * what had to be passed over, or to NULL. */
static char *interpret(const keyfile_entry *e, const assignment *p, size_t i,
                       const char **dropped)
{
    const assignment_question *q = &p->questions[i];
    const char *value = e->value, *rest = after_name(e->key);
    *dropped = NULL;
    if (!*e->key && labelled(p, e, &value) != (int)i)
        value = e->value;
    if (!q->task.line)
        return memory_copy_string(value);
    char *tidy = answer_text_tidy(&q->task, value, dropped);
    if (is_unit_of(q, rest) && answer_text_is_bare(&q->task, tidy)) {
        char *with_unit = text_format("%s %s", tidy, rest);
        free(tidy);
        return with_unit;
    }
    if (*tidy && !*dropped && !is_unit_of(q, rest) &&
        seems_to_give_unit(e->key))
        *dropped = rest;
    return tidy;
}

const char *work_passed_over(const keyfile_entry *e, const assignment *p,
                             size_t i)
{
    const char *dropped;
    free(interpret(e, p, i, &dropped));
    return dropped;
}

/* The question under which the entry stands. */
static int placed(const work *w, const assignment *p, const keyfile_entry *e,
                  const keyfile_entry *first)
{
    const char *unused;
    size_t top = e > first ? e[-1].last_line : 0;
    for (size_t line = e->line; line-- > 0 && e->line - line < 40;) {
        size_t number = work_question_number(w->lines[line]);
        if (number)
            return number <= p->count ? (int)number - 1 : NONE;
        if (line == top && e > first && !*e[-1].value)
            return labelled(p, e - 1, &unused);
        if (w->lines[line][0] == '[')
            break;
    }
    return NONE;
}

/* A key that is no name of anything: "Answer", or working such as 380/469.7. */
static bool names_nothing(const char *key)
{
    return !*key ||
           word_part_in_list_any_case(key, strcspn(key, " ,.:)"),
                                      "answer ans result", " ") ||
           (strpbrk(key, "0123456789") && strpbrk(key, "+*/^×"));
}

static link link_of(const work *w, const assignment *p, size_t i,
                    const keyfile_entry *e, const keyfile_entry *first,
                    bool has_own_line)
{
    const char *answer;
    int exact = exactly_named(p, e->key, strlen(e->key));
    if (exact != NONE)
        return exact != (int)i ? UNLINKED : *e->value ? BY_NAME : LEFT_BLANK;
    if (e - first >= MOST_GUESSED || work_is_record(e, p))
        return UNLINKED;
    int label = labelled(p, e, &answer);
    if (label == (int)i && *e->key)
        return *e->value ? BY_LIKE_NAME : LEFT_BLANK;
    bool in_place = (label == NONE || !*e->key) &&
                    (names_nothing(e->key) || !has_own_line) &&
                    placed(w, p, e, first) == (int)i;
    if (label != (int)i && !in_place)
        return UNLINKED;
    const assignment_question *q = &p->questions[i];
    const char *dropped;
    char *meant = interpret(e, p, i, &dropped);
    bool readable = *meant && q->kind->looks_like_answer(q, meant);
    free(meant);
    return readable ? BY_PLACE : UNLINKED;
}

/* Answers whose heading was deleted stand with the student's name. */
static bool lost_heading(const work *w, const assignment *p,
                         const keyfile_entry *top, size_t count)
{
    size_t known = 0;
    for (size_t k = 0; k < count && count < MOST_GUESSED; k++)
        known += *top[k].value &&
                 exactly_named(p, top[k].key, strlen(top[k].key)) != NONE;
    return known >= 2 && 2 * known > p->count && !work_was_reset(w, p->lab->id);
}

const keyfile_entry *work_entries_for(const work *w, const assignment *p,
                                      size_t *count)
{
    const keyfile_entry *entries = work_section(w, p->lab->id, count);
    if (entries)
        return entries;
    entries = work_section(w, NULL, count);
    if (lost_heading(w, p, entries, *count))
        return entries;
    *count = 0;
    return NULL;
}

const keyfile_entry *work_entry(const work *w, const assignment *p, size_t i)
{
    size_t count;
    const keyfile_entry *first = work_entries_for(w, p, &count), *best = NULL;
    link surest = LEFT_BLANK;
    for (size_t k = 0; k < count; k++)
        if (strcmp(first[k].key, p->questions[i].question->name) == 0 &&
            (!best || *first[k].value))
            best = &first[k];
    if (best && *best->value)
        return best;
    bool has_own_line = best != NULL;
    for (size_t k = 0; k < count; k++) {
        link l = link_of(w, p, i, &first[k], first, has_own_line);
        if (l >= surest) {
            surest = l;
            best = &first[k];
        }
    }
    return best;
}

char *work_typed(const work *w, const assignment *p, size_t i)
{
    const keyfile_entry *e = work_entry(w, p, i);
    const char *dropped;
    return e ? interpret(e, p, i, &dropped) : memory_copy_string("");
}
