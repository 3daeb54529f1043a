/* Which of a work file's lines answer which of a lab's questions. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "support/memory.h"
#include "support/names.h"
#include "support/words.h"
#include "work/internal.h"
#include "work/tries.h"

/* Beyond so many entries in a section, only the kit's own keys are known. */
enum { MOST_GUESSED = 400, MOST_WORDS_DROPPED = 30, NONE = -1 };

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

/* Case matters only where it tells two questions apart, as with a and A. */
static int named(const assignment *p, const char *label, size_t length)
{
    char *cut = text_format("%.*s", (int)length, label),
         *plain = name_spelt_plainly(cut);
    int found[2] = {NONE, NONE}, count[2] = {0};
    for (size_t i = 0; i < p->count; i++) {
        char *name = name_spelt_plainly(p->questions[i].question->name);
        if (strcasecmp(name, plain) == 0) {
            bool same_case = strcmp(name, plain) == 0;
            found[same_case] = (int)i;
            count[same_case]++;
        }
        free(name);
    }
    free(plain);
    free(cut);
    return count[1] == 1              ? found[1]
           : count[0] + count[1] == 1 ? found[0]
                                      : NONE;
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

static bool is_readable(const assignment_question *q, const char *s)
{
    const char *space = strchr(s, ' ');
    if (!q->task.line && !q->question->choice_count) /* a word or two */
        return !space || !strchr(space + 1, ' ');
    return question_can_read(q, s);
}

static bool is_bare(const assignment_question *q, const char *s)
{
    answer c;
    return answer_read(&c, q->task.line, s, &(failure){0}) && c.value.bare;
}

static bool begins_with_one_of(const char *s, const char *words)
{
    return word_part_in_list_any_case(s, strcspn(s, " ,.:)"), words, " ");
}

/* Whether what follows a value is a remark: no unit, and no second value. */
static bool is_remark(const char *rest, bool after_unit)
{
    const char *word = rest + strspn(rest, " ,;(<-");
    word += strncmp(word, "–", 3) == 0 || strncmp(word, "—", 3) == 0 ||
                    strncmp(word, "←", 3) == 0
                ? 3
                : 0;
    bool set_off = word > rest + 1 || *rest != ' ';
    word += strspn(word, " ");
    size_t length = strcspn(word, " ,.:)");
    char first[32];
    snprintf(first, sizeof first, "%.*s", (int)length, word);
    for (size_t i = 0; i < length; i++)
        if (!isalpha((unsigned char)word[i]) && word[i] != '\'')
            return false;
    for (dimension d = 0; d < DIMENSION_COUNT; d++)
        if (unit_named(d, first))
            return false;
    return length &&
           !begins_with_one_of(word, "or x e times plus minus per over in") &&
           (set_off || after_unit || word[length] == ' ');
}

static bool is_right(const assignment_question *q, const char *s)
{
    answer c;
    return question_read_answer(q, s, &c) &&
           answer_fits(q->task.walk->sheet, &c, task_value(&q->task),
                       q->task.tolerance);
}

/* "0.809 (380/469.7)" may be a product, or a value and its working. It is taken
 * for the second where only that is right. */
static const char *cut_working(const assignment_question *q,
                               const keyfile_entry *e, const char *value)
{
    const char *open = strstr(value, " (");
    if (!open || !isdigit((unsigned char)open[2]) ||
        value[strlen(value) - 1] != ')' || is_right(q, value))
        return NULL;
    e->meant[open - value] = '\0';
    if (is_right(q, e->meant))
        return open + 1;
    e->meant[open - value] = ' ';
    return NULL;
}

/* Cuts a remark off e->meant if only that makes it readable, and returns it. */
static const char *cut_remark(const assignment_question *q,
                              const keyfile_entry *e, const char *value)
{
    int tries = 0;
    for (size_t at = strlen(value); at-- > 1 && tries < MOST_WORDS_DROPPED;) {
        if (!strchr(" ,;", value[at]) || strchr(" ,;", value[at - 1]))
            continue;
        tries++;
        e->meant[at] = '\0';
        bool readable = is_readable(q, e->meant);
        if (readable &&
            is_remark(value + at, q->task.line->dimension == PURE_NUMBER ||
                                      !is_bare(q, e->meant)))
            return value + at + strspn(value + at, " ,;");
        e->meant[at] = value[at];
        if (readable &&
            isalnum((unsigned char)value[at + strspn(value + at, " ,;")]))
            break;
    }
    return NULL;
}

/* Saving as ASCII turns the powers in a unit into question marks, as in
 * cm?/mol. Only one power can give the right dimensions. */
static void restore_powers(const assignment_question *q, char *meant,
                           const char *value)
{
    for (const char *power = "23?"; strchr(value, '?') && *power; power++) {
        for (size_t at = 1; value[at]; at++)
            if (value[at] == '?' && isalpha((unsigned char)value[at - 1]))
                meant[at] = *power;
        if (is_readable(q, meant))
            return;
    }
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

/* Puts the entry's answer to question i in e->meant, and returns what had to be
 * passed over, or NULL. */
static const char *interpret(const keyfile_entry *e, const assignment *p,
                             size_t i)
{
    const assignment_question *q = &p->questions[i];
    const char *value = e->value, *rest = after_name(e->key), *dropped = NULL;
    if (!*e->key && labelled(p, e, &value) != (int)i)
        value = e->value;
    if (q->task.line &&
        begins_with_one_of(value, "about approx approximately roughly around"))
        value += strcspn(value, " ") + (strchr(value, ' ') != NULL);
    memcpy(e->meant, value, strlen(value) + 1);
    if (!q->task.line || !*value)
        return NULL;
    dropped = cut_working(q, e, value);
    if (!dropped)
        restore_powers(q, e->meant, value);
    if (!dropped && strchr(value, ' ') && !is_readable(q, e->meant))
        dropped = cut_remark(q, e, value);
    if (is_unit_of(q, rest) && is_bare(q, e->meant)) {
        char *end = e->meant + strlen(e->meant);
        *end = ' ';
        memcpy(end + 1, rest, strlen(rest) + 1);
    } else if (!dropped && !is_unit_of(q, rest) && strcmp(rest, "(T)") != 0 &&
               (strstr(e->key, " (") || strchr(e->key, '[') ||
                strstr(e->key, " in "))) {
        dropped = rest;
    }
    return dropped;
}

const char *work_passed_over(const keyfile_entry *e, const assignment *p,
                             size_t i)
{
    return interpret(e, p, i);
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
    return !*key || begins_with_one_of(key, "answer ans result") ||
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
    char *kept = memory_copy_string(e->meant); /* it may answer another */
    interpret(e, p, i);
    bool readable = *e->meant && is_readable(&p->questions[i], e->meant);
    memcpy(e->meant, kept, strlen(kept) + 1);
    free(kept);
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
    for (size_t k = 0; known && k < w->count; k++)
        if (!w->entries[k].key &&
            strncmp(w->entries[k].value, "earlier lab ", 12) == 0 &&
            strcmp(w->entries[k].value + 12, p->lab->id) == 0)
            return false;
    return known >= 2 && 2 * known > p->count;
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

const char *work_typed(const work *w, const assignment *p, size_t i)
{
    const keyfile_entry *e = work_entry(w, p, i);
    if (!e)
        return "";
    interpret(e, p, i);
    return e->meant;
}
