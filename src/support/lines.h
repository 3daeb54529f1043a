/* The lines of a text file as UTF-8, in constant memory. The file may be
 * UTF-8, UTF-16 or Windows-1252, with any line ends. */
#ifndef SUPPORT_LINES_H
#define SUPPORT_LINES_H

#include <stdint.h>
#include <stdio.h>

#include "support/failure.h"
#include "support/text.h"

enum { LONGEST_LINE = 65536 };

typedef struct lines {
    FILE *file;
    const char *name;
    long number; /* of the line last read */
    bool failed;
    bool forgiving; /* set it to keep a line whose encoding is unknown */
    /* Private. */
    int width; /* bytes in a code unit */
    bool big_endian, after_cr;
    int ahead[4], ahead_used;
} lines;

/* "-" is standard input. The name must outlive the reader. */
bool lines_open(lines *in, const char *path, failure *why);
void lines_from_file(lines *in, FILE *file, const char *name);
void lines_close(lines *in);

/* False at the end of the file, or on an error, which sets in->failed. */
bool lines_next(lines *in, text *line, failure *why);

/* The code point of a byte in that code page; -1 if it has none. */
int32_t lines_from_windows_1252(unsigned char byte);

#endif
