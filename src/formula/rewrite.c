#include "formula/rewrite.h"

#include <string.h>

#include "formula/symbols.h"

int pattern_letter(const char *written)
{
    static const char letters[] = PATTERN_LETTERS;
    const char *found =
        *written && !written[1] ? strchr(letters, *written) : NULL;
    return found ? (int)(found - letters) : -1;
}

static bool matches_at(const formula *pattern, int want, const formula *f,
                       int at, match *m)
{
    const node *w = &pattern->node[want], *n = &f->node[at];
    if (w->kind == NODE_SYMBOL && pattern_letter(w->text) >= 0) {
        m->part[pattern_letter(w->text)] = at;
        return true;
    }
    if (w->kind != n->kind || (w->kind == NODE_SUM && *w->index != *n->index))
        return false;
    if (w->kind == NODE_NUMBER)
        return w->value == n->value;
    if (w->kind == NODE_SYMBOL)
        return (*w->text == *n->text || *w->text == '\\') &&
               strcmp(symbol_key_of(w->text).stem,
                      symbol_key_of(n->text).stem) == 0;
    return matches_at(pattern, w->left, f, n->left, m) &&
           (w->right == NO_NODE ||
            matches_at(pattern, w->right, f, n->right, m));
}

bool pattern_matches(const formula *pattern, const formula *f, int at, match *m)
{
    *m = (match){{at, at, at, at, at}};
    return matches_at(pattern, pattern->root, f, at, m);
}

static int build(formula *f, const formula *replacement, int from,
                 const match *m)
{
    node n = replacement->node[from];
    if (n.kind == NODE_SYMBOL && pattern_letter(n.text) >= 0)
        return formula_graft(f, f, m->part[pattern_letter(n.text)]);
    if (n.left != NO_NODE)
        n.left = (short)build(f, replacement, n.left, m);
    if (n.right != NO_NODE)
        n.right = (short)build(f, replacement, n.right, m);
    n.is_new = true;
    return formula_add(f, n);
}

static void swap_letters(char *s, size_t length)
{
    for (size_t k = 0; k < length; k++)
        s[k] = (char)(s[k] == 'i' ? 'j' : s[k] == 'j' ? 'i' : s[k]);
}

void node_swap_indices(node *n)
{
    char *subscript = strchr(n->text, '_');
    swap_letters(n->index, sizeof n->index);
    if (subscript && *n->index)
        swap_letters(subscript, strlen(subscript));
}

void formula_rewrite(formula *f, int at, const formula *replacement,
                     const match *m)
{
    node old = f->node[at];
    int first = f->count, with = build(f, replacement, replacement->root, m);
    /* A rule about x_i serves for x_j too. */
    for (int k = first;
         old.kind == NODE_SYMBOL && *old.index == 'j' && k < f->count; k++)
        if (f->node[k].is_new)
            node_swap_indices(&f->node[k]);
    formula_replace(f, at, with);
    if (old.bracket)
        f->node[at].bracket = old.bracket;
}
