#include "script/trace.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "formula/functions.h"
#include "support/memory.h"

enum { MOST_SOLVER_STEPS = 60, MOST_HALVINGS = 12 };
/* Relative: the step for a slope, and the step at which a solver has arrived.
 */
#define SLOPE_STEP 1e-7
#define LAST_STEP 1e-10
/* An exponent so near to a third is meant for one. */
#define NEARLY_A_THIRD 0.005

/* Those that formula/functions.h leaves out, since a tree has nodes for them.
 */
static const struct {
    const char *name;
    double (*of)(double);
} functions[] = {{"cbrt", cbrt},     {"sqrt", sqrt},   {"exp", exp},
                 {"log", log},       {"ln", log},      {"log10", log10},
                 {"absolute", fabs}, {"floor", floor}, {"ceil", ceil}};
enum { OWN_FUNCTIONS = COUNT_OF(functions) };

void trace_free(trace *t)
{
    free(t->nodes);
    free(t->sites);
}

int trace_function_named(const char *name)
{
    for (int k = 0; k < OWN_FUNCTIONS; k++)
        if (strcmp(name, functions[k].name) == 0)
            return k;
    int slot = function_named(name);
    return slot < 0 ? -1 : OWN_FUNCTIONS + slot;
}

bool trace_is_radical(const trace *t, int at)
{
    const trace_node *n = &t->nodes[at];
    if (n->op == TRACE_POWER)
        return fabs(t->nodes[n->right].value - 1.0 / 3) < NEARLY_A_THIRD;
    return n->op == TRACE_FUNCTION &&
           (n->function < OWN_FUNCTIONS
                ? functions[n->function].of == cbrt
                : strstr(function_name(n->function - OWN_FUNCTIONS), "cos") !=
                      NULL);
}

int trace_operands(const trace_node *n, int operands[MOST_DEGREE + 1])
{
    int count = 0;
    if (n->op == TRACE_ROOT) {
        for (int k = n->left; k <= n->right; k++)
            operands[count++] = k;
        return count;
    }
    if (n->left >= 0)
        operands[count++] = n->left;
    if (n->right >= 0)
        operands[count++] = n->right;
    return count;
}

int trace_origin(const trace *t, int at)
{
    int origin = -1;
    for (; at >= 0 &&
           (t->nodes[at].op == TRACE_STEP || t->nodes[at].op == TRACE_COPY);
         at = t->nodes[at].left)
        origin = t->nodes[at].op == TRACE_STEP ? at : origin;
    return origin;
}

static double value_of(const trace *t, int at, const double *values)
{
    return values ? values[at] : t->nodes[at].value;
}

polynomial trace_polynomial(const trace *t, int root, const double *values)
{
    const trace_node *n = &t->nodes[root];
    polynomial p = {.degree = n->right - n->left};
    for (int k = 0; k <= p.degree; k++)
        p.c[k] = value_of(t, n->right - k, values);
    return p;
}

size_t trace_real_roots(const polynomial *p, double roots[MOST_DEGREE])
{
    /* No root is further out than twice the size (Fujiwara's bound), and the
     * solver is at its best with roots near 1. */
    polynomial scaled = *p;
    double size = 0;
    for (int k = 0; k < p->degree; k++)
        size = fmax(
            size, pow(fabs(p->c[k] / p->c[p->degree]), 1.0 / (p->degree - k)));
    for (int k = 0; k <= p->degree; k++) {
        scaled.c[k] = p->c[k] / p->c[p->degree] / pow(size, p->degree - k);
        if (!isfinite(scaled.c[k]))
            return 0;
    }
    size_t count = polynomial_roots(&scaled, -2, roots);
    for (size_t k = 0; k < count; k++)
        roots[k] *= size;
    return count;
}

