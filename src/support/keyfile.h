/* The syntax of lab and work files: [sections], `key = value` lines, and
 * comments that start with #. An indented line continues the value above.
 * (inih would cut long lines and anything after " ;" without a word.) */
#ifndef SUPPORT_KEYFILE_H
#define SUPPORT_KEYFILE_H

#include "support/lines.h"

typedef struct keyfile_entry {
    const char *key;        /* NULL for the line that opens a section */
    char *value;            /* or the section's name */
    size_t line, last_line; /* counted from 0 */
} keyfile_entry;

typedef struct keyfile {
    char *name;
    char **lines; /* every line as it was, so that the file can be rewritten */
    size_t line_count;
    keyfile_entry *entries;
    size_t count;
} keyfile;

/* Closes the reader. Call keyfile_free even after a failure. Without
 * `parse` there are only lines, and the caller adds the entries. */
bool keyfile_read(keyfile *file, lines *in, bool parse, failure *why);
void keyfile_add(keyfile *file, size_t line, const char *key,
                 const char *value);
void keyfile_free(keyfile *file);

/* Reports bad input at a line, and returns false. */
bool keyfile_error(const keyfile *file, size_t line, failure *why,
                   const char *format, ...)
    __attribute__((format(printf, 4, 5)));

#endif
