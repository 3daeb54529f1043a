/* Lists of words, and words at the start of a string. */
#ifndef SUPPORT_WORDS_H
#define SUPPORT_WORDS_H

#include <stdbool.h>
#include <stddef.h>

/* Whether a list with spaces between its words has this one. */
bool word_in_list(const char *word, const char *list);
/* The same for the first bytes of a string, and any dividers. */
bool word_part_in_list(const char *word, size_t length, const char *list,
                       const char *dividers);
bool word_part_in_list_any_case(const char *word, size_t length,
                                const char *list, const char *dividers);

/* If `s` begins with the whole word, in any case: what follows it and any of
 * the `gap` characters. Otherwise NULL. */
const char *word_skip(const char *s, const char *word, const char *gap);

bool string_starts_with(const char *string, const char *start);

#endif
