/* A roster named on the command line. */
#ifndef CLI_LAB_GRADE_H
#define CLI_LAB_GRADE_H

#include "cli/commands.h"
#include "grade/roster.h"

/* Prints its notes. Call roster_free whether or not it succeeds. */
bool request_open_roster(const request *r, const char *path, roster *out,
                         failure *why);

#endif
