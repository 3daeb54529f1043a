/* Says which part of a sum has no value, and why. */
#include <math.h>

#include "formula/typed.h"

static const char *why_no_value(const formula *f, const node *n,
                                const double *values)
{
    int operands = node_operands(n->kind);
    double x = operands > 0 ? formula_value_at(f, n->left, values) : 1,
           y = operands > 1 ? formula_value_at(f, n->right, values) : 1;
    if ((n->kind == NODE_DIVIDE && y == 0) || (n->kind == NODE_POWER && x == 0))
        return "it divides by zero";
    if (n->kind == NODE_SQRT)
        return "it is the square root of a negative number";
    if (n->kind == NODE_LN || n->kind == NODE_LOG10)
        return "it is the logarithm of a number that is not above zero";
    if (n->kind == NODE_POWER && x < 0 && y != floor(y))
        return "it is a fractional power of a negative number; for a cube "
               "root, use cbrt";
    return n->kind == NODE_FUNCTION ? "that function cannot take that number"
                                    : "it is too large";
}

bool expression_value(const formula *f, const char *typed, const double *values,
                      double *value, failure *why)
{
    *value = formula_value(f, values);
    if (isfinite(*value))
        return true;
    const node *n = &f->node[f->root];
    for (int k = 0; k < node_operands(n->kind); k++) {
        int child = k ? n->right : n->left;
        if (!isfinite(formula_value_at(f, child, values))) {
            n = &f->node[child];
            k = -1;
        }
    }
    return failure_set(why, FAILURE_BAD_INPUT, "%s has no value: %s",
                       scan_excerpt(typed, n->start, n->end).text,
                       why_no_value(f, n, values));
}
