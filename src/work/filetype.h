/* Files that people hand over in place of plain text. */
#ifndef WORK_FILETYPE_H
#define WORK_FILETYPE_H

#include <stdbool.h>

#include "support/text.h"

/* "a Word file", "an RTF file" and so on, by what the file holds and not by its
 * name. NULL if it is none of those, or no regular file. */
const char *filetype_of(const char *path);
extern const char filetype_rtf[];

/* Adds the text of an RTF document, as UTF-8. */
void rtf_to_text(const char *rtf, text *out);

#endif
