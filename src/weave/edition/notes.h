/* The instructor's notes. doc/manual/editions.md gives the format. */
#ifndef WEAVE_EDITION_NOTES_H
#define WEAVE_EDITION_NOTES_H

#include "weave/source.h"

typedef struct note {
    const source_place *place;
    long line;
    text words; /* as typed, with a newline between paragraphs */
} note;

typedef struct notes {
    const char *path;
    note *all;
    size_t count;
} notes;

/* Call notes_free whether or not it succeeds. */
bool notes_read(notes *n, const char *path, const source *s, failure *why);
void notes_free(notes *n);

/* The words as LaTeX. `remarks` gains a line, after `where`, for whatever is
 * not set as the writer may have hoped. */
void note_add_latex(text *out, const char *words, const char *where,
                    text *remarks);

#endif
