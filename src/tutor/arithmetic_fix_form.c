/* Changes to the form of a sum: its operators, powers and brackets. */
#include <stdlib.h>
#include <string.h>

#include "support/memory.h"
#include "tutor/arithmetic_fix.h"

static const node *node_at(const arithmetic_fix *m, int at)
{
    return &m->match.tree.node[at];
}

static bool works(arithmetic_fix *m)
{
    return arithmetic_matches(&m->match, &m->trial);
}

static bool say_of(arithmetic_fix *m, int at, const char *words)
{
    return arithmetic_fix_say(m, "%s %s", arithmetic_fix_quote(m, at).text,
                              words);
}

static bool other_operator(arithmetic_fix *m, int at)
{
    static const char *const names[] = {[NODE_ADD] = "added",
                                        [NODE_SUBTRACT] = "subtracted",
                                        [NODE_MULTIPLY] = "a multiplier",
                                        [NODE_DIVIDE] = "a divisor",
                                        [NODE_POWER] = "a power"};
    const node *n = node_at(m, at);
    for (node_kind kind = NODE_ADD; kind <= NODE_POWER; kind++) {
        arithmetic_fix_begin(m)->node[at].kind = kind;
        if (kind != n->kind && works(m))
            return arithmetic_fix_say(m, "%s is %s, and should be %s",
                                      arithmetic_fix_quote(m, n->right).text,
                                      names[n->kind], names[kind]);
    }
    formula *f = arithmetic_fix_begin(m);
    f->node[at].left = n->right;
    f->node[at].right = n->left;
    return works(m) &&
           say_of(m, at,
                  n->kind == NODE_DIVIDE ? "is upside down"
                                         : "is the wrong way round");
}

/* Here alone, or wherever the same function is used. */
static bool other_function(arithmetic_fix *m, int at, bool everywhere)
{
    static const char *const names[] = {[NODE_SQRT] = "sqrt",
                                        [NODE_CBRT] = "cbrt",
                                        [NODE_EXP] = "exp",
                                        [NODE_LN] = "ln",
                                        [NODE_LOG10] = "log10"};
    node_kind was = node_at(m, at)->kind;
    for (node_kind kind = NODE_SQRT; kind <= NODE_LOG10; kind++) {
        formula *f = arithmetic_fix_begin(m);
        for (int k = at; k < (everywhere ? f->count : at + 1); k++)
            f->node[k].kind = f->node[k].kind == was ? kind : f->node[k].kind;
        if (kind != was && works(m))
            return arithmetic_fix_say(m, "%s needs %s in place of %s%s",
                                      arithmetic_fix_quote(m, at).text,
                                      names[kind], names[was],
                                      everywhere ? ", as do the rest" : "");
    }
    return false;
}

static bool other_base(arithmetic_fix *m, int at)
{
    const node *n = node_at(m, at);
    arithmetic_fix_begin(m)->node[at] =
        (node){.kind = NODE_EXP, .left = n->right, .right = NO_NODE};
    return works(m) && say_of(m, at, "should be a power of e: use exp");
}

bool arithmetic_fix_operators(arithmetic_fix *m)
{
    for (int at = 0; at < m->match.tree.count; at++) {
        node_kind kind = node_at(m, at)->kind;
        if ((node_operands(kind) == 2 && other_operator(m, at)) ||
            (kind == NODE_POWER && other_base(m, at)) ||
            (kind >= NODE_SQRT && kind <= NODE_LOG10 &&
             (other_function(m, at, false) || other_function(m, at, true))))
            return true;
    }
    for (int at = m->match.tree.count - 1; at >= 0; at--) {
        formula_wrap(arithmetic_fix_begin(m), at, NODE_NEGATE, NO_NODE);
        if (works(m))
            return say_of(m, at, "has the wrong sign");
    }
    return false;
}

static bool is_function_or_power(const node *n)
{
    return n->kind == NODE_POWER || n->kind > NODE_NEGATE;
}

/* Puts something over the node, perhaps in place of what is over it now. */
static bool cover(arithmetic_fix *m, int at, bool instead)
{
    static const struct {
        node_kind kind;
        const char *words;
    } covers[] = {{NODE_POWER, "should be squared"},
                  {NODE_SQRT, "should be under a square root"},
                  {NODE_LN, "should have its logarithm taken"},
                  {NODE_EXP, "should be inside exp( )"}};
    int part = instead ? node_at(m, at)->left : at;
    for (size_t k = 0; k < COUNT_OF(covers); k++) {
        formula *f = arithmetic_fix_begin(m);
        formula_replace(f, at, part);
        formula_wrap(f, at, covers[k].kind,
                     covers[k].kind == NODE_POWER ? formula_number(f, 2)
                                                  : NO_NODE);
        if (works(m))
            return arithmetic_fix_say(
                m, "%s %s%s", arithmetic_fix_quote(m, part).text,
                covers[k].words, instead ? " instead" : "");
    }
    return false;
}

