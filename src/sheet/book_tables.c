#include "sheet/book_tables.h"

#include <math.h>
#include <string.h>

#include "slips.h"
#include "support/memory.h"

/* Each entry's C expression becomes a function, which fetches what it needs. */
#define RIGHT(number) static double right_##number(reference *l, place at)
#define NEED(name)                                                             \
    __typeof__(reference_##name(l, at))(name) = reference_##name(l, at);       \
    if (!(name))                                                               \
        return NAN;

#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wunused-parameter"
#include "worksheets.inc"
#pragma GCC diagnostic pop

const book_table *book_table_named(const char *name)
{
    for (size_t i = 0; name && i < COUNT_OF(tables); i++)
        if (strcmp(tables[i].name, name) == 0)
            return &tables[i];
    return NULL;
}

const book_entry *book_entries(size_t *count)
{
    *count = COUNT_OF(entries);
    return entries;
}

const book_alias *book_aliases(size_t *count)
{
    *count = COUNT_OF(aliases);
    return aliases;
}

const book_rule *book_rules(size_t *count)
{
    *count = COUNT_OF(rules);
    return rules;
}

const char *symbol_list_next(const char *list)
{
    const char *comma = strchr(list, ',');
    return comma ? comma + 1 + strspn(comma + 1, " ") : NULL;
}
