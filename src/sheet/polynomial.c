#include "sheet/polynomial.h"

#include <math.h>
#include <string.h>

/* Relative: Newton's next step would be the square of this. */
#define LAST_STEP 1e-9
/* Relative: a few bits. */
#define NARROWEST_BRACKET 1e-15

static const polynomial none = {.degree = -1};

static polynomial combined(polynomial p, polynomial q, double sign)
{
    for (int k = 0; k <= q.degree; k++)
        p.c[k] += sign * q.c[k];
    p.degree = p.degree > q.degree ? p.degree : q.degree;
    return p;
}

static polynomial product(polynomial p, polynomial q)
{
    polynomial both = {.degree = p.degree + q.degree};
    if (p.degree < 0 || both.degree > MOST_DEGREE)
        return none;
    for (int i = 0; i <= p.degree; i++)
        for (int j = 0; j <= q.degree; j++)
            both.c[i + j] += p.c[i] * q.c[j];
    return both;
}

static polynomial raised(polynomial p, polynomial power)
{
    polynomial result = {0, {1}};
    double times = power.c[0];
    if (power.degree > 0 || times != floor(times) || times < 0 ||
        times > MOST_DEGREE)
        return none;
    for (int k = 0; k < (int)times; k++)
        result = product(result, p);
    return result;
}

polynomial polynomial_of(const evaluation *e, const formula *f, int top)
{
    const node *n = &f->node[top];
    if (n->kind == NODE_SYMBOL && n->slot < 0)
        return (polynomial){1, {0, 1}};
    if (n->kind <= NODE_SYMBOL || n->kind > NODE_NEGATE) {
        double value = evaluation_value(e, f, top); /* NaN if Z is under it */
        return isfinite(value) ? (polynomial){0, {value}} : none;
    }
    polynomial p = polynomial_of(e, f, n->left),
               q = n->right == NO_NODE ? (polynomial){0, {-1}}
                                       : polynomial_of(e, f, n->right);
    if (p.degree < 0 || q.degree < 0)
        return none;
    switch (n->kind) {
    case NODE_ADD:
    case NODE_SUBTRACT:
        return combined(p, q, n->kind == NODE_ADD ? 1 : -1);
    case NODE_MULTIPLY:
    case NODE_NEGATE:
        return product(p, q);
    case NODE_DIVIDE:
        return q.degree ? none : product(p, (polynomial){0, {1 / q.c[0]}});
    case NODE_POWER:
        return p.degree || q.degree ? raised(p, q)
                                    : (polynomial){0, {pow(p.c[0], q.c[0])}};
    default:
        return none;
    }
}

polynomial polynomial_of_line(sheet *s, const sheet_line *line)
{
    evaluation e = evaluation_of_right_values(s, line->at, UNITS_SI);
    return polynomial_of(&e, line->row->tree, line->row->tree->root);
}

int polynomial_power_of(const sheet_row *row)
{
    return row->entry.solver == SOLVER_COEFFICIENT
               ? strchr(row->entry.symbol, '_')[1] - '0'
               : -1;
}

const sheet_line *polynomial_under(const sheet_line *coefficient)
{
    const sheet_row *row = coefficient->row;
    return sheet_line_of(row->sheet, &row->tree->node[1], coefficient->at);
}

double polynomial_coefficient(const polynomial *p, const sheet_line *line)
{
    int power = polynomial_power_of(line->row);
    return power < p->degree ? p->c[power] : NAN;
}

static double value_at(double Z, const polynomial *p)
{
    double value = 0;
    for (int k = p->degree; k >= 0; k--)
        value = value * Z + p->c[k];
    return value;
}

/* Newton's method, with halving where that would leave the bracket. */
static bool root_between(const polynomial *p, const polynomial *slope,
                         double low, double high, double *root)
{
    double at_low = value_at(low, p), Z = fmin(low + 0.5, (low + high) / 2);
    if (!(at_low * value_at(high, p) <= 0))
        return false;
    for (int i = 0; i < 200; i++) {
        double value = value_at(Z, p), step = value / value_at(Z, slope);
        if (value * at_low > 0)
            low = Z;
        else
            high = Z;
        if (fabs(step) <= LAST_STEP * fabs(Z) ||
            high - low <= NARROWEST_BRACKET * fabs(Z)) {
            *root = isfinite(step) ? fmax(low, fmin(high, Z - step)) : Z;
            return true;
        }
        Z = Z - step > low && Z - step < high ? Z - step : (low + high) / 2;
    }
    return false;
}

/* The library solves what is still a cubic of the usual shape. Otherwise:
 * between two turning points there is one root at most, and none lies beyond
 * Cauchy's bound. */
size_t polynomial_roots(const polynomial *p, double low,
                        double roots[MOST_DEGREE])
{
    polynomial own = *p, slope = {0};
    double ends[MOST_DEGREE + 2] = {low}, bound = 0;
    size_t count = 0;
    while (own.degree > 0 && own.c[own.degree] == 0)
        own.degree--;
    if (own.degree < 1)
        return 0;
    slope.degree = own.degree - 1;
    for (int k = 0; k < own.degree; k++) {
        slope.c[k] = (k + 1) * own.c[k + 1];
        bound = fmax(bound, fabs(own.c[k] / own.c[own.degree]));
    }
    if (own.degree == 3 && own.c[3] == 1 && value_at(low, &own) < 0)
        return eos_cubic_roots((eos_cubic){own.c[2], own.c[1], own.c[0]}, low,
                               fmax(low, 1 + bound), roots);
    size_t turns = polynomial_roots(&slope, low, ends + 1);
    ends[turns + 1] = fmax(low, 1 + bound);
    for (size_t k = 0; k <= turns; k++)
        if (root_between(&own, &slope, ends[k], ends[k + 1], &roots[count]) &&
            roots[count] > (count ? roots[count - 1] : low))
            count++;
    return count;
}
