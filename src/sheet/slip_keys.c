#include "sheet/slip_keys.h"

#include <string.h>

#include "support/memory.h"

#define WORD(key, word) [key] = (word),
static const char *const words[] = {[NO_SLIP_KEY] = "", SLIP_KEYS(WORD)};

const char *slip_key_word(slip_key key)
{
    return words[key];
}

slip_key slip_key_named(const char *word)
{
    for (size_t key = 0; key < COUNT_OF(words); key++)
        if (strcmp(words[key], word) == 0)
            return (slip_key)key;
    return NO_SLIP_KEY;
}
