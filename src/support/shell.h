/* Commands for a person to type. The kit itself never starts a shell. */
#ifndef SUPPORT_SHELL_H
#define SUPPORT_SHELL_H

#include "support/text.h"

/* Adds a space and the word, in quotes if a shell would need them. */
void shell_add_word(text *command, const char *word);
/* Adds nothing if the value is NULL or empty. */
void shell_add_option(text *command, const char *name, const char *value);

#endif
