/* The Greek letters: in UTF-8, in LaTeX, and spelt out. */
#ifndef SUPPORT_GREEK_H
#define SUPPORT_GREEK_H

#include <stddef.h>

typedef struct greek_letter {
    const char *glyph;
    const char *macro; /* without its backslash */
    const char *ascii;
} greek_letter;

/* The one that the string begins with, and the one with that macro; or NULL. */
const greek_letter *greek_at(const char *utf8);
const greek_letter *greek_named(const char *macro, size_t length);

#endif
