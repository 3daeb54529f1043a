/* Slips: making one from a rule, keeping lists of them, and their wording. */
#include <stdlib.h>
#include <string.h>

#include "formula/latex.h"
#include "sheet/print.h"
#include "slip/internal.h"
#include "support/memory.h"

/* A side may be \eqref{label}, and may have \pm or \mp for a sign. */
static bool read_side(formula *f, const char *side, int which)
{
    char *latex = memory_copy_string(side), *label = latex + strlen("\\eqref{");
    for (char *s = strchr(latex, '\\'); s; s = strchr(s + 1, '\\')) {
        if (strncmp(s, "\\pm ", 4) == 0 || strncmp(s, "\\mp ", 4) == 0) {
            s[0] = (s[1] == 'p') == (which == 0) ? '+' : '-';
            s[1] = s[2] = ' ';
        }
    }
    bool is_label = strncmp(latex, "\\eqref{", strlen("\\eqref{")) == 0;
    if (is_label)
        label[strlen(label) - 1] = '\0';
    bool ok = formula_read_latex(
        f, is_label ? book_equation_labelled(label)->latex : latex);
    free(latex);
    return ok;
}

bool rewriting_read(rewriting *r, const book_rule *rule, int which)
{
    r->rule = rule;
    return (which == 0 || strstr(rule->from, "\\pm")) &&
           read_side(&r->from, rule->from, which) &&
           read_side(&r->to, rule->to, which);
}

/* A row that is given or solved changes as a function of its own value. */
formula *slip_copy_tree(const sheet_row *row)
{
    formula *f = memory_resize(NULL, 1, sizeof *f);
    formula_copy(f, row->tree);
    if (row->entry.role != LINE_FORMULA)
        f->node[f->root].is_new = true;
    return f;
}

static int rewrite_under(formula *f, int at, const rewriting *r, bool descend,
                         slip *first)
{
    match m;
    node n = f->node[at];
    if (pattern_matches(&r->from, f, at, &m)) {
        if (first->at == NO_NODE) {
            first->at = at;
            first->match = m;
        }
        formula_rewrite(f, at, &r->to, &m);
        return 1;
    }
    int count = descend && n.left != NO_NODE
                    ? rewrite_under(f, n.left, r, true, first)
                    : 0;
    return count + (descend && n.right != NO_NODE
                        ? rewrite_under(f, n.right, r, true, first)
                        : 0);
}

int rewriting_apply_all(formula *f, const rewriting *r, bool only_whole,
                        slip *first_match)
{
    first_match->at = NO_NODE;
    return rewrite_under(f, f->root, r, !only_whole, first_match);
}

bool slip_change(slip *to, const sheet *s, const sheet_row *row, formula *tree)
{
    bool bound = !tree->full;
    for (node *n = tree->node; bound && n < tree->node + tree->count; n++) {
        if (n->kind != NODE_SYMBOL || n->slot >= 0 || !n->is_new)
            continue;
        const sheet_row *input = sheet_row_of(s, n->text);
        n->slot = (short)(input ? input->index : -1);
        bound = input != NULL;
    }
    if (!bound) {
        free(tree);
        return false;
    }
    tree = formula_shrink(tree);
    MEMORY_GROW(to->edits, to->count);
    to->edits[to->count++] = (slip_edit){row, tree};
    return true;
}

void slips_add(slip_list *list, const slip *made)
{
    if (!made->count)
        return;
    MEMORY_GROW(list->slips, list->count);
    list->slips[list->count] = memory_resize(NULL, 1, sizeof(slip));
    *list->slips[list->count] = *made;
    list->slips[list->count]->number = (int)list->count;
    list->count++;
}

void slips_free(slip_list *list)
{
    for (size_t k = 0; k < list->count; k++) {
        for (size_t e = 0; e < list->slips[k]->count; e++)
            free(list->slips[k]->edits[e].tree);
        free(list->slips[k]->edits);
        free(list->slips[k]);
    }
    for (size_t m = 0; m < EOS_MODEL_COUNT; m++) {
        void *other = list->other_models[m]
                          ? (void *)list->other_models[m]->problem
                          : NULL;
        sheet_close(list->other_models[m]);
        free(other);
    }
    free((void *)list->slips);
    free(list->kinds);
    *list = (slip_list){0};
}

bool slip_key_is_listed(slip_key key)
{
    size_t count;
    const book_rule *rules = book_rules(&count);
    for (const book_rule *rule = rules; rule < rules + count; rule++)
        if ((rule->role == RULE_SLIP || rule->role == RULE_VARIANT) &&
            rule->key == key)
            return true;
    return false;
}

/* A sum is put in brackets, so that a sentence can hold it. */
static void add_part(text *out, const sheet *s, const formula *f, int at)
{
    bool is_sum =
        f->node[at].kind == NODE_ADD || f->node[at].kind == NODE_SUBTRACT;
    text_add(out, is_sum ? "(" : "");
    sheet_add_formula(out, s, f, at, NOTATION_UNICODE);
    text_add(out, is_sum ? ")" : "");
}

static void add_maths(text *out, const sheet *s, const slip *which,
                      const char *latex)
{
    const slip_edit *edit = which->edits;
    if (pattern_letter(latex) >= 0)
        add_part(out, s, edit->row->tree,
                 which->match.part[pattern_letter(latex)]);
    else if (strcmp(latex, "o") == 0 || strcmp(latex, "n") == 0)
        add_part(out, s, *latex == 'o' ? edit->row->tree : edit->tree,
                 which->at);
    else if (strcmp(latex, "x") == 0)
        text_add(out, which->detail);
    else
        render_symbols(out, latex, NOTATION_UNICODE, true);
}

bool slip_phrase_names_line(const slip *which)
{
    return !which->well_known && which->edits->row->entry.role != LINE_GIVEN;
}

void slip_add_phrase(text *out, const sheet *s, const slip *which)
{
    const sheet_row *row = which->edits->row;
    bool maths = false;
    if (slip_phrase_names_line(which)) {
        text_add(out, "in ");
        if (row->is_polynomial)
            text_add(out, s->problem->system.model->cubic ? "the polynomial"
                                                          : "the cubic");
        else
            row_add_symbol(out, s, row, NOTATION_UNICODE);
        text_add(out, ", ");
    }
    for (const char *words = which->words; *words; maths = !maths) {
        size_t length = strcspn(words, "$");
        char *part = text_format("%.*s", (int)length, words);
        if (maths)
            add_maths(out, s, which, part);
        else
            text_add(out, part);
        free(part);
        words += length + (words[length] != '\0');
    }
}

bool slip_add_working(text *out, const sheet *s, const slip *which)
{
    const sheet_row *row = which->edits->row;
    const formula *tree = which->edits->tree;
    if (!which->shows_formula || row->entry.role != LINE_FORMULA)
        return false;
    text_add(out, "you worked ");
    sheet_add_formula(out, s, tree, tree->root, NOTATION_UNICODE);
    if (row->entry.label)
        text_addf(out, ", where %s has ", row->equation->number);
    else
        text_add(out, ", where it should be ");
    sheet_add_formula(out, s, row->tree, row->tree->root, NOTATION_UNICODE);
    return true;
}
