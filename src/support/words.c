#include "support/words.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

typedef int comparison(const char *a, const char *b, size_t length);

static bool is_listed(const char *word, size_t length, const char *list,
                      const char *dividers, comparison *compare)
{
    for (list += strspn(list, dividers); *list;
         list += strspn(list, dividers)) {
        size_t listed = strcspn(list, dividers);
        if (listed == length && compare(list, word, length) == 0)
            return true;
        list += listed;
    }
    return false;
}

bool word_in_list(const char *word, const char *list)
{
    return is_listed(word, strlen(word), list, " ", strncmp);
}

bool word_part_in_list(const char *word, size_t length, const char *list,
                       const char *dividers)
{
    return is_listed(word, length, list, dividers, strncmp);
}

bool word_part_in_list_any_case(const char *word, size_t length,
                                const char *list, const char *dividers)
{
    return is_listed(word, length, list, dividers, strncasecmp);
}

const char *word_skip(const char *s, const char *word, const char *gap)
{
    size_t length = strlen(word);
    if (strncasecmp(s, word, length) != 0 || isalpha((unsigned char)s[length]))
        return NULL;
    return s + length + strspn(s + length, gap);
}

bool string_starts_with(const char *string, const char *start)
{
    return strncmp(string, start, strlen(start)) == 0;
}
