#include "problem/inputs.h"

#include <string.h>

const input_spec input_specs[INPUT_COUNT] = {
#define INPUT(ID, field, key, ...) {INPUT_##ID, __VA_ARGS__},
#include "problem/inputs.def"
};

size_t input_way_count(const input_spec *spec)
{
    size_t count = 1;
    while (count < MOST_WAYS && spec->way[count] != PURE_NUMBER)
        count++;
    return count;
}

static bool is_spelt(const char *name, const char *word, size_t length)
{
    return name && strlen(name) == length && strncmp(name, word, length) == 0;
}

bool option_is_called(const option_spec *spec, const char *word, size_t length)
{
    return is_spelt(spec->name, word, length) ||
           is_spelt(spec->other_name, word, length);
}
