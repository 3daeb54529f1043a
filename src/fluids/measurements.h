/* A table of T, P, x and perhaps y for a binary, from which k_ij is fitted. */
#ifndef FLUIDS_MEASUREMENTS_H
#define FLUIDS_MEASUREMENTS_H

#include "fitting.h"
#include "support/lines.h"

typedef struct measurements {
    eos_datum *data; /* the caller frees it, even after a failure */
    size_t count;
    char notes[8192]; /* on how the table was read, a line each */
} measurements;

/* Opens a file or, if there is none of that name, one of the kit's own sets,
 * whose source is then added to `notes`. */
bool measurements_open(lines *in, const char *name, text *notes, failure *why);
/* The names of those sets, with commas between. */
void measurements_add_names(text *out);

/* T and P, unless 0, serve for a table without that column. Closes `in`. */
bool measurements_read(const lines *in, const eos_system *pair, double T,
                       double P, measurements *out, failure *why);

#endif
