/* Marks in the layout that a roster's own platform imports. */
#ifndef GRADE_GRADEBOOK_H
#define GRADE_GRADEBOOK_H

#include "grade/grade.h"

/* The marks go in the roster's column with that title, scaled to its points, or
 * in a new one. With no title, they go in the only empty column that is out of
 * the same points, or else in a new one, `usual_title`. `notes` says which. */
bool gradebook_make(const roster *r, const grades *g, const char *title,
                    const char *usual_title, text *csv, text *notes,
                    failure *why);

#endif
