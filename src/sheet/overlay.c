#include "sheet/overlay.h"

#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "formula/latex.h"
#include "support/memory.h"

_Noreturn void overlay_misprint(const char *what, const char *where)
{
    fprintf(stderr, "eoslab: the book's worksheet %s: %s\n", what, where);
    abort();
}

static definition *defined(overlay *all, const symbol_key *key, int subscripts)
{
    for (definition *d = all->known; d < all->known + all->count; d++)
        if (*d->key.stem == *key->stem &&
            subscripts_of(&d->key) == subscripts &&
            strcmp(d->key.stem, key->stem) == 0)
            return d;
    return NULL;
}

static const char *as_meant(const overlay *all, const char *symbol)
{
    return all->synonym && strcmp(all->synonym->symbol, symbol) == 0
               ? all->synonym->latex
               : symbol;
}

definition *definition_of(overlay *all, const char *symbol)
{
    symbol_key key = symbol_key_of(as_meant(all, symbol));
    definition *d = defined(all, &key, subscripts_of(&key));
    d = d || *key.index ? d : defined(all, &key, 1);
    if (!d)
        overlay_misprint("has no line for", symbol);
    return d;
}

static void amend(definition *d, const book_entry *e)
{
    if (e->amends == AMEND_READING) {
        d->reading = e;
        d->entry.overall = true;
    } else if (e->amends == AMEND_NAME) {
        d->entry.name = e->latex;
        d->entry.step = e->step;
    } else {
        d->entry.role = LINE_FORMULA;
        d->entry.label = e->label;
        d->entry.aside = d->entry.aside && !e->step;
        d->entry.step = e->step ? e->step : d->entry.step;
    }
}

void overlay_add(overlay *all, const book_entry *e)
{
    if (e->amends == AMEND_MEANS) {
        all->synonym = e;
        return;
    }
    const char *symbol = as_meant(all, e->symbol);
    symbol_key key = symbol_key_of(symbol);
    definition *d = defined(all, &key, subscripts_of(&key));
    if (e->amends && !d)
        overlay_misprint("has no such line to change", e->symbol);
    if (e->amends) {
        amend(d, e);
        return;
    }
    assert(all->count < MOST_ROWS);
    d = d ? d : &all->known[all->count++];
    *d = (definition){.entry = *e, .key = key};
    d->entry.symbol = symbol;
}

void overlay_lay(overlay *all, const char *name)
{
    size_t count;
    const book_entry *entries = book_entries(&count);
    const book_table *table = book_table_named(name);
    if (!table)
        overlay_misprint("is missing", name);
    if (table->parent)
        overlay_lay(all, table->parent);
    all->why_alpha = table->why ? table->why : all->why_alpha;
    for (const book_entry *e = entries; e < entries + count; e++)
        if (*e->table == *name && strcmp(e->table, name) == 0 &&
            (!e->applies || e->applies(all->flags)))
            overlay_add(all, e);
}

static bool read_formula(formula *f, const book_entry *e)
{
    const char *latex =
        e->label ? book_equation_labelled(e->label)->latex : e->latex;
    if (!formula_read_latex(f, latex))
        overlay_misprint("cannot read", latex);
    return latex_equals_zero(latex);
}

formula *definition_tree(overlay *all, definition *d)
{
    const book_entry *e = &d->entry;
    if (d->tree)
        return d->tree;
    formula *f = d->tree = memory_resize(NULL, 1, sizeof *f);
    bool is_formula = e->role == LINE_FORMULA, is_polynomial = false;
    if (is_formula) {
        is_polynomial = read_formula(f, e);
    } else {
        formula_clear(f);
        f->root = formula_latex_symbol(f, e->symbol);
        for (const char *input = e->latex; input;
             input = symbol_list_next(input))
            formula_latex_symbol(f, input);
    }
    for (node *n = f->node + !is_formula; n < f->node + f->count; n++) {
        if (n->kind != NODE_SYMBOL || (is_polynomial && !strcmp(n->text, "Z")))
            continue;
        if (d->reading && strcmp(n->text, d->reading->latex) == 0)
            snprintf(n->text, sizeof n->text, "%s", d->reading->label);
        n->slot = (short)(definition_of(all, n->text) - all->known);
    }
    return f;
}

static bool leads_to(overlay *all, definition *d, const definition *target,
                     bool *seen)
{
    if (d == target || seen[d - all->known])
        return d == target;
    seen[d - all->known] = true;
    const formula *f = definition_tree(all, d);
    for (const node *n = f->node; n < f->node + f->count; n++)
        if (n->kind == NODE_SYMBOL && n->slot >= 0 &&
            leads_to(all, &all->known[n->slot], target, seen))
            return true;
    return false;
}

bool definition_uses(overlay *all, definition *d, const definition *target)
{
    return leads_to(all, d, target, (bool[MOST_ROWS]){false});
}
