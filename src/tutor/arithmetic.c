#include "tutor/arithmetic.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/memory.h"
#include "support/number.h"

/* Relative: the numbers in a sum may have been rounded to four figures. */
#define SIDES_AGREE 5e-4
/* A little over, so that a tie may be rounded either way. */
#define HALF_A_PLACE 0.5000001

/* What stands between two equals signs. */
typedef struct side {
    arithmetic how;
    double value;
    const unit *unit; /* NULL if none was written */
} side;

bool arithmetic_evaluate(const char *expression, double *value, failure *why)
{
    formula f;
    text doubt = {0};
    bool ok = expression_read(&f, expression, NULL, &doubt, why) &&
              expression_value(&f, expression, NULL, value, why);
    text_free(&doubt);
    return ok;
}

static bool can_begin_a_unit(const char *s)
{
    s += *s == '(' || *s == '[';
    return isalpha((unsigned char)*s) || *s == '%' || strncmp(s, "°", 2) == 0 ||
           strncmp(s, "º", 2) == 0 || strncmp(s, "µ", 2) == 0 ||
           strncmp(s, "μ", 2) == 0 || strncmp(s, "℃", 3) == 0 ||
           strncmp(s, "℉", 3) == 0;
}

/* Cuts off the longest ending that is a unit. */
static const unit *cut_unit(char *s, dimension d, double M)
{
    enum { LONGEST_UNIT = 40 };
    size_t length = strlen(s);
    for (size_t at = length > LONGEST_UNIT ? length - LONGEST_UNIT : 1;
         at < length; at++) {
        bool mid_word =
            isalpha((unsigned char)s[at - 1]) && isalpha((unsigned char)s[at]);
        const unit *u = !mid_word && can_begin_a_unit(s + at)
                            ? unit_named_for(d, s + at, M)
                            : NULL;
        if (u) {
            s[at] = '\0';
            return u;
        }
    }
    return NULL;
}

/* The number that is all of the tree, apart from a sign; or NULL. */
static const node *lone_number(const formula *f)
{
    const node *n = &f->node[f->root];
    n = n->kind == NODE_NEGATE ? &f->node[n->left] : n;
    return n->kind == NODE_NUMBER ? n : NULL;
}

/* "5 apples" is better told which units there are than which functions. */
static bool is_number_and_word(const char *s)
{
    numeral n;
    if (!numeral_read(s, MARK_UNKNOWN, &n) ||
        !can_begin_a_unit(n.end + strspn(n.end, " ")))
        return false;
    for (s = n.end + 1; *s; s++)
        if (isdigit((unsigned char)*s) && !isalpha((unsigned char)s[-1]))
            return false;
    return true;
}

static bool read_side(const char *typed, dimension d, double M, side *out,
                      failure *why)
{
    arithmetic *how = &out->how;
    text doubt = {0};
    snprintf(how->source, sizeof how->source, "%s", typed);
    out->unit = cut_unit(how->source, d, M);
    bool ok = expression_read(&how->tree, how->source, NULL, &doubt, why) &&
              expression_value(&how->tree, how->source, NULL, &out->value, why);
    const node *lone = ok ? lone_number(&how->tree) : NULL;
    how->figures = lone ? lone->figures : 0;
    snprintf(how->doubt, sizeof how->doubt, "%s", text_string(&doubt));
    text_free(&doubt);
    if (!ok && is_number_and_word(typed))
        quantity_read_as(typed, unit_usual(d), MARK_UNKNOWN, &(quantity){0},
                         why);
    return ok;
}

/* Whether `later` is what `value` comes to, in the figures written. */
static bool comes_to(double value, const side *later)
{
    int figures = later->how.figures;
    double size = fabs(later->value);
    double last_place =
        figures && size > 0 ? number_last_place(size, figures) : 0;
    /* With three figures or more, the last may be cut off and not rounded. */
    double slack = figures < 3 ? HALF_A_PLACE * last_place : last_place;
    return fabs(value - later->value) <= fmax(SIDES_AGREE * size, slack);
}

/* Checks that two sides agree, and gives `first` a unit if that takes one: a
 * sum may be worked in SI, and its result written in litres. */
