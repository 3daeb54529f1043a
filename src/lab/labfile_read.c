/* The keys and sections of a lab.txt. */
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "lab/labfile.h"
#include "support/memory.h"
#include "support/names.h"
#include "support/words.h"
#include "tutor/tolerance.h"
#include "units/quantity.h"

typedef struct slot {
    const char *key;
    const char **value;
} slot;

typedef struct parser {
    lab *lab;
    const keyfile_entry *entry;
    lab_section *section; /* the one being read, if any */
    question *question;
    const char *version;
    /* Values of this section that are more than text. */
    struct typed {
        const char *tolerance, *predict, *shuffle, *points, *attempts,
            *choice_attempts;
    } typed;
    failure *why;
} parser;

#define REFUSE(p, ...)                                                         \
    keyfile_error(&(p)->lab->file, (p)->entry->line, (p)->why, __VA_ARGS__)

/* Stores the entry in the slot, or among the conditions, that has its key. Case
 * matters only where it tells two keys apart, as in m and M. */
static bool store(const parser *p, const slot *slots, size_t count,
                  const char **conditions)
{
    const char *key = p->entry->key;
    suggestion guess = {.typed = key};
    slot found = {0};
    for (size_t i = 0; i < count + (conditions ? CONDITION_COUNT : 0); i++) {
        slot s = i < count ? slots[i]
                           : (slot){lab_conditions[i - count].name,
                                    &conditions[i - count]};
        suggestion_offer(&guess, s.key);
        if (found.key ? strcmp(s.key, key) == 0 : names_match(s.key, key))
            found = s;
    }
    if (!found.key && guess.best)
        return REFUSE(p, "unknown key `%s`; did you mean `%s`?", key,
                      guess.best);
    if (!found.key)
        return REFUSE(p, "unknown key `%s`%s", key,
                      p->question ? ""
                                  : "; a variable of your own is written `let "
                                    "NAME = VALUE`");
    if (!found.value)
        return REFUSE(p, "there is no room for another `%s` here", found.key);
    if (*found.value)
        return REFUSE(p, "`%s` is given twice", found.key);
    *found.value = p->entry->value;
    return *p->entry->value || REFUSE(p, "`%s` has no value", found.key);
}

/* Each of these three does nothing unless `typed` has just been stored. */
static bool read_switch(const parser *p, const char *typed, const char *on,
                        bool *value)
{
    if (typed != p->entry->value)
        return true;
    *value = names_match(typed, on);
    return names_match(typed, "yes") || names_match(typed, "no") ||
           REFUSE(p, "`%s` is yes or no", p->entry->key);
}

static bool read_attempts(const parser *p, const char *typed, int *attempts)
{
    char *end;
    if (!typed || typed != p->entry->value)
        return true;
    long count = strtol(typed, &end, 10);
    bool counts = !*end && count >= 1 && count <= 20;
    *attempts = counts ? (int)count : ATTEMPTS_ANY;
    return counts || names_match(typed, "any") ||
           REFUSE(p, "`%s` is a whole number from 1 to 20, or any",
                  p->entry->key);
}

static bool read_amount(const parser *p, const char *typed, dimension d,
                        double *value)
{
    return typed != p->entry->value ||
           quantity_read(p->entry->key, typed, d, value, p->why) ||
           REFUSE(p, "%s", p->why->message);
}

static bool read_top_key(parser *p)
{
    lab *l = p->lab;
    const slot slots[] = {{"eoslab-lab", &p->version},
                          {"title", &l->title},
                          {"course-title", &l->course_title},
                          {"minutes", &l->minutes},
                          {"aims", &l->aims},
                          {"given", &l->given},
                          {"closing", &l->closing},
                          {"units", &l->units},
                          {"attempts", &p->typed.attempts},
                          {"choice-attempts", &p->typed.choice_attempts},
                          {"fluids", &l->fluids},
                          {"exercise", &l->exercise},
                          {"solution", &l->solution}};
    if (!store(p, slots, COUNT_OF(slots), NULL))
        return false;
    if (!p->version)
        return REFUSE(p, "a lab starts with the line `eoslab-lab = 1`");
    if (strcmp(p->version, "1") != 0)
        return REFUSE(p, "this lab is in format %s; it needs a newer eoslab",
                      p->version);
    if (l->units == p->entry->value && !units_borrow(l->units, p->why))
        return REFUSE(p, "%s", p->why->message + strspn(p->why->message, "-"));
    return read_attempts(p, p->typed.attempts, &l->attempts) &&
           read_attempts(p, p->typed.choice_attempts, &l->choice_attempts);
}

static bool read_question_key(parser *p)
{
    question *q = p->question;
    struct typed *t = &p->typed;
    const slot slots[] = {
        {"ask", &q->ask},
        {"explain", &q->explain},
        {"quantity", &q->quantity},
        {"formula", &q->formula},
        {"answer", &q->answer},
        {"derive", &q->derive},
        {"symbols", &q->symbols},
        {"result", &q->result},
        {"unit", &q->unit},
        {"state", &q->state},
        {"catches", &q->catches},
        {"call", &q->call},
        {"correct", &q->correct},
        {"book", &q->book},
        {"shows", &q->shows},
        {"tolerance", &t->tolerance},
        {"predict", &t->predict},
        {"shuffle", &t->shuffle},
        {"points", &t->points},
        {"attempts", &t->attempts},
        {"choice",
         q->choice_count < MOST_CHOICES ? &q->choice[q->choice_count] : NULL},
        {"why", q->choice_count ? &q->why[q->choice_count - 1] : NULL},
        {"hint", q->hint_count < MOST_HINTS ? &q->hint[q->hint_count] : NULL}};
    if (!store(p, slots, COUNT_OF(slots), q->conditions))
        return false;
    q->choice_count += names_match(p->entry->key, "choice");
    q->hint_count += names_match(p->entry->key, "hint");
    return read_switch(p, t->predict, "yes", &q->is_prediction) &&
           read_switch(p, t->shuffle, "no", &q->keeps_order) &&
           read_attempts(p, t->attempts, &q->attempts) &&
           read_amount(p, t->tolerance, PERCENTAGE, &q->tolerance) &&
           read_amount(p, t->points, PURE_NUMBER, &q->points) &&
           ((q->tolerance > 0 && q->tolerance <= 0.5) ||
            REFUSE(p, "a tolerance is above 0 and at most 50 %%")) &&
           ((q->points >= 0 && q->points <= 1000) ||
            REFUSE(p, "`points` is from 0 to 1000"));
}

