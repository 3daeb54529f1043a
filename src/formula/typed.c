/* sum     = product, joined by + or -
 * product = signed, joined by *, / or nothing
 * signed  = + or -, then signed; or power
 * power   = atom, then perhaps ^ and signed
 * atom    = number, name, function and its argument, or sum in brackets */
#include "formula/typed.h"

#include <math.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "formula/functions.h"
#include "formula/scanner.h"
#include "support/display.h"
#include "support/memory.h"

enum { DEEPEST = 100, NEARLY_FULL = FORMULA_MOST_NODES * 3 / 4 };
static const char times[] = {'*', SIGN_CROSS, SIGN_DOT, '\0'},
                  to_the[] = {'^', SIGN_RAISED, '\0'},
                  roots[] = {SIGN_ROOT, SIGN_CUBE_ROOT, '\0'};

static int read_sum(scanner *in);
static int read_signed(scanner *in);
static int read_atom(scanner *in);

static bool next_is(scanner *in, const char *any_of)
{
    return scan_peek(in) && strchr(any_of, *in->s);
}

static bool next_is_a_value(scanner *in)
{
    return next_is(in, "([") || next_is(in, roots) ||
           (scan_peek(in) &&
            (scan_is_number(in->s) || scan_name_length(in->s)));
}

static int join(scanner *in, node_kind kind, int left, int right,
                const char *start)
{
    return scan_span(in, formula_binary(in->f, kind, left, right), start);
}

static int unexpected(scanner *in)
{
    if (next_is(in, ",;"))
        return scan_fail(in, "give one value, not a list: there is a \"%c\" %s",
                         *in->s, scan_place(in).text);
    if (!scan_peek(in) || next_is(in, "/)") || next_is(in, times) ||
        next_is(in, to_the))
        return scan_fail(in, "a number is missing %s", scan_place(in).text);
    const char *end = in->s;
    display_next(&end);
    return scan_fail(in, "%s, %s, has no meaning in arithmetic",
                     scan_quote(in, in->s, end).text, scan_place(in).text);
}

static void close_bracket(scanner *in, const char *opened)
{
    if (!scan_peek(in))
        scan_fail(in, "the bracket that opens %s is never closed",
                  scan_quote(in, opened, in->s).text);
    else if (!scan_take(in, ")"))
        unexpected(in);
}

static int read_bracket(scanner *in)
{
    const char *start = in->s++;
    int inside = read_sum(in);
    close_bracket(in, start);
    in->f->node[inside].bracket = *start;
    return scan_span(in, inside, start);
}

/* pow(x, y), POWER(x; y) and nthroot(x, y). */
static int read_pair(scanner *in, bool is_root, const char *start)
{
    bool outside = in->comma_separates;
    in->comma_separates = !strchr(in->s, ';');
    bool opened = scan_take(in, "([");
    int base = read_sum(in);
    if (!opened || !scan_take(in, ",;"))
        return scan_fail(in, "%s needs two numbers in brackets; or use ^",
                         scan_quote(in, start, in->s).text);
    int power = read_sum(in);
    in->comma_separates = outside;
    close_bracket(in, start);
    const node *n = &in->f->node[power];
    if (is_root && n->kind == NODE_NUMBER && n->value == 3)
        return join(in, NODE_CBRT, base, NO_NODE, start);
    if (is_root)
        power = join(in, NODE_DIVIDE, formula_number(in->f, 1), power, start);
    return join(in, NODE_POWER, base, power, start);
}

static int read_argument(scanner *in, node_kind kind, int slot,
                         const char *start)
{
    bool bare = !next_is(in, "(["), is_sign = strchr(roots, *start);
    int at = join(in, kind, read_atom(in), NO_NODE, start);
    in->f->node[at].slot = (short)slot;
    if (!bare)
        return at;
    if (is_sign && next_is(in, "/"))
        scan_doubt(in, start, "the root covers that one number only");
    else if (!is_sign && (next_is(in, "/") || next_is(in, times) ||
                          next_is(in, to_the) || next_is_a_value(in)))
        scan_fail(in, "it is not clear where %s ends: add brackets",
                  scan_quote(in, start, in->s).text);
    return at;
}

/* Whether the name at the place reached is this one; if so, moves past it.
 * Digits may follow, as in ln2. */
static bool take_name(scanner *in, const char *name)
{
    size_t length = strlen(name);
    if (strncasecmp(in->s, name, length) != 0)
        return false;
    const char *after = in->s + length;
    bool ends_in_digit = name[length - 1] <= '9';
    if (scan_name_length(after) || *after == '_' ||
        (scan_is_number(after) && ends_in_digit))
        return false;
    in->s = after;
    return true;
}

