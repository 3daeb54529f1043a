#include "fluids/catalogue.h"

#include <stdlib.h>
#include <string.h>

#include "support/memory.h"
#include "support/names.h"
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
    MEMORY_GROW(c->strings, c->string_count);
    return c->strings[c->string_count++] = memory_copy_string(string);
}

/* Copies the next alias of a list, and moves on; false at the end. */
static bool next_alias(const char **list, char alias[64])
{
    if (!*list || !**list)
        return false;
    size_t length = strcspn(*list, " "), kept = length < 63 ? length : 63;
    memcpy(alias, *list, kept);
    alias[kept] = '\0';
    *list += length + ((*list)[length] == ' ');
    return true;
}

static bool any_alias(const eos_fluid *f, const char *word,
                      bool (*test)(const char *, const char *))
{
    char alias[64];
    for (const char *rest = f->aliases; next_alias(&rest, alias);)
        if (test(alias, word))
            return true;
    return false;
}

bool catalogue_fluid_mentions(const eos_fluid *f, const char *word)
{
    return name_contains(f->name, word) || any_alias(f, word, name_contains) ||
           (f->formula && name_contains(f->formula, word)) ||
           (f->cas && name_contains(f->cas, word));
}

/* Of the fluids that answer to a word, the one with the best claim is meant.
 * The values rank the claims. */
typedef enum claim {
    NO_CLAIM = 0,
    BY_FORMULA = 1,
    BY_ALIAS = 2,
    BY_USERS_FORMULA = 3
} claim;

static claim claim_of(const catalogue *c, const eos_fluid *f, const char *word)
{
    const char *matched = NULL;
    if (f->formula && names_match(f->formula, word))
        matched = f->formula;
    else if (f->cas && names_match(f->cas, word))
        matched = f->cas;
    for (size_t i = 0; matched && i < c->string_count; i++)
        if (c->strings[i] == matched)
            return BY_USERS_FORMULA;
    if (any_alias(f, word, names_match))
        return BY_ALIAS;
    return matched ? BY_FORMULA : NO_CLAIM;
}

static bool could_be_misspelt(const eos_fluid *f, const char *word)
{
    return name_misspells_substance(f->name, word) ||
           any_alias(f, word, name_misspells_substance);
}

static void explain_unknown(const catalogue *c, const char *word, failure *why)
{
    const char *meant = NULL;
    size_t near = 0, mentions = 0;
    for (const eos_fluid *f = c->fluids; f < c->fluids + c->count; f++) {
        mentions += *word && name_contains(f->name, word);
        if (could_be_misspelt(f, word) && near++ == 0)
            meant = f->name;
    }
    text advice = {0};
    if (near == 1)
        text_addf(&advice, "did you mean %s? ", meant);
    if (near != 1 && mentions)
        text_addf(&advice,
                  "`eoslab fluids \"%s\"` lists the names that contain it",
                  word);
    else
        text_add(&advice, "`eoslab fluids` lists them all");
    failure_set(why, FAILURE_BAD_INPUT, "unknown fluid \"%.80s\"; %s%s", word,
                advice.bytes,
                near == 1 ? ""
                          : ". For any other, give --Tc, --Pc and --omega, or "
                            "a --fluids table");
    text_free(&advice);
}

const eos_fluid *catalogue_find(const catalogue *c, const char *word,
                                failure *why)
{
    for (size_t i = 0; i < c->count; i++)
        if (names_match(c->fluids[i].name, word))
            return &c->fluids[i];
    const eos_fluid *found = NULL;
    claim best = BY_FORMULA;
    text matches = {0};
    size_t count = 0;
    for (const eos_fluid *f = c->fluids; f < c->fluids + c->count; f++) {
        claim own = claim_of(c, f, word);
        if (own < best)
            continue;
        if (own > best) {
            text_clear(&matches);
            count = 0;
        }
        best = own;
        found = f;
        text_addf(&matches, "%s%s", count++ ? " or " : "", f->name);
    }
    if (count == 0 && why)
        explain_unknown(c, word, why);
    if (count > 1 && why)
        failure_set(why, FAILURE_BAD_INPUT, "\"%s\" could be %s; give the name",
                    word, matches.bytes);
    text_free(&matches);
    return count == 1 ? found : NULL;
}
