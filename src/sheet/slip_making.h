/* What known_slips.c and derived_slips.c make slips with. */
#ifndef SHEET_SLIP_MAKING_H
#define SHEET_SLIP_MAKING_H

#include "sheet/slip.h"

/* A rule with its two sides read. One with \pm in it makes two. */
typedef struct rewriting {
    const book_rule *rule;
    formula from, to;
} rewriting;

/* `which` is 0 or 1; false if the rule does not have that one. */
bool rewriting_read(rewriting *r, const book_rule *rule, int which);

/* A copy of the row's formula, to be changed and given to slip_change. */
formula *tree_to_change(const sheet_row *row);

/* Rewrites every part that matches, or only the whole; returns how many. */
int rewrite_all(formula *f, const rewriting *r, bool only_whole,
                slip *first_match);

/* Takes the tree. False if it has a symbol that the sheet has no line for. */
bool slip_change(slip *to, const sheet *s, const sheet_row *row, formula *tree);

/* Takes the slip's edits; one that has none is not added. */
void slips_add(slip_list *list, const slip *made);

#endif
