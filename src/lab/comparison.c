#include "lab/comparison.h"

#include <stdlib.h>
#include <string.h>

#include "support/memory.h"
#include "support/names.h"

static const struct {
    const char *key, *example;
} uses[] = {[FOR_REQUIRE] = {"require", "Z < 0.97"},
            [FOR_CORRECT] = {"correct", "a if dmu > 0 else b"}};

typedef struct comparing {
    lab_states *states;
    lab_state *state;
    comparison_use use;
    failure *why;
} comparing;

typedef struct side {
    double si;
    dimension dimension;
    const sheet_line *line; /* NULL for a number */
} side;

static bool read_number(const char *typed, side *out)
{
    custom_line literal;
    if (!literal_read(typed, &literal, &out->si))
        return false;
    out->dimension = literal.dimension;
    return true;
}

static bool read_side(const comparing *c, const char *typed, side *out)
{
    if (read_number(typed, out))
        return true;
    state_line at = lab_name_find(c->states, c->state, typed, c->why);
    if (!at.line)
        return false;
    *out = (side){sheet_value(at.state->walk.sheet, at.line),
                  at.line->dimension, at.line};
    return true;
}

/* As a value of the line: it may be per mass, or in the usual unit. */
static bool read_value_of(const sheet_line *line, const char *typed, side *out)
{
    out->dimension = line->dimension;
    return quantity_read_for("", typed, line->dimension, line_molar_mass(line),
                             &out->si, &(failure){0});
}

static bool read_right(const comparing *c, const char *typed, const side *left,
                       side *out)
{
    if (c->use == FOR_REQUIRE && read_number(typed, out) &&
        dimensions_agree(left->dimension, out->dimension))
        return true;
    if (!left->line || !read_value_of(left->line, typed, out))
        return read_side(c, typed, out);
    if (out->si != 0 && quantity_is_bare(typed) &&
        shown_unusually(left->dimension))
        return failure_set(c->why, FAILURE_BAD_INPUT,
                           "in `%s`, %s needs its unit", uses[c->use].key,
                           typed);
    return true;
}

static bool compare(const comparing *c, char *test, bool *holds)
{
    char *sign = strpbrk(test, "<>");
    if (!sign)
        return failure_set(c->why, FAILURE_BAD_INPUT,
                           "write `%s = %s`, and join several with `and`",
                           uses[c->use].key, uses[c->use].example);
    bool less = *sign == '<';
    *sign = '\0';
    side left = {0}, right = {0};
    if (!read_side(c, string_trim(test), &left) ||
        !read_right(c, string_trim(sign + 1), &left, &right))
        return false;
    if (right.si != 0 && !dimensions_agree(left.dimension, right.dimension))
        return failure_set(c->why, FAILURE_BAD_INPUT,
                           "`%s` compares %s with %s", uses[c->use].key,
                           dimension_name(left.dimension),
                           dimension_name(right.dimension));
    *holds = less ? left.si < right.si : left.si > right.si;
    return true;
}

bool lab_comparison_holds(lab_states *c, lab_state *s, comparison_use use,
                          const char *comparisons, bool *holds, failure *why)
{
    char *copy = memory_copy_string(comparisons), *test = copy;
    bool ok = true;
    *holds = true;
    while (ok && *holds && test) {
        char *next = strstr(test, " and ");
        if (next) {
            *next = '\0';
            next += strlen(" and ");
        }
        ok = compare(&(comparing){c, s, use, why}, test, holds);
        test = next;
    }
    free(copy);
    return ok;
}
