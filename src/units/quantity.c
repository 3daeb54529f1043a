#include "units/quantity.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "support/number.h"
#include "support/text.h"

/* The first but `d` that has this unit, or DIMENSION_COUNT. */
static dimension other_dimension_of(const char *spelling, dimension d)
{
    for (dimension other = 0; other < DIMENSION_COUNT; other++)
        if (other != d && !dimension_is_number(other) &&
            unit_named(other, spelling))
            return other;
    return DIMENSION_COUNT;
}

/* The place of an m or an M that would make a unit in the other case, which
 * `changed` then has; or -1. */
static int place_of_wrong_case(const char *spelling, dimension d,
                               shown *changed)
{
    for (int i = 0; spelling[i] && i + 1 < (int)sizeof changed->text; i++) {
        if (spelling[i] != 'm' && spelling[i] != 'M')
            continue;
        snprintf(changed->text, sizeof changed->text, "%s", spelling);
        changed->text[i] = spelling[i] == 'm' ? 'M' : 'm';
        if (unit_named(d, changed->text))
            return i;
    }
    return -1;
}

static bool explain_case(const char *string, const char *spelling,
                         const char *changed, bool is_mega, failure *why)
{
    return failure_set(why, FAILURE_BAD_INPUT,
                       "\"%.80s\" is not a number with a unit that I take: "
                       "%.40s (%s) is not %s (%s). Write %s if you mean that, "
                       "and otherwise use another unit",
                       string, spelling, is_mega ? "mega" : "milli", changed,
                       is_mega ? "milli" : "mega", changed);
}

/* Lists the common units, and says what the given one measures instead. */
static bool unknown_unit(const char *string, const char *spelling, dimension d,
                         failure *why)
{
    text known = {0};
    size_t count;
    shown changed;
    int place = place_of_wrong_case(spelling, d, &changed);
    if (place >= 0)
        return explain_case(string, spelling, changed.text,
                            spelling[place] == 'M', why);
    const unit *all = unit_list(&count);
    for (const unit *u = all; u < all + count; u++)
        if (u->dimension == d && d != PURE_NUMBER)
            text_addf(&known, "%s%s",
                      known.length ? ", " : " with a unit such as ", u->name);
    dimension other = other_dimension_of(spelling, d);
    if (other < DIMENSION_COUNT)
        text_addf(&known, "; that is the unit of %s", dimension_name(other));
    if (other == dimension_per_mass(d))
        text_add(&known, ", so multiply by the molar mass");
    failure_set(why, FAILURE_BAD_INPUT, "\"%.80s\" is not a number%s", string,
                text_string(&known));
    text_free(&known);
    return false;
}

static bool read_quantity(const char *string, const unit *bare,
                          decimal_mark mark, double M, quantity *out,
                          failure *why)
{
    dimension d = bare->dimension;
    numeral n;
    string += strspn(string, " \t");
    if (!numeral_read(string, mark, &n))
        return failure_set(why, FAILURE_BAD_INPUT, "\"%.80s\" is not a number",
                           string);
    if (n.ambiguous)
        return failure_set(why, FAILURE_BAD_INPUT,
                           "\"%.80s\" could mean %s or %.0f; write it as one "
                           "of those, or add a final 0 to the decimals",
                           string, number_exact(n.value).digits,
                           n.value * 1000);
    const char *rest = n.end + strspn(n.end, " \t");
    out->bare = !*rest;
    if (out->bare)
        out->unit = bare;
    else if (strchr("*/^-.", *rest)) /* arithmetic, and no unit */
        out->unit = NULL;
    else
        out->unit = unit_named_for(d, rest, M);
    if (!out->unit)
        return unknown_unit(string, rest, d, why);
    out->si = unit_to_si(out->unit, n.value);
    return isfinite(out->si) || failure_set(why, FAILURE_BAD_INPUT,
                                            "\"%.80s\" is too large", string);
}

bool quantity_read_as(const char *string, const unit *bare, decimal_mark mark,
                      quantity *out, failure *why)
{
    return read_quantity(string, bare, mark, 0, out, why);
}

bool quantity_read_for(const char *what, const char *string, dimension d,
                       double M, double *si, failure *why)
{
    quantity q = {0};
    if (!read_quantity(string, unit_usual(d), MARK_UNKNOWN, M, &q, why))
        return failure_set(why, why->kind, "%s: %s", what, why->message);
    *si = q.si;
    return true;
}

bool quantity_read(const char *what, const char *string, dimension d,
                   double *si, failure *why)
{
    return quantity_read_for(what, string, d, 0, si, why);
}

bool quantity_read_either(const char *what, const char *string, dimension first,
                          dimension second, quantity *out, failure *why)
{
    failure other = {0};
    if (read_quantity(string, unit_usual(first), MARK_UNKNOWN, 0, out,
                      &other) ||
        read_quantity(string, unit_usual(second), MARK_UNKNOWN, 0, out,
                      &(failure){0}))
        return true;
    return failure_set(why, other.kind, "%s: %s; or give %s, as in %s", what,
                       other.message, dimension_name(second),
                       unit_usual(second)->name);
}

bool quantity_is_bare(const char *string)
{
    quantity q = {0};
    return read_quantity(string, unit_usual(PURE_NUMBER), MARK_UNKNOWN, 0, &q,
                         &(failure){0}) &&
           q.bare;
}
