/* What each edition of the book keeps. */
#ifndef WEAVE_EDITION_EDITION_H
#define WEAVE_EDITION_EDITION_H

#include "weave/source.h"

typedef struct edition {
    const char *name;
    /* Lists of labels: the only chapters and appendices that it
     * has, or NULL for all; and the parts that it lacks. */
    const char *chapters, *lacks_parts;
    unsigned lacks_environments;
    bool has_code;
} edition;

/* NULL, with the reason, if there is none. */
const edition *edition_named(const char *name, failure *why);

/* For each line of the source, whether the edition has it. The caller frees
 * the array. NULL if the edition asks for a label that the book lacks. */
bool *edition_choose(const edition *e, const source *s, failure *why);

#endif
