/* A lab's comparisons: "Z < 0.97 and P > 2*Psat". */
#ifndef LAB_COMPARISON_H
#define LAB_COMPARISON_H

#include "lab/states.h"

/* The key that it stands in. They differ only where a number on the right could
 * be read in two ways, as labs of format 1 have it: beside a percentage, a bare
 * 5 is 5 % for `correct` and five times for `require`. */
typedef enum comparison_use { FOR_REQUIRE, FOR_CORRECT } comparison_use;

/* Its names are those of the state. */
bool lab_comparison_holds(lab_states *c, lab_state *s, comparison_use use,
                          const char *comparisons, bool *holds, failure *why);

#endif
