/* The functions of MATLAB, math, NumPy and SciPy that a page on cubic equations
 * is likely to use. */
#include <math.h>
#include <string.h>

#include "script/follower.h"
#include "support/memory.h"
#include "support/words.h"

/* np.isclose's own, near zero and relative. */
#define CLOSE_TO_ZERO 1e-8
#define CLOSE_RATIO 1e-5
/* Of a square matrix of zeros, of which only a column is ever used if it is
 * larger. */
enum { WIDEST_MATRIX = 50 };
/* A solver works the equation again about so many times. */
enum { SOLVER_TRIALS = 30 };

typedef struct builtin_use {
    follower *f;
    const char *name;
    const arguments *given;
    const syntax *call;
    script_value x, y; /* the first two arguments */
} builtin_use;

static bool is_named(const builtin_use *u, const char *names)
{
    return word_in_list(u->name, names);
}

static double number_at(const builtin_use *u, size_t k, double otherwise)
{
    return k < u->given->count ? value_number(u->f, u->given->of[k].value)
                               : otherwise;
}

static const struct argument *keyword(const builtin_use *u, const char *names)
{
    for (size_t k = 0; k < u->given->count; k++)
        if (u->given->of[k].keyword &&
            word_in_list(u->given->of[k].keyword, names))
            return &u->given->of[k];
    return NULL;
}

static script_value unchanged(const builtin_use *u)
{
    if (u->x.kind != IS_LIST)
        return u->x.kind == IS_NUMBER ? u->x : UNKNOWN_VALUE;
    script_value list = value_list(u->f);
    for (size_t k = 0; k < u->x.list->count; k++)
        value_append(u->f, list, u->x.list->items[k]);
    return list;
}

static script_value complex_part(const builtin_use *u)
{
    follower *f = u->f;
    script_value list = value_list(f);
    bool all_real = true;
    for (size_t k = 0; k < value_length(u->x); k++) {
        script_value x = value_item(u->x, k);
        if (x.kind != IS_NUMBER)
            return UNKNOWN_VALUE;
        double imaginary = f->trace->nodes[x.node].imaginary;
        all_real &= imaginary == 0;
        value_append(
            f, list,
            is_named(u, "real") ? value_unary(f, TRACE_COPY, 0, x)
            : is_named(u, "imag")
                ? value_counted(f, imaginary)
                : value_truth(f, (imaginary == 0) == is_named(u, "isreal")));
    }
    if (!f->is_python && is_named(u, "isreal"))
        return value_truth(f, all_real);
    return u->x.kind == IS_LIST ? list : value_item(list, 0);
}

static script_value sorted(follower *f, script_value from, bool descending)
{
    script_value list = value_list(f);
    for (size_t k = 0; k < value_length(from); k++) {
        script_value item = value_item(from, k);
        value_append(f, list, item);
        if (item.kind != IS_NUMBER || f->work > MOST_WORK)
            return UNKNOWN_VALUE;
        script_value *items = list.list->items;
        for (size_t i = k; i > 0 && (value_number(f, items[i - 1]) >
                                     value_number(f, item)) != descending;
             i--, f->work++) {
            items[i] = items[i - 1];
            items[i - 1] = item;
        }
    }
    return list;
}

static script_value sort(const builtin_use *u)
{
    const struct argument *reverse = keyword(u, "reverse");
    script_value list = sorted(u->f, u->x,
                               reverse ? value_number(u->f, reverse->value) == 1
                                       : u->y.kind == IS_TEXT &&
                                             strcmp(u->y.text, "descend") == 0);
    bool is_in_place = !u->given->of->written && u->x.kind == IS_LIST;
    for (size_t k = 0; is_in_place && k < u->x.list->count; k++)
        u->x.list->items[k] = value_item(list, k);
    return list;
}

static script_value extreme(const builtin_use *u)
{
    bool of_several = u->given->count > 1;
    size_t count = of_several ? u->given->count : value_length(u->x);
    double sign = strstr(u->name, "max") ? 1 : -1;
    script_value best = UNKNOWN_VALUE;
    for (size_t k = 0; k < count; k++) {
        script_value x =
            of_several ? u->given->of[k].value : value_item(u->x, k);
        if (x.kind != IS_NUMBER)
            return UNKNOWN_VALUE;
        if (!(sign * value_number(u->f, x) <=
              sign * value_number(u->f, best)) &&
            (k == 0 || !isnan(value_number(u->f, x))))
            best = x;
    }
    return best;
}

static script_value sum(const builtin_use *u)
{
    follower *f = u->f;
    script_value terms =
        is_named(u, "dot") ? value_binary(f, ".*", unchanged(u), u->y) : u->x;
    script_value total = value_counted(f, 0);
    bool is_of_matrix = value_item(terms, 0).kind == IS_LIST;
    if (u->given->count > 1 && (is_of_matrix || !is_named(u, "dot")))
        return UNKNOWN_VALUE;
    for (size_t k = 0; k < value_length(terms); k++)
        total = value_binary(f, "+", total, value_item(terms, k));
    if (f->is_python && is_of_matrix) {
        script_value columns = total;
        total = value_counted(f, 0);
        for (size_t k = 0; k < value_length(columns); k++)
            total = value_binary(f, "+", total, value_item(columns, k));
    }
    return is_named(u, "any") ? value_binary(f, ">", total, value_counted(f, 0))
           : is_named(u, "all")
               ? value_binary(f, "==", total,
                              value_counted(f, (double)value_length(terms)))
               : total;
}

