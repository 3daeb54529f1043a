/* The tree is written out as LaTeX, which render.c sets for a terminal. */
#include "formula/print.h"

#include <math.h>
#include <string.h>

#include "formula/functions.h"
#include "support/number.h"
#include "support/words.h"

/* How tightly a node holds together. */
typedef enum grip { TERMS, SIGNED, SUMMATION, FACTORS, RAISED, WHOLE } grip;

typedef struct printer {
    text *out;
    const formula *f;
    const printing *how;
} printer;

static void print_node(const printer *p, int at);

static bool is_number(const printer *p, int at)
{
    node_kind kind = p->f->node[at].kind;
    return kind == NODE_NUMBER || (kind == NODE_SYMBOL && p->how->number);
}

static number digits_of(const printer *p, int at)
{
    const node *n = &p->f->node[at];
    number written = {""};
    memcpy(written.digits, n->text, sizeof n->text);
    return n->kind == NODE_NUMBER
               ? written
               : number_rounded(p->how->number(p->f, at, p->how->context), 5);
}

static void add_symbol(const printer *p, const node *n, text *latex)
{
    if (p->how->symbol)
        p->how->symbol(latex, n, p->how->context);
    else
        text_add(latex, n->text);
}

static bool has_superscript(const printer *p, const node *n)
{
    text latex = {0};
    add_symbol(p, n, &latex);
    const char *s = text_string(&latex);
    bool has = strchr(s, '^') && !string_starts_with(s, "\\text");
    text_free(&latex);
    return has;
}

static grip grip_of(const printer *p, int at)
{
    const node *n = &p->f->node[at];
    if (is_number(p, at))
        return *digits_of(p, at).digits == '-'        ? TERMS
               : strchr(digits_of(p, at).digits, 'e') ? RAISED
                                                      : WHOLE;
    switch (n->kind) {
    case NODE_ADD:
    case NODE_SUBTRACT:
        return TERMS;
    case NODE_NEGATE:
        return SIGNED;
    case NODE_SUM:
        return SUMMATION;
    case NODE_MULTIPLY:
    case NODE_DIVIDE:
        return FACTORS;
    case NODE_POWER:
    case NODE_SQRT:
    case NODE_CBRT:
        return RAISED;
    default:
        return n->kind == NODE_SYMBOL && has_superscript(p, n) ? RAISED : WHOLE;
    }
}

static void print_between(const printer *p, const char *before, int at,
                          const char *after)
{
    text_add(p->out, before);
    print_node(p, at);
    text_add(p->out, after);
}

static void print_bracketed(const printer *p, int at)
{
    if (p->f->node[at].bracket == '[')
        print_between(p, "\\left[", at, "\\right]");
    else
        print_between(p, "\\left(", at, "\\right)");
}

static void print_operand(const printer *p, int at, grip least)
{
    if (grip_of(p, at) < least)
        print_bracketed(p, at);
    else
        print_node(p, at);
}

static void print_number(const printer *p, int at)
{
    number n = digits_of(p, at);
    bool negative = *n.digits == '-';
    if (p->how->notation == NOTATION_LATEX)
        render_latex_number(p->out, n.digits);
    else
        text_addf(p->out, "%s\\text{%s}", negative ? "-" : "",
                  n.digits + negative);
}

/* The node whose text comes first in a factor, or NO_NODE for a bracket. */
static int leading(const printer *p, int at)
{
    node_kind kind = p->f->node[at].kind;
    if (grip_of(p, at) < SUMMATION)
        return NO_NODE;
    return kind == NODE_MULTIPLY || kind == NODE_DIVIDE || kind == NODE_POWER
               ? leading(p, p->f->node[at].left)
               : at;
}

static bool needs_times(const printer *p, int right)
{
    int first = leading(p, right);
    if (!p->how->number)
        return first != NO_NODE && is_number(p, first);
    return p->how->notation != NOTATION_LATEX ||
           p->f->node[right].kind == NODE_DIVIDE ||
           (first != NO_NODE && p->f->node[first].kind < NODE_EXP);
}

static void print_function(const printer *p, const node *n)
{
    if (n->kind == NODE_FUNCTION)
        text_addf(p->out, "\\text{%s}", function_name(n->slot));
    else
        text_add(p->out, n->kind == NODE_EXP  ? "\\exp"
                         : n->kind == NODE_LN ? "\\ln"
                                              : "\\log_{10}");
    print_bracketed(p, n->left);
}

static void print_node(const printer *p, int at)
{
    const node *n = &p->f->node[at];
    switch (is_number(p, at) ? NODE_NUMBER : n->kind) {
    case NODE_NUMBER:
        print_number(p, at);
        break;
    case NODE_SYMBOL:
        add_symbol(p, n, p->out);
        text_add(p->out, " "); /* the space ends a macro's name */
        break;
    case NODE_ADD:
    case NODE_SUBTRACT:
        print_operand(p, n->left, is_number(p, n->left) ? SIGNED : TERMS);
        text_add(p->out, n->kind == NODE_ADD ? " + " : " - ");
        print_operand(p, n->right, SUMMATION);
        break;
    case NODE_MULTIPLY:
        print_operand(p, n->left, FACTORS);
        text_add(p->out, needs_times(p, n->right) ? "\\times " : "");
        print_operand(p, n->right, SUMMATION);
        break;
    case NODE_DIVIDE:
        print_between(p, "\\frac{", n->left, "}");
        print_between(p, "{", n->right, "}");
        break;
    case NODE_POWER:
        print_operand(p, n->left, WHOLE);
        p->out->length -= p->out->bytes[p->out->length - 1] == ' ';
        print_between(p, "^{", n->right, "}");
        break;
    case NODE_NEGATE:
        text_add(p->out, "-");
        print_operand(p, n->left, SUMMATION);
        break;
    case NODE_SQRT:
    case NODE_CBRT:
        print_between(p, n->kind == NODE_SQRT ? "\\sqrt{" : "\\sqrt[3]{",
                      n->left, "}");
        break;
    case NODE_SUM:
        text_addf(p->out, "\\sum_%c ", n->index[0]);
        print_operand(p, n->left, SUMMATION);
        break;
    default:
        print_function(p, n);
    }
}

void formula_print(text *out, const formula *f, int at, const printing *how)
{
    text latex = {0};
    print_node(&(printer){&latex, f, how}, at);
    if (how->notation == NOTATION_LATEX)
        text_add(out, text_string(&latex));
    else
        render_symbols(out, text_string(&latex), how->notation, how->pure);
    text_free(&latex);
}
