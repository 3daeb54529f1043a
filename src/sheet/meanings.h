/* --means NAME=QUANTITY: what a student's own name for a column or a variable
 * stands for. The quantity may have a unit, as in "vbar=V (cm3/mol)". */
#ifndef SHEET_MEANINGS_H
#define SHEET_MEANINGS_H

#include "sheet/sheet.h"

typedef struct meaning {
    char *name;
    char *quantity;         /* as it was typed, without its unit */
    const sheet_line *line; /* which may not exist at the sheet's state */
    const unit *unit;       /* NULL if none was given */
} meaning;

typedef struct meanings {
    meaning *all;
    size_t count;
} meanings;

/* `option` has semicolons between its meanings, or is NULL. Call meanings_free
 * in any case. */
bool meanings_read(meanings *m, sheet *s, const char *option, failure *why);
void meanings_free(meanings *m);

/* By its exact name, since a and A differ; or NULL. */
const meaning *meanings_find(const meanings *m, const char *name);

#endif
