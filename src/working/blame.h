/* Finds what each site of a script is. From the top down, one that equals no
 * line is tried as each line in turn: it is used as that line if the right
 * value in its place makes later steps right. Failing that, its name may tell.
 */
#ifndef WORKING_BLAME_H
#define WORKING_BLAME_H

#include "working/marks.h"
#include "working/replay.h"

typedef struct script_marker {
    const page_task *task;
    const sample *sample;
    targets *targets;
    const page_name *names; /* by site */
    site_role *roles;       /* by site */
    /* By node. */
    const page_name **called; /* its own name, or else a copy's; or NULL */
    target_kind *named;
    bool *serves;     /* it leads to a step that is right */
    bool *leads_on;   /* to one that is placed at all, or that ends a loop */
    bool *is_suspect; /* it leads to one that is neither */
    replay now, trial;
    int merit;
} script_marker;

/* Compares the steps as they stand, and finds T, P and V by their names. */
void marker_open(script_marker *m, const page_task *task, const sample *s,
                 targets *t, const page_name *names);
void marker_find_faults(script_marker *m);
void marker_close(script_marker *m);

/* Call after changing any role. */
void marker_refresh(script_marker *m);

/* The size in SI of the script's own unit for that dimension. */
double marker_unit(const script_marker *m, dimension d);

#endif