static script_value length(const builtin_use *u)
{
    double count = (double)value_length(u->x);
    if (u->x.kind == IS_UNKNOWN || (is_named(u, "size") && !u->f->is_python))
        return UNKNOWN_VALUE;
    return is_named(u, "isempty") ? value_truth(u->f, count == 0)
                                  : value_counted(u->f, count);
}

static script_value range(const builtin_use *u)
{
    bool has_start = u->given->count > 1;
    double from = has_start ? number_at(u, 0, 0) : 0,
           to = number_at(u, has_start, NAN);
    if (is_named(u, "linspace")) {
        double count = number_at(u, 2, u->f->is_python ? 50 : 100);
        return value_range(u->f, from, (to - from) / (count - 1), count);
    }
    double step = number_at(u, 2, 1);
    return value_range(u->f, from, step, ceil((to - from) / step));
}

static script_value filled(const builtin_use *u)
{
    follower *f = u->f;
    bool has_shape = u->x.kind == IS_LIST;
    double rows = value_number(f, value_item(u->x, 0)),
           columns = has_shape      ? value_number(f, value_item(u->x, 1))
                     : f->is_python ? 1
                                    : number_at(u, 1, rows);
    if (strstr(u->name, "_like")) {
        rows = (double)value_length(u->x);
        columns = 1;
    }
    script_value item = value_counted(f, *u->name == 'o');
    bool is_vector = rows == 1 || columns == 1 || !(columns <= WIDEST_MATRIX);
    script_value list = value_range(f, 0, 1, rows == 1 ? columns : rows);
    for (size_t k = 0; list.kind == IS_LIST && k < list.list->count; k++) {
        list.list->items[k] = is_vector ? item : value_list(f);
        for (int i = 0; !is_vector && i < columns; i++)
            value_append(f, list.list->items[k], item);
    }
    return list;
}

static script_value append(const builtin_use *u)
{
    bool is_in_place = !u->given->of->written;
    script_value list = is_in_place ? u->x : unchanged(u);
    value_append(u->f, list, u->y);
    return list;
}

static script_value pairs(const builtin_use *u)
{
    script_value list = u->x.kind == IS_LIST ? value_list(u->f) : UNKNOWN_VALUE;
    for (size_t k = 0; k < value_length(u->x); k++) {
        script_value pair = value_list(u->f);
        if (is_named(u, "enumerate"))
            value_append(u->f, pair,
                         value_counted(u->f, (double)k + number_at(u, 1, 0)));
        for (size_t i = 0; i < u->given->count; i++)
            value_append(u->f, pair, value_item(u->given->of[i].value, k));
        value_append(u->f, list, pair);
    }
    return list;
}

static script_value power(const builtin_use *u)
{
    if (!is_named(u, "nthroot"))
        return value_binary(u->f, "^", unchanged(u), u->y);
    return number_at(u, 1, NAN) == 3
               ? value_unary(u->f, TRACE_FUNCTION, trace_function_named("cbrt"),
                             u->x)
               : UNKNOWN_VALUE;
}

static script_value is_close(const builtin_use *u)
{
    follower *f = u->f;
    if (is_named(u, "strcmp strcmpi"))
        return value_binary(f, "==", u->x, u->y);
    script_value gap =
        value_unary(f, TRACE_FUNCTION, trace_function_named("abs"),
                    value_binary(f, "-", u->x, u->y));
    double most = CLOSE_TO_ZERO + CLOSE_RATIO * fabs(number_at(u, 1, NAN));
    return value_binary(f, "<=", gap, value_counted(f, most));
}

static script_value as_root(const builtin_use *u, trace_node n)
{
    return value_step(u->f, value_of_node(u->f, n), u->call->first,
                      (trace_site){SITE_EQUATION, "", u->call});
}

/* Largest first, as both languages give them. A complex pair is exact only for
 * a cubic. */
