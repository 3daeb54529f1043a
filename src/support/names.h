/* Names as people type them: in any case, and sometimes misspelt. */
#ifndef SUPPORT_NAMES_H
#define SUPPORT_NAMES_H

#include <stdbool.h>

/* These three ignore ASCII case, spaces, hyphens and underscores. */
bool names_match(const char *a, const char *b);
bool name_contains(const char *name, const char *part);
/* The list ends with NULL. */
bool name_is_one_of(const char *word, const char *const *words);

/* Strips spaces, tabs and no-break spaces from both ends, in place. */
char *string_trim(char *string);

/* Whether the typed name is one slip of the fingers from a substance's. A
 * letter that can change the chemistry, as in ethane and ethene, is no slip. */
bool name_misspells_substance(const char *name, const char *typed);

/* Offer every known name; `best` is then the likeliest one, or NULL. */
typedef struct suggestion {
    const char *typed, *best;
    int distance;
} suggestion;
void suggestion_offer(suggestion *s, const char *name);

/* "did you mean alpha? ", or "". */
typedef struct suggested {
    char text[128];
} suggested;
suggested suggestion_words(const suggestion *s);

/* Letters and digits only, with Greek spelt out; the caller frees it. */
char *name_spelt_plainly(const char *label);

#endif
