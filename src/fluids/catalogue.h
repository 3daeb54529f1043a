/* The fluids that can be named: the user's own, then the built-in ones. */
#ifndef FLUIDS_CATALOGUE_H
#define FLUIDS_CATALOGUE_H

#include "fluid.h"
#include "support/failure.h"

typedef struct catalogue {
    const eos_fluid *fluids;
    size_t count;
    eos_fluid *merged; /* what `fluids` points to, once a table is read */
    char **strings;    /* those that the user's fluids point to */
    size_t string_count;
    const char *notes; /* on how the table was read, a line each; or NULL */
} catalogue;

void catalogue_init(catalogue *c);
void catalogue_free(catalogue *c);

/* Keeps a copy of the string for as long as the catalogue lives. */
const char *catalogue_keep(catalogue *c, const char *string);

/* By name, alias, formula or CAS number; NULL with a suggestion otherwise.
 * `why` may be NULL. */
const eos_fluid *catalogue_find(const catalogue *c, const char *word,
                                failure *why);

/* Whether the word is all of, or part of, one of the fluid's names. */
bool catalogue_fluid_mentions(const eos_fluid *f, const char *word);

#endif
