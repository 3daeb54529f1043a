/* What can be said of a problem: on the command line, in a lab, in the book or
 * on the screen. The rows are in inputs.def. */
#ifndef PROBLEM_INPUTS_H
#define PROBLEM_INPUTS_H

#include "units/unit.h"

typedef enum input_id {
#define INPUT(ID, ...) INPUT_##ID,
#include "problem/inputs.def"
    INPUT_COUNT
} input_id;

/* The inputs as they were typed, by name or by input_id. Any may be NULL, and a
 * switch is on if it is not. */
typedef union problem_inputs {
    struct {
#define INPUT(ID, field, ...) const char *field;
#include "problem/inputs.def"
    };
    const char *typed[INPUT_COUNT];
} problem_inputs;
_Static_assert(sizeof(problem_inputs) == INPUT_COUNT * sizeof(const char *),
               "each field lies over its place in the array");

/* In the order in which they are read: each needs those before it. */
typedef enum input_part { OF_MODEL, OF_FLUID, OF_STATE, OF_PROCESS } input_part;
_Static_assert(OF_MODEL < OF_FLUID && OF_FLUID < OF_STATE &&
                   OF_STATE < OF_PROCESS,
               "parts are compared by their order");

typedef struct option_spec {
    const char *name, *other_name;
    const char *argument; /* NULL for a switch */
    const char *help;
    bool repeats;
} option_spec;

enum { MOST_WAYS = 3 };

/* NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding): in reading order */
typedef struct input_spec {
    input_id id;
    const char *name; /* in a lab */
    input_part part;
    bool in_summary;   /* problem_add_summary tells its value */
    bool is_per_fluid; /* in a mixture, a list: methane=190.4;ethane=305 */
    /* The ways in which it may be given. A bare number is the first. */
    dimension way[MOST_WAYS];
    option_spec option;
    struct {
        int place; /* from 1; or 0, if it is not on the screen's form */
        const char *label, *help;
    } blank;
    /* Only a DATUM has the rest. */
    const char *symbol;
    const char *headings; /* in a table, as a column's names */
    bool is_signed;
} input_spec;
extern const input_spec input_specs[INPUT_COUNT];

size_t input_way_count(const input_spec *spec);
/* Whether the first bytes of `word` are either of the option's names. */
bool option_is_called(const option_spec *spec, const char *word, size_t length);

#endif
