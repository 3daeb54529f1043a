/* A lab, as read from its lab.txt. doc/manual/labs.md gives the format. */
#ifndef LAB_LABFILE_H
#define LAB_LABFILE_H

#include "lab/conditions.h"
#include "support/keyfile.h"

enum {
    MOST_CHOICES = 8,
    MOST_HINTS = 6,
    MOST_QUESTIONS = 60,
    MOST_VARIANT_SECTIONS = 60,
    MOST_STATES = 12,
    MOST_VARIABLES = 200,
    LONGEST_OWN_NAME = 16
};

/* What `attempts` may be besides a number. */
enum { ATTEMPTS_UNSAID = 0, ATTEMPTS_ANY = -1 };

/* Every string belongs to the lab's file, and may be NULL. */
typedef struct question {
    const char *name, *ask, *explain;
    const char *quantity, *formula, *answer; /* one, unless there are choices */
    const char *derive, *symbols, *result;   /* or else all of these */
    const char *unit, *catches, *call;
    const char *choice[MOST_CHOICES], *why[MOST_CHOICES], *correct;
    const char *hint[MOST_HINTS], *book, *shows;
    const char *state;
    condition_values conditions;
    size_t choice_count, hint_count, line;
    bool is_prediction, keeps_order;
    int attempts;
    double tolerance, points;
} question;

/* [variant] or [course], whose values are lists; or [state NAME]. */
typedef struct lab_section {
    const char *name;
    condition_values values;
    const char *require; /* what must hold of a variant, or it is drawn again */
    bool for_course;
    size_t line;
} lab_section;

/* let NAME = VALUE. */
typedef struct lab_variable {
    const char *name, *value;
    const lab_section *section; /* NULL at the top of the file */
    size_t line;
} lab_variable;

typedef struct lab {
    keyfile file;
    char *id, *folder; /* the id is the folder's name */
    const char *title, *course_title, *minutes, *aims, *given, *closing, *units;
    const char *fluids, *exercise, *solution; /* files in the folder */
    int attempts, choice_attempts;
    lab_section variants[MOST_VARIANT_SECTIONS], states[MOST_STATES];
    lab_variable variables[MOST_VARIABLES];
    question questions[MOST_QUESTIONS];
    size_t variant_count, state_count, variable_count, question_count;
} lab;

/* Both return NULL on failure. lab_read closes the reader. */
lab *lab_open(const char *folder, failure *why);
lab *lab_read(lines *in, const char *folder, failure *why);
void lab_free(lab *l);

/* The faults that only the whole file can show. */
bool lab_check(const lab *l, failure *why);
/* Whether it can stand in a formula. */
bool lab_name_is_valid(const char *name);

/* The variable of that name which holds in the section, or NULL. */
const lab_variable *lab_variable_named(const lab *l, const lab_section *section,
                                       const char *name);
const question *lab_question_named(const lab *l, const char *name);
const lab_section *lab_state_named(const lab *l, const char *name);

/* The path of a file in the lab's folder, for the caller to free. */
char *lab_path(const lab *l, const char *name);

#endif
