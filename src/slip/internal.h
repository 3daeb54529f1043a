/* What listed.c, derived.c and miscopied.c make slips with. */
#ifndef SLIP_INTERNAL_H
#define SLIP_INTERNAL_H

#include "slip/slip.h"

/* A rule with its two sides read. One with \pm in it makes two. */
typedef struct rewriting {
    const book_rule *rule;
    formula from, to;
} rewriting;

/* `which` is 0 or 1; false if the rule does not have that one. */
bool rewriting_read(rewriting *r, const book_rule *rule, int which);

/* A copy of the row's formula, to be changed and given to slip_change. */
formula *slip_copy_tree(const sheet_row *row);

/* Rewrites every part that matches, or only the whole; returns how many. */
int rewriting_apply_all(formula *f, const rewriting *r, bool only_whole,
                        slip *first_match);

/* Takes the tree. False if it has a symbol that the sheet has no line for. */
bool slip_change(slip *to, const sheet *s, const sheet_row *row, formula *tree);

/* Takes the slip's edits; one that has none is not added. */
void slips_add(slip_list *list, const slip *made);

/* For making the slips of one row. */
typedef struct slip_maker {
    slip_list *list;
    sheet *sheet;
    const sheet_row *row;
    const formula *tree;
    int count;                /* of the nodes that are part of the formula */
    const sheet_line *sample; /* a line of the row that exists */
    bool in_SI_only; /* as for TCC's S_i, a cube root that has no dimension of
                        ours */
} slip_maker;

/* Of the part under `top`, on the right values. */
double slip_sample_value(const slip_maker *m, const formula *f, int top,
                         unit_system units);
/* Adds a slip that is worked in made.units, and takes the tree. */
void slip_offer(const slip_maker *m, slip made, formula *tree);
bool slip_same_symbol(const node *a, const node *b);

/* The misreadings of the symbol or number at a node, and of the result. */
void slips_other_units(const slip_maker *m, int at, dimension d);
void slips_miscopied(const slip_maker *m, int at);
void slips_powers_of_ten(const slip_maker *m);

#endif