static double root_again(const trace *t, int at, const double *values)
{
    const trace_node *n = &t->nodes[at];
    polynomial p = trace_polynomial(t, at, values);
    double roots[MOST_DEGREE];
    size_t count = trace_real_roots(&p, roots);
    if (!count || n->rank == ROOT_COMPLEX)
        return NAN;
    if (n->rank == ROOT_BETWEEN)
        return count > 2 ? roots[count - 2] : NAN;
    bool is_smallest =
        n->rank == ROOT_LONE
            ? fabs(n->value - roots[0]) < fabs(n->value - roots[count - 1])
            : n->rank == ROOT_SMALLEST;
    return roots[is_smallest ? 0 : count - 1];
}

static double operate(const trace_node *n, double x, double y)
{
    switch (n->op) {
    case TRACE_STEP:
    case TRACE_COPY:
        return n->left < 0 ? n->value : x;
    case TRACE_NEGATE:
        return -x;
    case TRACE_FUNCTION:
        return n->function < OWN_FUNCTIONS
                   ? functions[n->function].of(x)
                   : function_value(n->function - OWN_FUNCTIONS, x);
    case TRACE_ADD:
        return x + y;
    case TRACE_SUBTRACT:
        return x - y;
    case TRACE_MULTIPLY:
        return x * y;
    case TRACE_DIVIDE:
        return x / y;
    case TRACE_POWER:
        return pow(x, y);
    default:
        return n->value;
    }
}

/* A solution inside another is not looked for again, which bounds the work. */
double trace_work(const trace *t, int at, const double *values)
{
    const trace_node *n = &t->nodes[at];
    if (n->op == TRACE_ROOT)
        return root_again(t, at, values);
    return operate(n, n->left < 0 ? 0 : value_of(t, n->left, values),
                   n->right < 0 ? 0 : value_of(t, n->right, values));
}

typedef struct equation_trial {
    const trace *trace;
    int unknown, residual;
    double *values;
    bool *varies;
} equation_trial;

static double residual_at(equation_trial *e, double x)
{
    e->values[e->unknown] = x;
    for (int k = e->unknown + 1; k <= e->residual; k++)
        if (e->varies[k])
            e->values[k] = trace_work(e->trace, k, e->values);
    return e->values[e->residual];
}

static double bisect(equation_trial *e, double from, double to)
{
    double at_from = residual_at(e, from), at_to = residual_at(e, to);
    if (!(at_from * at_to <= 0))
        return NAN;
    for (int k = 0; k < MOST_SOLVER_STEPS; k++) {
        double middle = (from + to) / 2;
        *(residual_at(e, middle) * at_from > 0 ? &from : &to) = middle;
    }
    bool is_pole = fabs(residual_at(e, to)) > fmax(fabs(at_from), fabs(at_to));
    return is_pole ? NAN : to;
}

/* A step that makes things worse is halved. */
static double newton(equation_trial *e, double x)
{
    for (int k = 0; k < MOST_SOLVER_STEPS && isfinite(x); k++) {
        double h = SLOPE_STEP * (x != 0 ? fabs(x) : 1), y = residual_at(e, x);
        double step = y * h / (residual_at(e, x + h) - y);
        if (fabs(step) <= LAST_STEP * fabs(x))
            return x - step;
        for (int halvings = 0; halvings < MOST_HALVINGS &&
                               !(fabs(residual_at(e, x - step)) < fabs(y));
             halvings++)
            step /= 2;
        x -= step;
    }
    return NAN;
}

double trace_solve(const trace *t, int unknown, int residual,
                   const double *values, double from, double to)
{
    if (residual < unknown)
        return NAN;
    size_t size = (size_t)residual + 1;
    equation_trial e = {t, unknown, residual,
                        memory_zeroed(size, sizeof(double)),
                        memory_zeroed(size, sizeof(bool))};
    e.varies[unknown] = true;
    for (int k = unknown; k <= residual; k++) {
        int operands[MOST_DEGREE + 1];
        e.values[k] = value_of(t, k, values);
        for (int i = trace_operands(&t->nodes[k], operands); i-- > 0;) {
            e.varies[k] |= e.varies[operands[i]];
            e.values[operands[i]] = value_of(t, operands[i], values);
        }
    }
    double x = isnan(to) ? newton(&e, from) : bisect(&e, from, to);
    free(e.values);
    free(e.varies);
    return x;
}
