/* The slips that the book lists by name, and those of mixing up two models. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "slip/internal.h"
#include "support/memory.h"
#include "support/words.h"

/* Two models' constants that differ by less are one. */
#define SAME_CONSTANT 1e-9

/* `where` lists rows by name; +cubic is those of that step, and * is every
 * formula that is worked in bar and litres. */
static bool applies_to(const char *where, const sheet_row *row)
{
    bool is_formula = row->entry.role == LINE_FORMULA;
    for (; *where; where += strcspn(where, " "), where += *where != '\0') {
        size_t length = strcspn(where, " ");
        if (*where == '*'
                ? is_formula && unit_system_of_row(row) == UNITS_BAR_LITRE
            : *where == '+'
                ? is_formula && row->entry.step &&
                      word_part_in_list(where + 1, length - 1, row->entry.step,
                                        " ")
                : word_part_in_list(where, length, row->entry.name, "/"))
            return true;
    }
    return false;
}

/* A rule that begins with p is about the whole line. */
static void apply(slip *to, const sheet *s, const book_rule *rule, rewriting *r)
{
    for (int which = 0; which < 2 && rewriting_read(r, rule, which); which++) {
        for (int k = 0; k < s->row_count; k++) {
            if (!applies_to(rule->lines, s->rows[k]))
                continue;
            formula *tree = slip_copy_tree(s->rows[k]);
            if (rewriting_apply_all(tree, r, *rule->from == 'p', to))
                slip_change(to, s, s->rows[k], tree);
            else
                free(tree);
        }
    }
}

static void add_listed(slip_list *list, const sheet *s, rule_role role)
{
    size_t count;
    const book_rule *rule = book_rules(&count), *end = rule + count;
    rewriting *r = memory_resize(NULL, 1, sizeof *r);
    for (; rule < end; rule++) {
        if (rule->role != role)
            continue;
        slip made = {.key = rule->key,
                     .well_known = true,
                     .weight = rule->weight,
                     .words = rule->words};
        apply(&made, s, rule, r);
        for (const book_rule *also = rule + 1;
             made.count && also < end && also->role == RULE_ALSO; also++)
            apply(&made, s, also, r);
        made.shows_formula = made.count == 1 && strcmp(rule->from, "p") != 0;
        slips_add(list, &made);
    }
    free(r);
}

void slips_well_known(slip_list *list, sheet *s)
{
    add_listed(list, s, RULE_SLIP);
}

void slips_variants(slip_list *list, sheet *s)
{
    add_listed(list, s, RULE_VARIANT);
}

/* NULL for the sheet's own model, and for one with fitted parameters. */
static sheet *other_model(slip_list *list, const sheet *s, size_t m)
{
    const eos_model *model = eos_models[m];
    if (list->other_models[m] || model == s->problem->system.model ||
        model->caveat || s->problem->system.model->never_condenses)
        return list->other_models[m];
    problem *other = memory_resize(NULL, 1, sizeof *other);
    *other = *s->problem;
    other->given = (givens){0}; /* only its formulas are wanted */
    if (problem_set_model(other, model, &(failure){0}))
        return list->other_models[m] = sheet_open(other);
    free(other);
    return NULL;
}

/* Copies part of another sheet's formula. Where that uses a line which ours
 * lacks, the line's own formula or value is written in. */
static int borrow(formula *f, const sheet *s, sheet *other,
                  const sheet_row *row, int top)
{
    node n = row->tree->node[top];
    if (row->entry.role != LINE_FORMULA)
        return formula_number(f, line_as_printed(row_first_line(row)));
    if (n.kind == NODE_SYMBOL && n.slot >= 0) {
        const sheet_row *theirs = other->rows[n.slot],
                        *ours = sheet_row_of(s, theirs->entry.symbol);
        if (!ours)
            return borrow(f, s, other, theirs, theirs->tree->root);
        n.slot = (short)ours->index;
    }
    if (n.left != NO_NODE)
        n.left = (short)borrow(f, s, other, row, n.left);
    if (n.right != NO_NODE)
        n.right = (short)borrow(f, s, other, row, n.right);
    return formula_add(f, n);
}

static bool differs(sheet *s, const sheet_row *ours, sheet *other,
                    const sheet_row *theirs)
{
    if (ours->entry.role == LINE_SOLVED ||
        (ours->entry.role == LINE_GIVEN &&
         !dimension_is_number(ours->kind->dimension)) ||
        (ours->entry.overall && !ours->entry.label) ||
        ours->subscripts != theirs->subscripts)
        return false;
    if (theirs->entry.role == LINE_FORMULA)
        return ours->equation != theirs->equation;
    return ours->kind->dimension == PURE_NUMBER && ours->subscripts < 2 &&
           fabs(sheet_value(s, row_first_line(ours)) -
                sheet_value(other, row_first_line(theirs))) > SAME_CONSTANT;
}

static void borrow_row(slip *to, sheet *s, const sheet_row *ours, sheet *other)
{
    const sheet_row *theirs = sheet_row_of(other, ours->entry.symbol);
    if (!theirs || !differs(s, ours, other, theirs))
        return;
    formula *tree = memory_resize(NULL, 1, sizeof *tree);
    formula_clear(tree);
    to->at = tree->root = borrow(tree, s, other, theirs, theirs->tree->root);
    slip_change(to, s, ours, tree);
}

void slips_of_other_models(slip_list *list, sheet *s, const sheet_row *row)
{
    for (size_t m = 0; m < EOS_MODEL_COUNT; m++) {
        sheet *other = other_model(list, s, m);
        /* Where two models agree, the one that the book starts from is named.
         */
        bool is_constant = row && row->entry.role == LINE_GIVEN;
        slip made = {
            .key = row ? SLIP_CONSTANT : SLIP_OTHER_MODEL,
            .well_known = !row,
            .weight = (row ? 5 : 4.5) +
                      (book_table_named(eos_models[m]->name)->parent ? 0 : 0.2),
            .words = !row          ? "another equation of state, $x$"
                     : is_constant ? "$x$, $n$, is used for $p$"
                                   : "the formula is $x$'s",
            .shows_formula = row != NULL};
        snprintf(made.detail, sizeof made.detail, "%s%s",
                 problem_model_initials(eos_models[m]),
                 is_constant ? "'s constant" : "");
        for (int k = 0; other && k < s->row_count; k++)
            if (!row || row == s->rows[k])
                borrow_row(&made, s, s->rows[k], other);
        slips_add(list, &made);
    }
}
