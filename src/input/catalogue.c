#include "input/catalogue.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "input/names.h"
#include "support/memory.h"
#include "support/text.h"

void catalogue_init(catalogue *c)
{
    *c = (catalogue){0};
    c->fluids = eos_fluids(&c->count);
}

void catalogue_free(catalogue *c)
{
    for (size_t i = 0; i < c->string_count; i++)
        free(c->strings[i]);
    free(c->strings);
    free(c->merged);
    *c = (catalogue){0};
}

const char *catalogue_keep(catalogue *c, const char *string)
{
    c->strings = memory_resize(c->strings, c->string_count + 1, sizeof(char *));
    return c->strings[c->string_count++] = memory_copy_string(string);
}

static bool any_name(const eos_fluid *f, const char *word,
                     bool (*test)(const char *, const char *))
{
    char alias[64];
    int used = 0;
    for (const char *rest = f->aliases;
         rest && sscanf(rest, "%63s%n", alias, &used) == 1; rest += used)
        if (test(alias, word))
            return true;
    return test(f->name, word) || (f->formula && test(f->formula, word)) ||
           (f->cas && test(f->cas, word));
}

bool fluid_is_called(const eos_fluid *f, const char *word)
{
    return any_name(f, word, names_match);
}

bool fluid_mentions(const eos_fluid *f, const char *word)
{
    return any_name(f, word, name_contains);
}

static void explain_unknown(const catalogue *c, const char *word, failure *why)
{
    suggestion s = {.typed = word};
    for (size_t i = 0; i < c->count; i++)
        suggestion_offer(&s, c->fluids[i].name);
    failure_set(why, FAILURE_BAD_INPUT,
                "unknown fluid \"%.80s\"; %s%s%s`eoslab fluids` lists them all",
                word, s.best ? "did you mean " : "", s.best ? s.best : "",
                s.best ? "? " : "");
}

const eos_fluid *catalogue_find(const catalogue *c, const char *word,
                                failure *why)
{
    for (size_t i = 0; i < c->count; i++)
        if (names_match(c->fluids[i].name, word))
            return &c->fluids[i];
    const eos_fluid *found = NULL;
    text matches = {0};
    size_t count = 0;
    for (size_t i = 0; i < c->count; i++) {
        if (fluid_is_called(&c->fluids[i], word)) {
            found = &c->fluids[i];
            text_addf(&matches, "%s%s", count++ ? " or " : "", found->name);
        }
    }
    if (count == 0 && why)
        explain_unknown(c, word, why);
    if (count > 1 && why)
        failure_set(why, FAILURE_BAD_INPUT, "\"%s\" could be %s; give the name",
                    word, matches.bytes);
    text_free(&matches);
    return count == 1 ? found : NULL;
}
