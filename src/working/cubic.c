#include "working/cubic.h"

#include <math.h>

enum { DEGREE = 3 };

/* `size` is the unknown's value where Z is 1. */
static cubic_comparison compare_for(const replay *r, int root,
                                    const polynomial *right, double size)
{
    const trace_node *n = &r->sample->trace.nodes[root];
    double leading = r->values[n->left];
    cubic_comparison c = {.kind = TARGET_Z, .unit = 1};
    for (int power = DEGREE - 1; power >= 0; power--) {
        int node = n->right - power;
        double wanted = leading * right->c[power] * pow(size, DEGREE - power),
               slack = r->found[node].slack +
                       fabs(wanted) * (CONSTANTS_DIFFER +
                                       r->found[n->left].slack / fabs(leading));
        if (fabs(r->values[node] - wanted) <= slack) {
            c.right_count++;
            continue;
        }
        c.power = power;
        c.node = node;
        c.yours = r->values[node];
        c.right = wanted;
    }
    return c;
}

cubic_comparison cubic_compare(const replay *r, int step)
{
    const trace *t = &r->sample->trace;
    const target *V = targets_first(r->targets, TARGET_V),
                 *ideal = targets_first(r->targets, TARGET_IDEAL_V);
    const sheet_row *row = sheet_row_of(r->targets->sheet, "f_Z");
    const double *state = r->found[step].state;
    int root = t->nodes[step].left;
    if (root < 0 || t->nodes[root].op != TRACE_ROOT || !row || !V || !ideal ||
        t->nodes[root].right - t->nodes[root].left != DEGREE)
        return (cubic_comparison){0};
    double ideal_V = targets_at(r->targets, state)[ideal - r->targets->all];
    targets_restate(r->targets, state);
    polynomial right =
                   polynomial_of_line(r->targets->sheet, row_first_line(row)),
               yours = trace_polynomial(t, root, r->values);
    if (right.degree != DEGREE)
        return (cubic_comparison){0};
    cubic_comparison best = compare_for(r, root, &right, 1);
    /* Any coefficient that is right shows the unit of a cubic in V. */
    for (int power = 0; power < DEGREE; power++) {
        double size =
                   pow(fabs(yours.c[power] / yours.c[DEGREE] / right.c[power]),
                       1.0 / (DEGREE - power)),
               unit = targets_nearest_unit(r->targets, V, size, ideal_V);
        cubic_comparison in_V = compare_for(r, root, &right, ideal_V / unit);
        if (in_V.right_count > best.right_count) {
            best = in_V;
            best.kind = TARGET_V;
            best.unit = unit;
        }
    }
    return best;
}