/* In these languages, log is the natural logarithm. */
static bool take_module(scanner *in)
{
    static const char *const modules[] = {"np.", "numpy.", "math."};
    for (size_t i = 0; i < COUNT_OF(modules); i++) {
        if (strncasecmp(in->s, modules[i], strlen(modules[i])) == 0) {
            in->s += strlen(modules[i]);
            return true;
        }
    }
    return false;
}

static int read_e(scanner *in, const char *start)
{
    if (scan_take(in, to_the))
        return join(in, NODE_EXP, read_signed(in), NO_NODE, start);
    if (next_is(in, "+-") || next_is_a_value(in))
        return scan_fail(in,
                         "the e of %s is not clear: write a power of ten as "
                         "in 1.2e-4, and a power of e as exp(-4)",
                         scan_quote(in, in->respelt.plain.bytes, in->s).text);
    return join(in, NODE_EXP, formula_number(in->f, 1), NO_NODE, start);
}

static int read_name(scanner *in)
{
    static const struct {
        const char *name;
        node_kind kind;
    } common[] = {
        {"sqrt", NODE_SQRT},   {"cbrt", NODE_CBRT},    {"exp", NODE_EXP},
        {"ln", NODE_LN},       {"loge", NODE_LN},      {"log_e", NODE_LN},
        {"log10", NODE_LOG10}, {"log_10", NODE_LOG10}, {"lg", NODE_LOG10}};
    const char *start = in->s;
    int slot = scan_slot(in, start);
    bool in_module = slot < 0 && take_module(in);
    const char *end = in->s + scan_name_length(in->s);
    char name[sizeof in->f->node[0].text];
    snprintf(name, sizeof name, "%.*s", (int)(end - in->s), in->s);
    if (slot >= 0) {
        in->s = end;
        return scan_span(in, formula_symbol(in->f, name, slot), start);
    }
    if ((slot = function_named(name)) >= 0) {
        in->s = end;
        return read_argument(in, NODE_FUNCTION, slot, start);
    }
    for (size_t i = 0; i < COUNT_OF(common); i++)
        if (take_name(in, common[i].name))
            return read_argument(in, common[i].kind, -1, start);
    if (take_name(in, "log"))
        return in_module ? read_argument(in, NODE_LN, -1, start)
                         : scan_fail(in, "write ln(...) or log10(...), to say "
                                         "which logarithm you mean");
    if (take_name(in, "pow") || take_name(in, "power"))
        return read_pair(in, false, start);
    if (take_name(in, "nthroot"))
        return read_pair(in, true, start);
    if (take_name(in, "e"))
        return read_e(in, start);
    if (take_name(in, "pi")) {
        in->s += strncmp(in->s, "()", 2) == 0 ? 2 : 0;
        return scan_span(in, formula_number(in->f, M_PI), start);
    }
    return scan_fail(
        in,
        in->names ? "%s is not a name that can be used here"
                  : "%s is not a number, or a function such as sqrt, ln or "
                    "exp. Put in the numbers, and a unit only at the very end",
        scan_quote(in, start, end).text);
}

static int read_atom(scanner *in)
{
    char c = scan_peek(in);
    const char *start = in->s;
    int at;
    if (++in->depth > DEEPEST)
        at = scan_fail(in,
                       "there are more than %d brackets or powers inside "
                       "one another",
                       DEEPEST);
    else if (!next_is_a_value(in))
        at = unexpected(in);
    else if (c == '(' || c == '[')
        at = read_bracket(in);
    else if (scan_take(in, roots))
        at = read_argument(in, c == SIGN_ROOT ? NODE_SQRT : NODE_CBRT, -1,
                           start);
    else
        at = scan_is_number(start) ? scan_number(in) : read_name(in);
    in->depth--;
    return at;
}

static int read_power(scanner *in)
{
    const char *start = in->s;
    int base = read_atom(in);
    if (!scan_take(in, to_the))
        return base;
    in->depth++;
    int power = read_signed(in);
    in->depth--;
    if (in->f->node[power].kind == NODE_POWER && !in->f->node[power].bracket)
        scan_doubt(in, start,
                   "the upper power is worked first, as on paper but not in "
                   "MATLAB or a spreadsheet");
    return join(in, NODE_POWER, base, power, start);
}

static int read_signed(scanner *in)
{
    bool negative = false;
    scan_peek(in);
    const char *start = in->s;
    while (scan_take(in, "+-"))
        negative ^= in->s[-1] == '-';
    int at = read_power(in);
    return negative ? join(in, NODE_NEGATE, at, NO_NODE, start) : at;
}

