/* The states of one variant of a lab, each with its worksheet, and what the
 * names in the lab's text and formulas mean in them. */
#ifndef LAB_STATES_H
#define LAB_STATES_H

#include "lab/variant.h"
#include "sheet/dimensions.h"
#include "walk/walk.h"

typedef struct lab_state {
    problem problem;
    walk walk;
} lab_state;

typedef struct state_line {
    lab_state *state;
    const sheet_line *line; /* NULL on failure */
} state_line;

/* A given line whose value was worked out in another state. */
typedef struct handover {
    state_line from, to;
} handover;

typedef struct lab_states {
    variant variant;
    const catalogue *fluids;
    notation notation;
    char *values[CONDITION_COUNT]; /* of the variant, with numbers filled in */
    lab_state *given, *states[MOST_STATES], *of_question[MOST_QUESTIONS];
    lab_state *all[1 + MOST_STATES + MOST_QUESTIONS];
    size_t count;
    handover *handovers;
    size_t handover_count;
    const sheet_line **told; /* the lines that lab_template_fill has printed */
    size_t told_count;
    int depth;   /* of definitions within definitions */
    bool placed; /* the failure already has its file and line */
} lab_states;

/* states.c. Call lab_states_close whether or not it succeeds. */
bool lab_states_open(lab_states *c, const variant *v, const catalogue *fluids,
                     notation n, failure *why);
void lab_states_close(lab_states *c);
lab_state *lab_states_named(lab_states *c, const char *name, failure *why);
lab_state *lab_states_of_question(lab_states *c, const question *q,
                                  failure *why);
void lab_states_hand_over(lab_states *c, state_line from, state_line to);
/* Guards a definition against itself; leaving passes on whether it went well,
 * and gives a failure its line of the file. */
bool lab_states_enter(lab_states *c, failure *why);
bool lab_states_leave(lab_states *c, bool ok, size_t line, failure *why);

/* names.c. A name such as P, after.mass or a variable's; or a formula. */
state_line lab_name_find(lab_states *c, lab_state *s, const char *expression,
                         failure *why);
/* The line that a numeric question asks for. */
state_line lab_name_key(lab_states *c, const question *q, failure *why);
/* "0.8 of Tc", as a number of four figures and its unit. */
bool lab_name_is_fraction(const char *value);
char *lab_name_fraction(lab_states *c, lab_state *s, const char *value,
                        failure *why);

/* template.c. Fills in each {name}; a NULL template gives NULL. `exact` gives
 * SI numbers with all their digits, for C. */
bool lab_template_fill(lab_states *c, lab_state *s, const char *template,
                       bool exact, char **out, failure *why);

/* Whether the line's value is among the first so many that were printed. It may
 * have been printed for another state that shares it. */
bool lab_template_has_told(const lab_states *c, size_t count,
                           const sheet_line *line);

#endif
