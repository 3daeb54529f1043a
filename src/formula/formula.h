/* An expression tree. The book's equations, a lab's formulas and a student's
 * arithmetic all become one. It is a plain struct with nothing to free: start
 * with `formula f = {0};` or formula_clear, add the leaves, then what joins
 * them, and set `root`. */
#ifndef FORMULA_FORMULA_H
#define FORMULA_FORMULA_H

#include <stdbool.h>
#include <stddef.h>

enum { FORMULA_MOST_NODES = 256, NO_NODE = -1 };

typedef enum node_kind {
    NODE_NUMBER,
    NODE_SYMBOL,
    /* Of `left` and `right`. */
    NODE_ADD,
    NODE_SUBTRACT,
    NODE_MULTIPLY,
    NODE_DIVIDE,
    NODE_POWER,
    /* Of `left` alone. */
    NODE_NEGATE,
    NODE_SQRT,
    NODE_CBRT,
    NODE_EXP,
    NODE_LN,
    NODE_LOG10,
    NODE_SUM,     /* over the components, as index[0] runs through them */
    NODE_FUNCTION /* a rarer one, such as cos: see functions.h */
} node_kind;

typedef struct node {
    node_kind kind;
    short left, right; /* places in formula.node, or NO_NODE */
    short slot;    /* a symbol's place among the values, or -1 until it has one;
                      which function, for NODE_FUNCTION */
    short figures; /* significant figures that a number was written with */
    short start, end; /* the bytes of the source that it came from */
    char bracket;     /* '(' or '[' if it was written in brackets, or 0 */
    bool is_new;      /* a symbol that a rewriting has brought in */
    bool is_reworked; /* a solver's input that it works again for each trial */
    bool is_right_value; /* a symbol whose value no slip or answer changes */
    char index[2];       /* a symbol's subscripts 'i' and 'j', or 0 */
    char phase;    /* a symbol's 'L', 'V' or 'O' for the other one, or 0 */
    char text[24]; /* a symbol's name, or a number as written */
    double value;  /* of a number */
} node;

typedef struct formula {
    int count, root;
    bool full; /* a node did not fit, so the formula has no value */
    node node[FORMULA_MOST_NODES];
} formula;

void formula_clear(formula *f);
/* Quicker than assignment: it copies only the nodes in use. */
void formula_copy(formula *to, const formula *from);

/* Gives back the unused room of a formula on the heap, which must then not
 * grow. There may be thousands of slips, each with its own. */
formula *formula_shrink(formula *f);

/* Each of these adds a node and returns its place. Once the formula is full
 * they return a place that is safe to use, so test `full` once, at the end. */
int formula_add(formula *f, node n);
int formula_number(formula *f, double value);
int formula_numeral(formula *f, const char *digits, size_t length);
int formula_symbol(formula *f, const char *name, int slot);
int formula_unary(formula *f, node_kind kind, int operand);
int formula_binary(formula *f, node_kind kind, int left, int right);
/* Adds a copy of all that is under `at` in `from`, which may be f itself. */
int formula_graft(formula *f, const formula *from, int at);

/* Changes at one node, which leave the root and every other place as they
 * were. A node's kind, value or slot may also be changed directly. */
void formula_replace(formula *f, int at, int with);
/* Puts `kind` over what is at `at`; `right` is NO_NODE for a function. Returns
 * the place to which the old node has moved. */
int formula_wrap(formula *f, int at, node_kind kind, int right);

int node_operands(node_kind kind);            /* 0, 1 or 2 */
int formula_parent(const formula *f, int at); /* NO_NODE for the root */

/* A symbol stands for values[slot]. NaN if it has no slot, or if values is
 * NULL; NaN or infinite where the arithmetic is. */
double formula_value(const formula *f, const double *values);
double formula_value_at(const formula *f, int at, const double *values);

/* The same, asking `outside` for the value of each symbol and each sum. */
typedef double formula_outside(const formula *f, int at, void *context);
double formula_value_by(const formula *f, int at, formula_outside *outside,
                        void *context);

#endif
