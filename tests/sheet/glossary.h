/* Evaluates every side of one of the book's equations. A test first gives a
 * value to each symbol in it, and to each derivative or integral:
 *
 *     let("T", 500);
 *     let("\\pd{P}{T}{V}", slope);
 *     holds("5-13");
 */
#ifndef TESTS_GLOSSARY_H
#define TESTS_GLOSSARY_H

#include "../library/fixtures.h"

#include <ctype.h>

#include "formula/latex.h"
#include "sheet/book_equations.h"
#include "support/text.h"

enum { MOST_TERMS = 200, MOST_SUMMED = 5 };

/* How many values an index runs through. A sum over k counts as one over i. */
static size_t summed = 2;

/* Outside a sum, i and j are the first component. */
static struct term {
    const char *latex;
    char index; /* 'i', 'j' or 0 */
    double value[MOST_SUMMED];
} glossary[MOST_TERMS];
static size_t term_count;

static text labels_held; /* with a space after each */

static inline void forget_terms(void)
{
    term_count = 0;
    summed = 2;
}

static inline void let_each(char index, const char *latex, const double *value)
{
    assert_true(term_count < MOST_TERMS);
    struct term *t = &glossary[term_count++];
    *t = (struct term){.latex = latex, .index = index};
    memcpy(t->value, value, (index ? summed : 1) * sizeof *value);
}

/* Replaces any earlier value. */
static inline void let(const char *latex, double value)
{
    let_each(0, latex, &value);
}

/* How much of `s` is the term, whatever its spaces; or 0. */
static inline size_t length_matched(const char *s, const char *term)
{
    size_t length = 0;
    for (; *term; term++) {
        if (*term == ' ')
            continue;
        length += strspn(s + length, " ");
        if (s[length++] != *term)
            return 0;
    }
    return length;
}

static inline size_t layout_length(const char *s)
{
    return length_matched(s, "\\,") + length_matched(s, "\\begin{aligned}") +
           length_matched(s, "\\end{aligned}");
}

/* Of a piece that is no term: a macro's name, or one character. */
static inline size_t token_length(const char *s)
{
    size_t length = 1;
    if (strncmp(s, "\\sum_", 5) == 0)
        return 6;
    while (*s == '\\' && isalpha((unsigned char)s[length]))
        length++;
    return *s == '\\' && length == 1 ? 2 : length;
}

/* Puts the symbol q_{k} for the kth term, and = for an approximation. */
static inline void add_with_terms(text *out, const char *s)
{
    while (*s) {
        size_t length = 0, found = 0;
        for (size_t k = 0; k < term_count; k++) {
            size_t own = *s == ' ' ? 0 : length_matched(s, glossary[k].latex);
            if (own > 0 && own >= length) {
                length = own;
                found = k;
            }
        }
        if (length > 0) {
            text_addf(out, "{q_{%zu}}", found);
        } else if ((length = length_matched(s, "\\approx"))) {
            text_add(out, "=");
        } else if ((length = length_matched(s, "\\sum_k") +
                             length_matched(s, "\\sum_{k > 0}"))) {
            text_add(out, "\\sum_i");
        } else if ((length = layout_length(s))) {
            text_add(out, " ");
        } else {
            length = token_length(s);
            text_add_bytes(out, s, length);
        }
        s += length;
    }
}

typedef struct subscripts {
    size_t i, j;
} subscripts;

static inline double term_or_sum(const formula *f, int at, void *context)
{
    const node *n = &f->node[at];
    subscripts own = *(const subscripts *)context;
    if (n->kind == NODE_SUM) {
        size_t *index = *n->index == 'i' ? &own.i : &own.j;
        double sum = 0;
        for (*index = 0; *index < summed; ++*index)
            sum += formula_value_by(f, n->left, term_or_sum, &own);
        return sum;
    }
    if (strncmp(n->text, "q_{", 3) != 0)
        fail_msg("%s has no value", n->text);
    const struct term *t = &glossary[strtol(n->text + 3, NULL, 10)];
    if (!t->index)
        return t->value[0];
    return t->value[t->index == 'j' ? own.j : own.i];
}

static inline double side_value(const char *label, const char *side)
{
    static formula f;
    if (!formula_read_latex(&f, side))
        fail_msg("%s: cannot read %s", label, side);
    return formula_value_by(&f, f.root, term_or_sum, &(subscripts){0, 0});
}

/* A side that is 0 is compared absolutely. */
static inline void sides_agree(const char *label, char *statement, double ratio)
{
    char *rest;
    double first = side_value(label, strtok_r(statement, "=", &rest));
    assert_true(rest && *rest);
    for (char *side; (side = strtok_r(NULL, "=", &rest));) {
        double value = side_value(label, side);
        if (!(fabs(value - first) <= ratio * (value == 0 ? 1 : fabs(first))))
            fail_msg("%s says that %.12g = %.12g", label, first, value);
    }
}

static inline void holds_within(const char *label, double ratio)
{
    text plain = {0};
    char *rest;
    add_with_terms(&plain, book_equation_labelled(label)->latex);
    for (char *statement = strtok_r(plain.bytes, ",", &rest); statement;
         statement = strtok_r(NULL, ",", &rest))
        sides_agree(label, statement, ratio);
    text_free(&plain);
    text_addf(&labels_held, "%s ", label);
}

/* As closely as numerical calculus can tell. */
static inline void holds(const char *label)
{
    holds_within(label, 1e-7);
}

#endif