/* To make room in a very long sum, works out what has been read since `first`
 * was the next free place. */
static int fold_if_crowded(scanner *in, int at, int first, const char *start)
{
    if (in->f->count < NEARLY_FULL || in->f->full)
        return at;
    double value = formula_value_at(in->f, at, NULL);
    if (!isfinite(value))
        return at;
    in->f->count = first;
    return scan_span(in, formula_number(in->f, value), start);
}

static bool take_letter_x(scanner *in)
{
    return next_is(in, "xX") && scan_slot(in, in->s) < 0 && scan_take(in, "xX");
}

/* The e^-4 of 1.2e^-4, or an e alone; but not e^0.3. */
static bool could_be_a_power_of_ten(const char *s)
{
    if ((*s != 'e' && *s != 'E') || scan_name_length(s) != 1)
        return false;
    s += 1 + strspn(s + 1, "^\3 (+-");
    s += strspn(s, "0123456789");
    return !strchr(".,(/", *s) || !*s;
}

/* Two values side by side are a product, except for these. */
static void check_side_by_side(scanner *in, const char *before)
{
    const char *last = in->s - 1;
    while (last > before && *last == ' ')
        last--;
    bool after_number = *last == '.' || scan_is_number(last),
         after_raised = memchr(before, SIGN_RAISED, (size_t)(last - before));
    if (!after_number && !(after_raised && scan_is_number(in->s)))
        return;
    if (scan_is_number(in->s))
        scan_fail(in, "+, -, * or / is missing %s", scan_place(in).text);
    else if (could_be_a_power_of_ten(in->s) && scan_slot(in, in->s) < 0)
        scan_fail(in,
                  "the e %s is not clear: write a power of ten as in 1.2e-4, "
                  "and a power of e as in 1.2*exp(-4)",
                  scan_place(in).text);
}

static bool is_power_of_ten(const formula *f, int at)
{
    const node *n = &f->node[at];
    return n->kind == NODE_POWER && f->node[n->left].kind == NODE_NUMBER &&
           f->node[n->left].value == 10;
}

static int read_product(scanner *in)
{
    scan_peek(in);
    const char *start = in->s, *last = start, *slash = NULL;
    int first = in->f->count, at = read_signed(in);
    for (;;) {
        bool divides = scan_take(in, "/"),
             written = divides || scan_take(in, times) || take_letter_x(in);
        if (!written && !next_is_a_value(in))
            return at;
        const char *sign = in->s - 1;
        if (!written)
            check_side_by_side(in, last);
        last = in->s;
        int right = read_signed(in);
        if (slash && !divides &&
            (!written ||
             (is_power_of_ten(in->f, right) && (in->doubt || *sign != '*'))))
            scan_doubt(in, slash,
                       "only the first factor divides, and the second "
                       "multiplies; put brackets round both if both divide");
        slash = divides ? sign : NULL;
        at = join(in, divides ? NODE_DIVIDE : NODE_MULTIPLY, at, right, start);
        at = fold_if_crowded(in, at, first, start);
    }
}

static int read_sum(scanner *in)
{
    scan_peek(in);
    const char *start = in->s;
    int first = in->f->count, at = read_product(in);
    while (scan_take(in, "+-")) {
        node_kind kind = in->s[-1] == '+' ? NODE_ADD : NODE_SUBTRACT;
        if (in->doubt && in->s - start > 4 &&
            strncmp(in->s - 4, "*10-", 4) == 0)
            scan_doubt(
                in, start,
                "the minus subtracts; a power of ten needs ^, as in 10^-4");
        at = join(in, kind, at, read_product(in), start);
        at = fold_if_crowded(in, at, first, start);
    }
    return at;
}

bool expression_read(formula *f, const char *typed, const vocabulary *names,
                     text *doubt, failure *why)
{
    scanner in = {
        .typed = typed, .f = f, .names = names, .doubt = doubt, .why = why};
    formula_clear(f);
    if (strlen(typed) > LONGEST_EXPRESSION)
        return failure_set(why, FAILURE_BAD_INPUT,
                           "that is too long: an answer may have %d characters",
                           LONGEST_EXPRESSION);
    respell(&in.respelt, typed);
    in.s = in.respelt.plain.bytes;
    f->root = read_sum(&in);
    if (scan_peek(&in) == ')')
        scan_fail(&in, "the bracket %s was never opened", scan_place(&in).text);
    else if (scan_peek(&in))
        unexpected(&in);
    if (f->full)
        scan_fail(&in, "that is too long: work out a part of it first");
    respelt_free(&in.respelt);
    return !in.failed;
}
