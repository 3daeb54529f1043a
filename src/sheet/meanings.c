#include "sheet/meanings.h"

#include <stdlib.h>
#include <string.h>

#include "sheet/line_unit.h"
#include "sheet/spellings.h"
#include "support/memory.h"
#include "support/names.h"
#include "support/words.h"

/* A table has many states, so a line need not exist at the sheet's. */
static const sheet_line *line_called(sheet *s, const char *name)
{
    const sheet_line *found = sheet_constant_named(s, name);
    if (!found)
        found = sheet_find(s, name);
    for (size_t k = 0; k < s->count && !found; k++) {
        if (!*s->lines[k].name)
            continue;
        char *spellings = line_spellings(&s->lines[k]);
        if (spellings_fit(spellings, name) != NO_FIT)
            found = &s->lines[k];
        free(spellings);
    }
    return found;
}

static bool read_unit(meaning *m, const char *rest, failure *why)
{
    rest += strspn(rest, " ,");
    const char *after_in = word_skip(rest, "in", " ");
    const char *spelling = after_in ? after_in : rest;
    if (!*spelling)
        return true;
    m->unit =
        unit_named_for(m->line->dimension, spelling, line_molar_mass(m->line));
    return m->unit || unit_refuse(spelling, m->line->dimension, why);
}

/* The quantity is the longest start that names a line; the rest is its unit. */
static bool read_quantity(meaning *m, sheet *s, const char *typed, failure *why)
{
    for (size_t length = strlen(typed); length > 0; length--) {
        if (typed[length] && !strchr(" ([/,", typed[length]))
            continue;
        m->quantity = text_format("%.*s", (int)length, typed);
        m->line = line_called(s, m->quantity);
        if (m->line)
            return read_unit(m, typed + length, why);
        free(m->quantity);
        m->quantity = NULL;
    }
    sheet_require(s, typed, why);
    why->kind = FAILURE_BAD_INPUT;
    return false;
}

static bool read_one(meanings *m, sheet *s, char *pair, failure *why)
{
    char *equals = strrchr(pair, '=');
    if (equals)
        *equals = '\0';
    const char *name = string_trim(pair);
    const char *typed = equals ? string_trim(equals + 1) : "";
    if (!*name || !*typed)
        return failure_set(why, FAILURE_BAD_INPUT,
                           "write NAME=QUANTITY, as in vbar=V or "
                           "\"vbar=V (cm3/mol)\"");
    if (meanings_find(m, name))
        return failure_set(why, FAILURE_BAD_INPUT, "%.80s is given twice",
                           name);
    MEMORY_GROW(m->all, m->count);
    meaning *one = &m->all[m->count++];
    *one = (meaning){.name = memory_copy_string(name)};
    return read_quantity(one, s, typed, why);
}

bool meanings_read(meanings *m, sheet *s, const char *option, failure *why)
{
    char *copy = memory_copy_string(option ? option : ""), *rest = NULL;
    bool ok = true;
    *m = (meanings){0};
    for (char *pair = strtok_r(copy, ";", &rest); pair && ok;
         pair = strtok_r(NULL, ";", &rest))
        ok = read_one(m, s, pair, why);
    free(copy);
    return ok || failure_set(why, why->kind, "--means: %s", why->message);
}

void meanings_free(meanings *m)
{
    for (size_t k = 0; k < m->count; k++) {
        free(m->all[k].name);
        free(m->all[k].quantity);
    }
    free(m->all);
    *m = (meanings){0};
}

const meaning *meanings_find(const meanings *m, const char *name)
{
    for (size_t k = 0; k < m->count; k++)
        if (strcmp(m->all[k].name, name) == 0)
            return &m->all[k];
    return NULL;
}