static bool agree(side *first, const side *later, dimension d, failure *why)
{
    size_t count;
    const unit *all = unit_list(&count),
               *theirs = later->unit ? later->unit : unit_usual(d);
    if (!first->unit && comes_to(first->value, later)) {
        first->unit = later->unit;
        return true;
    }
    for (const unit *u = all; u < all + count; u++) {
        bool may_be =
            first->unit ? u == first->unit : u->dimension == d && later->unit;
        if (may_be &&
            comes_to(unit_from_si(theirs, unit_to_si(u, first->value)),
                     later)) {
            first->unit = u;
            return true;
        }
    }
    if (first->unit && !later->unit && comes_to(first->value, later))
        return true;
    const char *sum = first->how.source;
    return failure_set(
        why, FAILURE_BAD_INPUT,
        "the two sides differ: %s comes to %s, not %s. %s%sGive the one that "
        "you mean",
        scan_excerpt(sum, 0, (int)strlen(sum)).text,
        number_rounded(first->value, 6).digits,
        number_rounded(later->value, 6).digits, first->how.doubt,
        *first->how.doubt ? " " : "");
}

/* Cuts the next side off *rest, and trims it. */
static char *next_side(char **rest)
{
    static const char *const equals[] = {"=", "≈", "≃", "≅", "~", "＝"};
    char *start = *rest + strspn(*rest, " \t"), *end = start + strlen(start);
    *rest = NULL;
    for (size_t i = 0; i < COUNT_OF(equals); i++) {
        char *sign = strstr(start, equals[i]);
        if (sign && sign < end) {
            end = sign;
            *rest = sign + strlen(equals[i]);
        }
    }
    while (end > start && strchr(" \t\r\n;", end[-1]))
        end--;
    *end = '\0';
    return start;
}

static int any_name(const char *name, void *unused)
{
    (void)unused;
    return strcmp(name, "x") != 0 && strcmp(name, "log") != 0 ? 0 : -1;
}

/* Whether it is "Tr" or "T/Tc", and not a sum with something wrong in it. */
static bool is_in_symbols(const char *s)
{
    formula f;
    failure ignored;
    text doubt = {0};
    bool found = !strpbrk(s, "0123456789");
    if (!found &&
        expression_read(&f, s, &(vocabulary){any_name, NULL}, &doubt, &ignored))
        found = isnan(formula_value(&f, NULL));
    text_free(&doubt);
    return found;
}

static bool read_chain(char *rest, dimension d, double M, side *first,
                       failure *why)
{
    side *later = memory_zeroed(1, sizeof *later);
    bool ok = true, begun = false;
    while (ok && rest) {
        const char *typed = next_side(&rest);
        bool last = !rest || !rest[strspn(rest, " ;=")];
        if (!*typed)
            continue;
        if (begun) {
            ok = read_side(typed, d, M, later, why) &&
                 agree(first, later, d, why);
        } else {
            begun = read_side(typed, d, M, first, why);
            ok = begun || (!last && is_in_symbols(typed));
        }
    }
    free(later);
    return ok && (begun ||
                  failure_set(why, FAILURE_BAD_INPUT, "\"\" is not a number"));
}

bool arithmetic_read_working(const char *string, dimension d, double M,
                             quantity *out, arithmetic *how, failure *why)
{
    if (strlen(string) > LONGEST_EXPRESSION)
        return expression_read(&how->tree, string, NULL, NULL, why);
    char *copy = memory_copy_string(string);
    side *first = memory_zeroed(1, sizeof *first);
    bool ok = read_chain(copy, d, M, first, why);
    if (ok) {
        *how = first->how;
        *out = (quantity){.unit = first->unit ? first->unit : unit_usual(d),
                          .bare = !first->unit};
        out->si = unit_to_si(out->unit, first->value);
        ok = isfinite(out->si) ||
             failure_set(why, FAILURE_BAD_INPUT, "%s is too large",
                         scan_excerpt(string, 0, (int)strlen(string)).text);
    }
    free(first);
    free(copy);
    return ok;
}

bool arithmetic_read(const char *string, dimension d, quantity *out,
                     failure *why)
{
    arithmetic how;
    return arithmetic_read_working(string, d, 0, out, &how, why);
}
