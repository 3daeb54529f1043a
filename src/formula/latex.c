#include "formula/latex.h"

#include <string.h>

#include "formula/render.h"
#include "support/memory.h"

typedef struct reader {
    const char *s;
    formula *f;
    bool failed;
} reader;

static int read_sum(reader *r);
static int read_product(reader *r);

static bool take(reader *r, const char *token)
{
    latex_skip_layout(&r->s);
    return latex_take(&r->s, token);
}

static int read_until(reader *r, const char *closer)
{
    int inside = read_sum(r);
    r->failed |= !take(r, closer);
    return inside;
}

/* In braces, or one letter or digit. */
static int read_argument(reader *r)
{
    if (take(r, "{"))
        return read_until(r, "}");
    if (*r->s >= 'a' && *r->s <= 'z')
        return formula_latex_symbol(r->f, (char[]){*r->s++, '\0'});
    r->failed |= *r->s < '0' || *r->s > '9';
    return formula_numeral(r->f, r->failed ? "0" : r->s++, 1);
}

int formula_latex_symbol(formula *f, const char *latex)
{
    char own[sizeof f->node[0].text] = "";
    const char *end = latex;
    symbol_read(&end, &(symbol){0});
    size_t length = (size_t)(end - latex);
    memcpy(own, latex, length < sizeof own ? length : sizeof own - 1);
    symbol_key key = symbol_key_of(own);
    int at = formula_symbol(f, own, -1);
    memcpy(f->node[at].index, key.index, sizeof key.index);
    f->node[at].phase = key.phase;
    return at;
}

/* A sum runs over the rest of its product. */
static int read_summation(reader *r)
{
    char letter = *r->s;
    r->failed |= letter != 'i' && letter != 'j';
    r->s += !r->failed;
    int at = formula_unary(r->f, NODE_SUM, r->failed ? 0 : read_product(r));
    r->f->node[at].index[0] = letter;
    return at;
}

static int read_atom(reader *r)
{
    static const struct {
        const char *token;
        node_kind kind;
    } functions[] = {{"\\sqrt[3]", NODE_CBRT},
                     {"\\sqrt", NODE_SQRT},
                     {"\\exp", NODE_EXP},
                     {"\\ln", NODE_LN},
                     {"\\log_{10}", NODE_LOG10}};
    latex_skip_layout(&r->s);
    const char *start = r->s;
    if (symbol_read(&r->s, &(symbol){0}))
        return formula_latex_symbol(r->f, start);
    if (take(r, "(") || take(r, "[")) {
        int inside = read_until(r, *start == '(' ? ")" : "]");
        r->f->node[inside].bracket = *start;
        return inside;
    }
    if (take(r, "{"))
        return read_until(r, "}");
    if (take(r, "\\frac")) {
        int top = read_argument(r);
        return formula_binary(r->f, NODE_DIVIDE, top, read_argument(r));
    }
    if (take(r, "\\sum_"))
        return read_summation(r);
    for (size_t i = 0; i < COUNT_OF(functions); i++)
        if (take(r, functions[i].token))
            return formula_unary(r->f, functions[i].kind, read_atom(r));
    size_t digits = strspn(r->s, "0123456789.");
    r->failed |= digits == 0;
    r->s += digits;
    return formula_numeral(r->f, start, digits);
}

static int read_power(reader *r)
{
    int base = read_atom(r);
    return take(r, "^")
               ? formula_binary(r->f, NODE_POWER, base, read_argument(r))
               : base;
}

static bool product_ends(reader *r)
{
    latex_skip_layout(&r->s);
    return r->failed || strchr("+-=,)]}", *r->s) ||
           strncmp(r->s, "\\approx", 7) == 0;
}

static int read_product(reader *r)
{
    int product = read_power(r);
    while (!product_ends(r)) {
        node_kind kind = take(r, "/") ? NODE_DIVIDE : NODE_MULTIPLY;
        take(r, "\\times");
        product = formula_binary(r->f, kind, product, read_power(r));
    }
    return product;
}

static int read_sum(reader *r)
{
    int sum = take(r, "-") ? formula_unary(r->f, NODE_NEGATE, read_product(r))
                           : read_product(r);
    while (!r->failed) {
        bool adds = take(r, "+");
        if (!adds && !take(r, "-"))
            break;
        sum = formula_binary(r->f, adds ? NODE_ADD : NODE_SUBTRACT, sum,
                             read_product(r));
    }
    return sum;
}

bool latex_equals_zero(const char *latex)
{
    const char *sign = strchr(latex, '=');
    return sign && strncmp(sign, "= 0 ", 4) == 0;
}

bool formula_read_latex(formula *f, const char *latex)
{
    const char *sign = strchr(latex, '=');
    reader r = {sign && !latex_equals_zero(latex) ? sign + 1 : latex, f, false};
    formula_clear(f);
    f->root = read_sum(&r);
    return !r.failed && !f->full && (!*r.s || !strchr(")]}", *r.s));
}
