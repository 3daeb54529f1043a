/* A student's tangled C, as words that know their line in the noweb file. It is
 * no compiler: just enough to find a function, and the usual traps. */
#ifndef EXERCISE_C_TOKENS_H
#define EXERCISE_C_TOKENS_H

#include <stdbool.h>

#include "support/text.h"

typedef struct c_word {
    const char *start;
    int length, line;
    bool marked; /* its line has a comment that says YOUR CODE */
} c_word;

/* Some words in a row. */
typedef struct c_words {
    c_word *word;
    size_t count;
} c_words;

/* The source must outlive the words. Free .word. */
c_words c_read(const char *source);

/* Whether word i exists and is one of these, which have spaces between. */
bool c_is(c_words code, size_t i, const char *any_of);
bool c_is_name(c_words code, size_t i);
bool c_is_number(c_words code, size_t i);

/* The body of the function that `call` calls; no words if there is none. */
c_words c_body(c_words code, const char *call);

/* Whether `body` has nothing that `handed_out` had not. */
bool c_adds_nothing(c_words body, c_words handed_out);
/* The line of `body` that is still the YOUR CODE line of `handed_out`, or 0. */
int c_placeholder(c_words body, c_words handed_out);

/* Adds a line, "file:line: ...", for each kind of trap in `part` of the code
 * where paper and C part company; and returns whether there was one. */
bool c_add_traps(c_words code, c_words part, const char *file, text *out);

#endif
