/* Rules that change a tree, such as p^2 -> p. In a rule the letters p, q, t, u
 * and v stand for any part of a formula. */
#ifndef FORMULA_REWRITE_H
#define FORMULA_REWRITE_H

#include "formula/formula.h"

#define PATTERN_LETTERS "pqtuv"

typedef struct match {
    int part[sizeof PATTERN_LETTERS - 1]; /* what each letter stood for */
} match;

/* 0 for p, 1 for q and so on; -1 if the text is not one of the letters. */
int pattern_letter(const char *written);

/* Whether the part of f under `at` has the pattern's form. If the pattern has
 * no p, then p stands for all of that part. */
bool pattern_matches(const formula *pattern, const formula *f, int at,
                     match *m);

/* Puts the replacement at `at`, with the matched parts for its letters. The
 * replacement's own symbols arrive with is_new set. */
void formula_rewrite(formula *f, int at, const formula *replacement,
                     const match *m);

/* Turns the i of a symbol or a sum into j, and the j into i. */
void node_swap_indices(node *n);

#endif
