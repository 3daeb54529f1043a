/* All the arithmetic that following a script came to, in order. It can be
 * worked again with any value changed, without the script. */
#ifndef SCRIPT_TRACE_H
#define SCRIPT_TRACE_H

#include "script/syntax.h"
#include "sheet/polynomial.h"

typedef enum trace_op {
    TRACE_NUMBER,  /* typed or counted */
    TRACE_UNKNOWN, /* what a solver varies */
    /* Of `left`. */
    TRACE_STEP, /* it is given a name, or a place in a list, at `site` */
    TRACE_COPY,
    TRACE_NEGATE,
    TRACE_FUNCTION,
    /* Of `left` and `right`. */
    TRACE_ADD,
    TRACE_SUBTRACT,
    TRACE_MULTIPLY,
    TRACE_DIVIDE,
    TRACE_POWER,
    TRACE_COMPARE,  /* its value is not worked again */
    TRACE_SOLUTION, /* the unknown `left` for which `right` is 0 */
    TRACE_ROOT /* of the coefficients `left` to `right`, highest power first */
} trace_op;

typedef enum root_rank {
    ROOT_LARGEST,
    ROOT_BETWEEN,
    ROOT_SMALLEST,
    ROOT_LONE,
    ROOT_COMPLEX
} root_rank;

typedef struct trace_node {
    trace_op op;
    int left, right; /* earlier nodes, or -1 */
    union {
        int site;     /* of a step */
        int function; /* see trace_function_named */
        root_rank rank;
    };
    double value;
    float imaginary; /* only a polynomial's root has one */
    float slack;     /* of a typed number */
    unsigned caller; /* of a step: tells apart the calls that led to it */
    bool is_unsure; /* a step that may never have been taken, or be cut short */
} trace_node;

typedef enum site_kind {
    SITE_ASSIGNED, /* or returned, or passed to a function of the page */
    SITE_ITEM,     /* of a list, or printed */
    SITE_EACH,     /* a loop's variable */
    SITE_SUPPLIED, /* an input that the page does not hold */
    SITE_EQUATION, /* a root */
    SITE_TEST      /* the comparison that ended a loop */
} site_kind;

/* A place on the page that makes steps: many, if it is in a loop. */
typedef struct trace_site {
    site_kind kind;
    const char *name;    /* or "" */
    const syntax *shown; /* NULL if it has made none */
} trace_site;

typedef struct trace {
    trace_node *nodes;
    int count;
    trace_site *sites; /* by the id of their syntax */
    int site_count;
    bool is_cut_short; /* some loop or range was too long to follow whole */
} trace;

void trace_free(trace *t);

/* A function of one number, in either language; -1 if there is none. */
int trace_function_named(const char *name);
/* Whether the node is a cube root or an arc cosine, as in Cardano's method. */
bool trace_is_radical(const trace *t, int at);

/* Returns how many. */
int trace_operands(const trace_node *n, int operands[MOST_DEGREE + 1]);
/* Back through steps and copies, to the first step that had this value; or -1.
 */
int trace_origin(const trace *t, int at);

/* The polynomial of a root, and any node's value, from the values before it.
 * With NULL for those, they are the nodes' own. */
polynomial trace_polynomial(const trace *t, int root, const double *values);
double trace_work(const trace *t, int at, const double *values);

/* All the real roots, in ascending order; returns how many. */
size_t trace_real_roots(const polynomial *p, double roots[MOST_DEGREE]);

/* The value of the unknown that makes the residual 0: between `from` and `to`,
 * or near `from` if `to` is NaN. NaN if none is found. */
double trace_solve(const trace *t, int unknown, int residual,
                   const double *values, double from, double to);

#endif
