/* Runs a calculation once, or for each row of --input, in any format. */
#ifndef CLI_CALCULATION_H
#define CLI_CALCULATION_H

#include "cli/commands.h"
#include "cli/phases.h"

typedef struct calculated {
    size_t rows; /* of CSV */
    text notes;
    bool all;  /* --all */
    bool wide; /* more than T and P was given or asked for, in some row */
    eos_stream stream;
    union {
        eos_state state;
        eos_saturation sat;
        eos_points points;
        eos_stream outlet;
    };
} calculated;

typedef struct calculation {
    datum last; /* that it takes; with DATUM_P, exactly one of T and P */
    bool (*run)(problem *p, calculated *a, failure *why);
    void (*print)(const problem *p, const calculated *a);
    void (*json)(const problem *p, const calculated *a, json_t *object);
    /* Also called on a zeroed answer, for the headings of a failed row. */
    void (*csv)(const problem *p, const calculated *a, size_t index,
                cells *row);
} calculation;

bool calculation_run(const calculation *c, request *r, failure *why);

#endif
