/* Works a script's trace again, and compares each step with the targets. A step
 * that is right, or that is known to be a faulty line, hands on the right
 * value. So each line is held to its own formula, and none is blamed for
 * another's fault or rounding, however the script groups its terms. */
#ifndef WORKING_REPLAY_H
#define WORKING_REPLAY_H

#include "script/sample.h"
#include "working/targets.h"

/* Relative: what is allowed besides the figures typed. Soave's own 0.42747 is
 * so far from 0.42748 several times over, and 0.4274 is just within it. */
#define CONSTANTS_DIFFER 1.5e-4

/* What the steps of a site are taken to be. */
typedef struct site_role {
    enum {
        ROLE_NONE,
        ROLE_STATE,   /* T, P or V, which the script may choose */
        ROLE_FAULTY,  /* a line, wherever it is not equal to it */
        ROLE_EXCUSED, /* the same, but it may be another fluid's or table's */
        ROLE_FOREIGN  /* a line of another model */
    } is;
    target_kind kind;
    unit unit;
    bool overrules; /* even where the step is equal to some other line */
} site_role;

enum {
    USES_STRANGER = 1, /* a named number that is no line */
    USES_UNSURE = 2,   /* something that could not be worked again */
    USES_FOREIGN = 4,
    USES_SUPPLIED = 8,
    USES_EQUATION = 16, /* a solver, or Cardano's formula */
    USES_LONE_ROOT = 32,
    USES_LIQUID = 64,
    USES_VAPOUR = 128,
    USES_DOUBTFUL = USES_STRANGER | USES_UNSURE | USES_FOREIGN
};

/* What is known of a node. */
typedef struct finding {
    double slack;
    double
        state[STATE_VARIABLES]; /* in SI; 0 if it uses none, NaN if several */
    target_set from;            /* what it is worked from */
    target_set inputs;          /* the same, without what it is itself */
    unsigned uses;
    uint64_t components; /* of a mixture, whose own lines it is worked from */
    int last_mended;     /* the latest faulty step that it uses, or -1 */
    /* Of a step. */
    enum { STEP_UNPLACED, STEP_STATE, STEP_RIGHT, STEP_MENDED } is;
    const target *target;
    double unit;          /* its size in SI; below 0 for the other sign */
    double worked, right; /* in that unit */
    int merit;
} finding;

typedef struct replay {
    const sample *sample;
    targets *targets;
    site_role *roles;         /* by site */
    const target_kind *named; /* by node: what it or a copy of it is called */
    const bool *serves;       /* by node: it leads to a step that is right */
    double *values;           /* by node */
    finding *found;
} replay;

void replay_open(replay *r);
void replay_close(replay *r);

/* Works every node; or, given a replay to start from, only those that the role
 * of one site can change. Returns how much of the page is right. */
int replay_run(replay *r, const replay *before, int site);

/* Whether a step only hands on another step's value. */
bool replay_is_copy(const replay *r, int at);
/* Whether the node has one T, one P and one V at most. */
bool finding_has_one_state(const finding *f);

#endif
