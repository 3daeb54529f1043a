#include "sheet/book_equations.h"

#include <assert.h>
#include <string.h>

#include "support/memory.h"

#include "equations.inc"

const equation *book_equations(size_t *count)
{
    *count = COUNT_OF(equations);
    return equations;
}

const equation *book_equation_labelled(const char *label)
{
    for (size_t i = 0; i < COUNT_OF(equations); i++)
        if (strcmp(equations[i].label, label) == 0)
            return &equations[i];
    assert(!"the book has no such equation");
    return equations;
}

const book_section *book_section_labelled(const char *label)
{
    for (size_t i = 0; i < COUNT_OF(sections); i++)
        if (strcmp(sections[i].label, label) == 0)
            return &sections[i];
    assert(!"the book has no such section");
    return sections;
}

const char *book_number_of(const char *label)
{
    for (size_t i = 0; i < COUNT_OF(equations); i++)
        if (strcmp(equations[i].label, label) == 0)
            return equations[i].number;
    for (size_t i = 0; *label && i < COUNT_OF(sections); i++)
        if (strcmp(sections[i].label, label) == 0)
            return sections[i].number;
    return NULL;
}
