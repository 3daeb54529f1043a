#include "formula/formula.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "formula/functions.h"
#include "support/memory.h"
#include "support/number.h"
#include "support/text.h"

void formula_clear(formula *f)
{
    f->count = f->root = 0;
    f->full = false;
}

void formula_copy(formula *to, const formula *from)
{
    memcpy(to, from,
           offsetof(formula, node) + (size_t)from->count * sizeof(node));
}

formula *formula_shrink(formula *f)
{
    return memory_resize(
        f, 1, offsetof(formula, node) + (size_t)f->count * sizeof(node));
}

int formula_add(formula *f, node n)
{
    f->full |= f->count == FORMULA_MOST_NODES;
    if (f->full)
        return 0;
    f->node[f->count] = n;
    return f->count++;
}

static node leaf(node_kind kind, const char *written, int slot)
{
    node n = {
        .kind = kind, .left = NO_NODE, .right = NO_NODE, .slot = (short)slot};
    memcpy(n.text, written, strnlen(written, sizeof n.text - 1));
    return n;
}

static short count_figures(const char *digits)
{
    short figures = 0;
    for (const char *s = digits; *s && *s != 'e' && *s != 'E'; s++)
        if (*s >= (figures ? '0' : '1') && *s <= '9' && figures < 17)
            figures++;
    return (short)(figures ? figures : 1);
}

int formula_number(formula *f, double value)
{
    node n = leaf(NODE_NUMBER, number_rounded(value, 10).digits, -1);
    n.value = value;
    n.figures = 17;
    return formula_add(f, n);
}

int formula_numeral(formula *f, const char *digits, size_t length)
{
    char *whole = text_format("%.*s", (int)length, digits);
    double value = strtod(whole, NULL);
    bool fits = length < sizeof f->node[0].text;
    node n =
        leaf(NODE_NUMBER, fits ? whole : number_rounded(value, 15).digits, -1);
    n.value = value;
    n.figures = count_figures(whole);
    free(whole);
    return formula_add(f, n);
}

int formula_symbol(formula *f, const char *name, int slot)
{
    return formula_add(f, leaf(NODE_SYMBOL, name, slot));
}

int formula_unary(formula *f, node_kind kind, int operand)
{
    return formula_binary(f, kind, operand, NO_NODE);
}

int formula_binary(formula *f, node_kind kind, int left, int right)
{
    return formula_add(
        f, (node){.kind = kind,
                  .left = (short)left,
                  .right = (short)right,
                  .slot = -1,
                  .start = f->node[left].start,
                  .end = f->node[right == NO_NODE ? left : right].end});
}

int formula_graft(formula *f, const formula *from, int at)
{
    node n = from->node[at];
    if (n.left != NO_NODE && !f->full)
        n.left = (short)formula_graft(f, from, n.left);
    if (n.right != NO_NODE && !f->full)
        n.right = (short)formula_graft(f, from, n.right);
    return formula_add(f, n);
}

void formula_replace(formula *f, int at, int with)
{
    if (!f->full)
        f->node[at] = f->node[with];
}

int formula_wrap(formula *f, int at, node_kind kind, int right)
{
    int moved = formula_add(f, f->node[at]);
    if (!f->full)
        f->node[at] = (node){.kind = kind,
                             .left = (short)moved,
                             .right = (short)right,
                             .slot = -1,
                             .start = f->node[moved].start,
                             .end = f->node[moved].end};
    return moved;
}

int node_operands(node_kind kind)
{
    return kind <= NODE_SYMBOL ? 0 : kind <= NODE_POWER ? 2 : 1;
}

static int parent_under(const formula *f, int top, int at)
{
    const node *n = &f->node[top];
    int operands = node_operands(n->kind), found = NO_NODE;
    for (int k = 0; k < operands && found == NO_NODE; k++) {
        int child = k ? n->right : n->left;
        found = child == at ? top : parent_under(f, child, at);
    }
    return found;
}

int formula_parent(const formula *f, int at)
{
    return parent_under(f, f->root, at);
}

double formula_value_by(const formula *f, int at, formula_outside *outside,
                        void *context)
{
    const node *n = &f->node[at];
    int operands = n->kind == NODE_SUM ? 0 : node_operands(n->kind);
    double x = operands > 0 ? formula_value_by(f, n->left, outside, context)
                            : 0,
           y = operands > 1 ? formula_value_by(f, n->right, outside, context)
                            : 0;
    switch (n->kind) {
    case NODE_NUMBER:
        return n->value;
    case NODE_SYMBOL:
    case NODE_SUM:
        return outside(f, at, context);
    case NODE_ADD:
        return x + y;
    case NODE_SUBTRACT:
        return x - y;
    case NODE_MULTIPLY:
        return x * y;
    case NODE_DIVIDE:
        return x / y;
    case NODE_POWER:
        return y == 2 ? x * x : pow(x, y);
    case NODE_NEGATE:
        return -x;
    case NODE_SQRT:
        return sqrt(x);
    case NODE_CBRT:
        return cbrt(x);
    case NODE_EXP:
        return exp(x);
    case NODE_LN:
        return log(x);
    case NODE_LOG10:
        return log10(x);
    case NODE_FUNCTION:
        return function_value(n->slot, x);
    }
    return NAN;
}

static double from_slot(const formula *f, int at, void *context)
{
    const double *values = *(const double **)context;
    return values && f->node[at].slot >= 0 ? values[f->node[at].slot] : NAN;
}

double formula_value_at(const formula *f, int at, const double *values)
{
    return formula_value_by(f, at, from_slot, (void *)&values);
}

double formula_value(const formula *f, const double *values)
{
    return f->full || !f->count ? NAN : formula_value_at(f, f->root, values);
}
