/* Follows a script's arithmetic, and nothing else in it: no file is opened,
 * nothing is printed, and the work is bounded. What cannot be followed has no
 * value, and nor has anything that uses it. */
#ifndef SCRIPT_FOLLOW_H
#define SCRIPT_FOLLOW_H

#include "script/trace.h"

/* A value for an input that the page does not hold, such as one that it asks
 * for, or a parameter of a function that it never calls; or NaN. */
typedef struct supplier {
    double (*value_of)(const char *name, bool is_parameter, void *context);
    void *context;
    double focus; /* a loop's pass that uses this number is followed furthest */
} supplier;

/* `unread` has a place for each line, from 1, and is set for those whose
 * arithmetic was never reached or gave no value. */
void script_follow(const script *s, const supplier *inputs, trace *t,
                   bool *unread);

#endif
