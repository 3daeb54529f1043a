/* Puts into words what the marker of a script has found. */
#ifndef WORKING_EXPLAIN_H
#define WORKING_EXPLAIN_H

#include "working/blame.h"

void explain_script(script_marker *m, page_marks *marks);

#endif
