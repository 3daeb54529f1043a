/* The tutor's dialogue after a wrong answer: "What did you get for a?" It finds
 * the slip, and earns or costs no mark. */
#ifndef TUI_ASKING_H
#define TUI_ASKING_H

#include "tui/field.h"
#include "tutor/tutor.h"

typedef struct asking {
    bool active;
    task task;
    field answer; /* the wrong one */
    answer_set own;
    verdict verdict;
    field field;
} asking;

#define ASKING_KEYS "Enter answer  Tab I don't have it  Esc stop  "

/* Adds what to press after this verdict on a wrong answer. */
void asking_invite(const task *t, const verdict *v, text *out);

/* False if there is nothing to ask. Both put the tutor's words in `says`. */
bool asking_start(asking *a, const task *t, const field *answer,
                  const answer_set *own, text *says);
void asking_key(asking *a, int key, text *says);

void asking_draw(const asking *a, area *body);

/* Prompts name the unit shown, so a bare answer gains it, where it can be seen.
 */
void asking_add_unit(field *f, walk *w, const sheet_line *line);

#endif
