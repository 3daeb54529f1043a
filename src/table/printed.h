/* What MATLAB, Octave, pandas and R print, rewritten as a table with one header
 * and a line for each row. Every row keeps its line number. */
#ifndef TABLE_PRINTED_H
#define TABLE_PRINTED_H

#include "support/lines.h"

typedef struct printed {
    text plain;
    bool is_scaled;   /* MATLAB took a common factor out of some numbers */
    bool is_abridged; /* rows or columns were left out of a frame */
} printed;

/* Closes the reader. Free `plain` in any case. */
bool printed_read(printed *out, lines *in, failure *why);

#endif
