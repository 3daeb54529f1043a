/* The command line, split into options and words. */
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include "problem/inputs.h"
#include "support/failure.h"
#include "support/text.h"

/* The first are a problem's inputs, and have the values of input_id. */
typedef enum option {
#define INPUT(ID, ...) OPT_##ID,
#include "problem/inputs.def"
    OPT_FLUIDS,
    OPT_FROM,
    OPT_TO,
    OPT_POINTS,
    OPT_INPUT,
    OPT_OUTPUT,
    OPT_WINDOW,
    OPT_WORKING,
    OPT_MEANS,
    OPT_GIVEN,
    OPT_HINT,
    OPT_ID,
    OPT_NAME,
    OPT_COURSE,
    OPT_PAPER,
    OPT_WORK,
    OPT_LABS,
    OPT_ROSTER,
    OPT_ID_COLUMN,
    OPT_GRADEBOOK,
    OPT_ASSIGNMENT,
    OPT_ALL,
    OPT_UNITS,
    OPT_JSON,
    OPT_CSV,
    OPT_ASCII,
    OPT_HELP,
    OPT_VERSION,
    OPTION_COUNT
} option;

const option_spec *option_spec_of(option which);
/* Of a bare number given to it. */
dimension option_dimension(option which);
/* The option at a place in the order of --help. */
option option_listed(int place);

/* A set of options is a list. EVERY(OF_STATE) in it stands for all the inputs
 * of that part of a problem. */
typedef const int *option_set;
#define OPTION_SET(...) ((const int[]){__VA_ARGS__, OPTION_COUNT})
#define EVERY(part) (OPTION_COUNT + 1 + (part))
bool option_set_has(option_set set, option which);

enum { MOST_WORDS = 64 };

typedef struct options {
    /* NULL if not given. Repeats are joined by semicolons. */
    const char *value[OPTION_COUNT];
    bool was_replaced[OPTION_COUNT]; /* by a later, different value */
    const char *words[MOST_WORDS];
    size_t word_count;
    text joined[OPTION_COUNT];
} options;

bool options_read(options *o, int argc, char **argv, failure *why);
void options_free(options *o);

#endif