/* The power is on one part, and belongs on another. */
static bool move_power(arithmetic_fix *m, int from)
{
    const node *n = node_at(m, from);
    for (int to = 0; to < m->match.tree.count; to++) {
        bool in_exponent =
            node_at(m, to)->start >= node_at(m, n->right)->start &&
            node_at(m, to)->end <= node_at(m, n->right)->end;
        if (to == from || to == n->left || in_exponent)
            continue;
        formula *f = arithmetic_fix_begin(m);
        formula_wrap(f, to, NODE_POWER, n->right);
        formula_replace(f, from, n->left);
        if (works(m))
            return arithmetic_fix_say(m, "the power on %s belongs on %s",
                                      arithmetic_fix_quote(m, n->left).text,
                                      arithmetic_fix_quote(m, to).text);
    }
    return false;
}

bool arithmetic_fix_powers(arithmetic_fix *m)
{
    for (int at = 0; at < m->match.tree.count; at++) {
        const node *n = node_at(m, at);
        if (is_function_or_power(n)) {
            formula_replace(arithmetic_fix_begin(m), at, n->left);
            if (works(m))
                return arithmetic_fix_say(
                    m, "%s should be just %s", arithmetic_fix_quote(m, at).text,
                    arithmetic_fix_quote(m, n->left).text);
        }
        if (cover(m, at, false) ||
            (is_function_or_power(n) && cover(m, at, true)))
            return true;
    }
    for (int at = 0; at < m->match.tree.count; at++)
        if (node_at(m, at)->kind == NODE_POWER && move_power(m, at))
            return true;
    return false;
}

bool arithmetic_fix_surplus(arithmetic_fix *m)
{
    for (int at = 0; at < m->match.tree.count; at++) {
        const node *n = node_at(m, at);
        for (int side = 0; side < 2 && node_operands(n->kind) == 2; side++) {
            formula_replace(arithmetic_fix_begin(m), at,
                            side ? n->right : n->left);
            if (works(m))
                return say_of(m, side ? n->left : n->right,
                              "does not belong there");
        }
    }
    return false;
}

/* Reads the sum again without the two bytes at `drop`, and with a bracket
 * before each of the two at `put`. A place of -1 is none. */
static bool rebracket(arithmetic_fix *m, const int drop[2], const int put[2])
{
    text written = {0}, doubt = {0};
    int length = (int)strlen(m->source), count = 0;
    for (int k = 0; k <= length; k++) {
        text_add(&written, k == put[1] ? ")" : k == put[0] ? "(" : "");
        if (k < length && k != drop[0] && k != drop[1])
            text_add_bytes(&written, m->source + k, 1);
    }
    formula *f = &m->trial;
    bool ok = expression_read(f, written.bytes, NULL, &doubt, &(failure){0});
    for (node *n = f->node; ok && n < f->node + f->count; n++)
        if (n->kind == NODE_NUMBER)
            n->slot = (short)count++;
    ok = ok && count == m->match.count && works(m);
    if (ok)
        text_addf(m->out, "%s. It should read %s",
                  drop[0] < 0 && drop[1] < 0 ? "a pair of brackets is missing"
                  : put[0] < 0 && put[1] < 0
                      ? "a pair of brackets is one too many"
                      : "a bracket is in the wrong place",
                  scan_excerpt(written.bytes, 0, (int)written.length).text);
    text_free(&written);
    text_free(&doubt);
    return ok;
}

/* Marks where a bracket could open, and where one could close. */
static void find_edges(const arithmetic_fix *m, bool *starts, bool *ends)
{
    for (int at = 0; at < m->match.tree.count; at++)
        starts[node_at(m, at)->start] = ends[node_at(m, at)->end] = true;
}

static bool move_brackets(arithmetic_fix *m, const node *n, const bool *starts,
                          const bool *ends)
{
    int open = n->start, close = n->end - 1;
    if (!n->bracket || !strchr("([{", m->source[open]) ||
        !strchr(")]}", m->source[close]))
        return false;
    if (rebracket(m, (int[]){open, close}, (int[]){-1, -1}))
        return true;
    for (int k = 0; k <= (int)strlen(m->source); k++)
        if ((ends[k] && rebracket(m, (int[]){-1, close}, (int[]){-1, k})) ||
            (starts[k] && rebracket(m, (int[]){open, -1}, (int[]){k, -1})))
            return true;
    return false;
}

bool arithmetic_fix_brackets(arithmetic_fix *m)
{
    enum { LONGEST = 200 };
    bool starts[LONGEST + 1] = {0}, ends[LONGEST + 1] = {0};
    int length = (int)strlen(m->source);
    if (length > LONGEST)
        return false;
    find_edges(m, starts, ends);
    for (int at = 0; at < m->match.tree.count; at++)
        if (move_brackets(m, node_at(m, at), starts, ends))
            return true;
    for (int width = 3; width <= length; width++)
        for (int k = 0; k + width <= length; k++)
            if (starts[k] && ends[k + width] &&
                rebracket(m, (int[]){-1, -1}, (int[]){k, k + width}))
                return true;
    return false;
}
