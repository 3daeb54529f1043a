/* A few passes of each loop say as much about its formulas as all of them. */
#ifndef SCRIPT_SAMPLE_H
#define SCRIPT_SAMPLE_H

#include "script/trace.h"

typedef struct sample {
    trace trace; /* a step whose working is left out has no `left` */
    /* By node: the step that is its site's last word, and whether it comes from
     * the number that is in focus. */
    bool *is_final, *is_in_focus;
    bool *is_iterated; /* by site: its steps are worked from its earlier ones */
    bool *is_left_out; /* by site: there was no room for it */
} sample;

/* Takes each site's first and last steps, its last that comes from the pass of
 * a loop that is nearest to `focus`, and what those are worked from. With
 * `takes_first`, a site's last word is its first such step, as if every loop
 * were cut short: that serves for a search that goes astray. */
void sample_take(sample *out, const trace *whole, double focus,
                 bool takes_first);
void sample_free(sample *s);

#endif