static script_value roots(const builtin_use *u)
{
    follower *f = u->f;
    polynomial p = {.degree = (int)value_length(u->x) - 1};
    trace_node n = {TRACE_ROOT, f->trace->count,
                    .right = f->trace->count + p.degree};
    if (p.degree < 1 || p.degree > MOST_DEGREE)
        return UNKNOWN_VALUE;
    for (int k = 0; k <= p.degree; k++) {
        script_value c = value_item(u->x, (size_t)k);
        c = value_length(c) == 1 ? value_item(c, 0) : UNKNOWN_VALUE;
        if (c.kind != IS_NUMBER ||
            value_unary(f, TRACE_COPY, 0, c).kind != IS_NUMBER)
            return UNKNOWN_VALUE;
        p.c[p.degree - k] = value_number(f, c);
    }
    double real[MOST_DEGREE], rest = -p.c[p.degree - 1] / p.c[p.degree];
    int count = (int)trace_real_roots(&p, real);
    for (int k = 0; k < count; k++)
        rest -= real[k];
    double modulus = p.degree == 3 && count == 1
                         ? sqrt(fabs(p.c[0] / p.c[3] / real[0]))
                         : fabs(rest);
    script_value list = value_list(f);
    for (int left = count, complex = p.degree - count; left + complex > 0;) {
        if (left && (!complex || fabs(real[left - 1]) >= modulus)) {
            n.rank = count == 1      ? ROOT_LONE
                     : left == count ? ROOT_LARGEST
                     : left == 1     ? ROOT_SMALLEST
                                     : ROOT_BETWEEN;
            n.value = real[--left];
            n.imaginary = 0;
        } else {
            n.rank = ROOT_COMPLEX;
            n.value = rest / (p.degree - count);
            n.imaginary =
                (float)(sqrt(fabs(modulus * modulus - n.value * n.value)) *
                        (complex-- % 2 ? -1 : 1));
        }
        value_append(f, list, as_root(u, n));
    }
    return list;
}

/* The function at an unknown of that value: a solution that is yet to be found.
 */
static trace_node equation_at(const builtin_use *u, double x)
{
    follower *f = u->f;
    const struct argument *more = keyword(u, "args");
    script_value unknown =
        value_of_node(f, (trace_node){TRACE_UNKNOWN, -1, -1, .value = x});
    arguments given = {{{.value = unknown}}, 1};
    if (!more && f->is_python && is_named(u, "fsolve") && u->given->count > 2 &&
        !u->given->of[2].keyword)
        more = &u->given->of[2];
    for (size_t k = 0; more && k < value_length(more->value) &&
                       given.count < COUNT_OF(given.of);
         k++)
        given.of[given.count++].value = value_item(more->value, k);
    script_value y = follow_call(f, u->x, &given, u->call, 1);
    y = value_length(y) == 1 ? value_item(y, 0) : UNKNOWN_VALUE;
    bool is_known = y.kind == IS_NUMBER && unknown.kind == IS_NUMBER;
    return (trace_node){TRACE_SOLUTION, unknown.node,
                        .right = is_known ? y.node : -1, .value = x};
}

/* The function is followed again at the solution, so that its steps are those
 * of the answer. */
static script_value solve(const builtin_use *u)
{
    follower *f = u->f;
    double from = value_number(f, value_item(u->y, 0)),
           to = is_named(u, "brentq brenth bisect ridder")
                    ? number_at(u, 2, NAN)
                : value_length(u->y) == 2 ? value_number(f, value_item(u->y, 1))
                                          : NAN;
    if (u->x.kind != IS_FUNCTION || isnan(from) || f->work > EASY_WORK)
        return UNKNOWN_VALUE;
    int before = f->trace->count;
    trace_node n = equation_at(u, isnan(to) ? from : (from + to) / 2);
    if (n.right < 0)
        return UNKNOWN_VALUE;
    f->work += (long)SOLVER_TRIALS * (n.right - before) + before / 100;
    double x = trace_solve(f->trace, n.left, n.right, NULL, from, to);
    if (isfinite(x))
        n = equation_at(u, x);
    n.value = x;
    return n.right < 0 ? UNKNOWN_VALUE : as_root(u, n);
}

static const struct {
    const char *names;
    script_value (*call)(const builtin_use *u);
} builtins[] = {
    {"roots", roots},
    {"real imag isreal iscomplex", complex_part},
    {"min max amin amax nanmin nanmax", extreme},
    {"len length numel size isempty", length},
    {"array asarray float float64 double list copy item flatten tolist vpa "
     "real_if_close",
     unchanged},
    {"sort sorted", sort},
    {"sum dot any all", sum},
    {"range arange linspace", range},
    {"zeros ones empty zeros_like ones_like empty_like", filled},
    {"append", append},
    {"enumerate zip", pairs},
    {"pow power nthroot", power},
    {"isclose strcmp strcmpi", is_close},
    {"fzero fsolve newton brentq brenth bisect ridder", solve}};

bool builtin_call(follower *f, const char *name, const arguments *given,
                  const syntax *call, script_value *out)
{
    if (!given->count)
        return false;
    builtin_use u = {f,
                     name,
                     given,
                     call,
                     given->of[0].value,
                     given->count > 1 ? given->of[1].value : UNKNOWN_VALUE};
    int function = strcmp(name, "sum") == 0 ? -1 : trace_function_named(name);
    f->work += (long)value_length(u.x);
    if (function >= 0 && given->count == 1) {
        *out = value_unary(f, TRACE_FUNCTION, function, u.x);
        return true;
    }
    for (size_t k = 0; k < COUNT_OF(builtins); k++) {
        if (is_named(&u, builtins[k].names) && !keyword(&u, "key axis")) {
            *out = builtins[k].call(&u);
            return true;
        }
    }
    return false;
}
