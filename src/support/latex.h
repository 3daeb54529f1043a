/* Text for pdfLaTeX, in which no character is a command. */
#ifndef SUPPORT_LATEX_H
#define SUPPORT_LATEX_H

#include <stdbool.h>

#include "support/text.h"

/* A character that the fonts lack is set as its code, like [U+4E2D]. */
void latex_add(text *out, const char *utf8);

/* What latex_add cannot set as it is. */
typedef struct latex_lacks {
    bool character; /* set as its code */
    bool accent;    /* set as an apostrophe */
} latex_lacks;
latex_lacks latex_lacks_in(const char *utf8);

#endif
