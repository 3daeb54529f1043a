/* Marks one value, and looks for the mistake behind a wrong one. */
#ifndef TUTOR_TUTOR_H
#define TUTOR_TUTOR_H

#include "tutor/arithmetic.h"
#include "tutor/tolerance.h"
#include "walk/walk.h"

/* How far to go with a wrong value. */
typedef enum tutor_depth {
    TRACE_IT, /* every slip, and which line to ask for next */
    NAME_IT,  /* only the well-known slips, and those in its own line */
    JUST_MARK
} tutor_depth;

/* One line of a walk's sheet, put as a question. */
typedef struct task {
    walk *walk;
    const sheet_line *line;
    double tolerance;   /* relative */
    composed_unit unit; /* of a bare answer; the usual one if its scale is 0 */
    tutor_depth depth;
    bool constants_given; /* so the student cannot have used another table's */
    bool before_saturation; /* the student has not met the matching of μ */
} task;

typedef struct cause {
    slip_key key;
    char phrase[200];
} cause;

enum { MOST_CAUSES = 6, MOST_SUSPECT_LINES = 64 };

typedef struct verdict {
    bool correct;
    bool follows; /* correct only given the student's earlier values */
    /* Rounding explains it; the same with only one figure; or it comes from an
     * earlier wrong value. Any of them may be short of correct. */
    bool is_close, has_too_few_figures, is_carried;
    int states_tried; /* 0 unless the answer was in symbols */
    bool is_variant;  /* correct by another book's formula */
    cause causes[MOST_CAUSES];
    size_t cause_count;
    /* "Your a is wrong.", if what follows is about an earlier value; or "". */
    char earlier[160];
    char mistake[1200]; /* "" unless a cause was found */
    char remark[900];   /* anything else worth saying */
    /* Where the slip may have been made, and the value that would best narrow
     * that down, or NULL. */
    const sheet_line *at[MOST_SUSPECT_LINES], *ask;
    size_t at_count;
    excerpt passed_over; /* typed words that were no part of the value; or "" */
    bool doubts_constants; /* another table's could explain the value */
} verdict;

double task_value(const task *t); /* the right one */

/* As sheet_require, but a name that could mean several lines, such as H, or dU
 * in joules, means the one that the typed value is most like. */
const sheet_line *tutor_which_line(sheet *s, const char *name,
                                   const char *typed, failure *why);

/* How far the typed value is from the line's, in ln: 0 if it is right, and
 * infinite if it is no value for that line, or the line is NULL. */
double tutor_distance(sheet *s, const sheet_line *line, const char *typed);

/* `own` may be NULL. */
void tutor_mark(const task *t, const quantity *value, const answer_set *own,
                verdict *v);
/* The same for an answer as typed, which is also put in `c`. False if it cannot
 * be read. */
bool tutor_mark_typed(const task *t, const char *typed, const answer_set *own,
                      answer *c, verdict *v, failure *why);
/* Just a number or a sum, and its unit. See also answer_text.h. */
bool answer_read(answer *c, const sheet_line *line, const char *typed,
                 failure *why);

#define SAME_ROOT_MATCHES "the same root, so that μ seems to match at once"

#define IT_FOLLOWS "It follows from your own earlier values."

/* "right", "close", "follows", "wrong" or "unmarked". */
const char *verdict_word(const verdict *v);

/* The verdict in a few sentences; the right value only if it was earned. */
void tutor_explain(const task *t, const verdict *v, text *out);
/* "Not right.", or what a value short of correct deserves in its place. */
const char *tutor_opening_of_wrong(const verdict *v);
/* Just what was found out about the wrong value. */
void tutor_add_findings(const verdict *v, text *out);
/* "What did you get for α?", if there is anything to ask. */
void tutor_add_question(const task *t, const verdict *v, text *out);

#endif
