/* The states of one variant of a lab, each with its worksheet, and what the
 * names in the lab's text and formulas mean in them. */
#ifndef LAB_STATES_H
#define LAB_STATES_H

#include "lab/variant.h"
#include "sheet/dimensions.h"
#include "walk/walk.h"

typedef struct setting {
    problem problem;
    walk walk;
} setting;

typedef struct spot {
    setting *setting;
    const sheet_line *line; /* NULL on failure */
} spot;

/* A given line whose value was worked out in another state. */
typedef struct handover {
    spot from, to;
} handover;

typedef struct scope {
    variant variant;
    const catalogue *fluids;
    notation notation;
    char *values[CONDITION_COUNT]; /* of the variant, with numbers filled in */
    setting *given, *states[MOST_STATES], *of_question[MOST_QUESTIONS];
    setting *all[1 + MOST_STATES + MOST_QUESTIONS];
    size_t count;
    handover *handovers;
    size_t handover_count;
    const sheet_line **told; /* the lines that scope_fill has printed */
    size_t told_count;
    int depth;   /* of definitions within definitions */
    bool placed; /* the failure already has its file and line */
} scope;

/* scope.c. Call scope_close whether or not it succeeds. */
bool scope_open(scope *c, const variant *v, const catalogue *fluids, notation n,
                failure *why);
void scope_close(scope *c);
setting *scope_state(scope *c, const char *name, failure *why);
setting *scope_setting_of(scope *c, const question *q, failure *why);
void scope_hand_over(scope *c, spot from, spot to);
/* Guards a definition against itself; leaving passes on whether it went well,
 * and gives a failure its line of the file. */
bool scope_enter(scope *c, failure *why);
bool scope_leave(scope *c, bool ok, size_t line, failure *why);

/* scope_names.c. A name such as P, after.mass or a variable's; or a formula. */
spot scope_find(scope *c, setting *s, const char *expression, failure *why);
/* The line that a numeric question asks for. */
spot scope_key(scope *c, const question *q, failure *why);
/* "0.8 of Tc", as a number of four figures and its unit. */
bool is_fraction_of(const char *value);
char *scope_fraction(scope *c, setting *s, const char *value, failure *why);

/* scope_text.c. Fills in each {name}; a NULL template gives NULL. `exact` gives
 * SI numbers with all their digits, for C. */
bool scope_fill(scope *c, setting *s, const char *template, bool exact,
                char **out, failure *why);

/* Whether the line's value is among the first so many that were printed. It may
 * have been printed for another state that shares it. */
bool scope_has_told(const scope *c, size_t count, const sheet_line *line);

#endif