/* The name in "let x" or "state x"; NULL for "let_x". */
static const char *after_word(const char *string, const char *word)
{
    const char *rest = word_skip(string, word, " \t");
    return rest && (!*rest || rest > string + strlen(word)) ? rest : NULL;
}

static bool check_own_name(const parser *p, const char *name)
{
    return lab_name_is_valid(name) ||
           REFUSE(p,
                  "`%.40s` will not do as a name: start with a letter, and use "
                  "at most %d letters, digits and single _",
                  name, LONGEST_OWN_NAME);
}

static bool read_variable(parser *p, const char *name)
{
    lab *l = p->lab;
    const lab_variable *other = lab_variable_named(l, p->section, name);
    if (!p->version || p->question || (p->section && p->section->name))
        return REFUSE(p, "`let` belongs at the top of the file, after "
                         "`eoslab-lab = 1`, or in a [variant] or [course]");
    if (!check_own_name(p, name))
        return false;
    if (other && other->section == p->section)
        return REFUSE(p, "`%s` is given twice", name);
    if (l->variable_count == MOST_VARIABLES)
        return REFUSE(p, "a lab may have at most %d `let` lines",
                      MOST_VARIABLES);
    l->variables[l->variable_count++] =
        (lab_variable){name, p->entry->value, p->section, p->entry->line};
    return *p->entry->value || REFUSE(p, "`%s` has no value", name);
}

static bool open_question(parser *p, const char *name)
{
    static const char allowed[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-";
    lab *l = p->lab;
    if (!*name || name[strspn(name, allowed)] || strlen(name) > 30 ||
        strcmp(name, "variant") == 0)
        return REFUSE(p, "a question needs a short name of letters, digits, _ "
                         "and -, as in [question alpha]");
    if (lab_question_named(l, name))
        return REFUSE(p, "there is already a question `%s`", name);
    if (l->question_count == MOST_QUESTIONS)
        return REFUSE(p, "a lab may have at most %d questions", MOST_QUESTIONS);
    p->question = &l->questions[l->question_count++];
    *p->question = (question){.name = name,
                              .line = p->entry->line,
                              .tolerance = USUAL_TOLERANCE,
                              .points = 1};
    return true;
}

static bool open_state(parser *p, const char *name)
{
    lab *l = p->lab;
    if (!check_own_name(p, name))
        return false;
    if (lab_state_named(l, name) || strcmp(name, "given") == 0)
        return REFUSE(p, "there is already a state `%s`", name);
    if (l->state_count == MOST_STATES)
        return REFUSE(p, "a lab may have at most %d states", MOST_STATES);
    p->section = &l->states[l->state_count++];
    *p->section = (lab_section){.name = name, .line = p->entry->line};
    return true;
}

static bool open_section(parser *p)
{
    const char *name = p->entry->value;
    p->question = NULL;
    p->section = NULL;
    p->typed = (struct typed){0};
    if (strncasecmp(name, "question", 8) == 0)
        return open_question(p, name + 8 + strspn(name + 8, " \t"));
    if (after_word(name, "state"))
        return open_state(p, after_word(name, "state"));
    if (!names_match(name, "variant") && !names_match(name, "course"))
        return REFUSE(p, "a section is [variant], [course], [state NAME] or "
                         "[question NAME]");
    if (p->lab->variant_count == MOST_VARIANT_SECTIONS)
        return REFUSE(p, "a lab may have at most %d [variant] sections",
                      MOST_VARIANT_SECTIONS);
    p->section = &p->lab->variants[p->lab->variant_count++];
    *p->section = (lab_section){.for_course = names_match(name, "course"),
                                .line = p->entry->line};
    return true;
}

lab *lab_read(lines *in, const char *folder, failure *why)
{
    lab *l = memory_zeroed(1, sizeof *l);
    parser p = {.lab = l, .why = why};
    const char *slash = strrchr(folder, '/');
    l->folder = memory_copy_string(folder);
    l->id = memory_copy_string(slash ? slash + 1 : folder);
    bool ok = keyfile_read(&l->file, in, true, why);
    for (size_t i = 0; ok && i < l->file.count; i++) {
        p.entry = &l->file.entries[i];
        if (!p.entry->key)
            ok = open_section(&p);
        else if (after_word(p.entry->key, "let"))
            ok = read_variable(&p, after_word(p.entry->key, "let"));
        else if (p.section)
            ok = store(&p, &(slot){"require", &p.section->require},
                       !p.section->name, p.section->values);
        else
            ok = p.question ? read_question_key(&p) : read_top_key(&p);
    }
    if (ok && lab_check(l, why))
        return l;
    lab_free(l);
    return NULL;
}
