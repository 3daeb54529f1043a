/* The text of an RTF document, which is what TextEdit and WordPad save. */
#ifndef WORK_RTF_H
#define WORK_RTF_H

#include "support/text.h"

/* Adds it, as UTF-8. */
void rtf_to_text(const char *rtf, text *out);

#endif
