/* The book's tables laid one over another, which leaves one definition for each
 * symbol. assemble.c makes rows of those that are needed. */
#ifndef SHEET_OVERLAY_H
#define SHEET_OVERLAY_H

#include "sheet/sheet.h"

typedef struct definition {
    book_entry entry;
    symbol_key key;
    const book_entry *reading; /* an amendment to its formula, or NULL */
    formula *tree;             /* a symbol's slot is a definition, for now */
    bool begun;
    sheet_row *row;
} definition;

typedef struct overlay {
    const problem_flags *flags;
    const char *why_alpha;
    const book_entry *synonym; /* an amendment that is in force, or NULL */
    definition known[MOST_ROWS];
    size_t count;
} overlay;

/* The book is at fault, so no build that passes its tests comes here. */
_Noreturn void overlay_misprint(const char *what, const char *where);

/* Lays a table, over its parents. */
void overlay_lay(overlay *all, const char *name);
void overlay_add(overlay *all, const book_entry *e);

/* T_c is understood as T_{ci}. */
definition *definition_of(overlay *all, const char *symbol);

/* Its formula; or its own symbol as the root, with its solver's inputs as loose
 * nodes. It is read when first wanted, and whoever takes it frees it. */
formula *definition_tree(overlay *all, definition *d);

/* Whether d is the target, or is worked from it. */
bool definition_uses(overlay *all, definition *d, const definition *target);

static inline int subscripts_of(const symbol_key *key)
{
    return (key->index[0] != 0) + (key->index[1] != 0);
}

#endif
