/* The slips that a row's formula invites: each of the book's rules wherever it
 * fits, and each symbol mistaken for another. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "formula/latex.h"
#include "sheet/polynomial.h"
#include "sheet/print.h"
#include "slip/internal.h"
#include "support/memory.h"

/* Relative: rounding alone, from one system of units to another; and the same
 * for a formula with a large cancellation. */
#define SAME_VALUE 1e-9
#define SAME_IN_ANY_UNITS 1e-6
/* How many students work in these, for each who uses the usual units. */
#define SHARE_IN_SI 0.6
#define SHARE_IN_OTHER_UNITS 0.25

double slip_sample_value(const slip_maker *m, const formula *f, int top,
                         unit_system units)
{
    evaluation e = evaluation_of_right_values(m->sheet, m->sample->at, units);
    return evaluation_value(&e, f, top);
}

void slip_offer(const slip_maker *m, slip made, formula *tree)
{
    if (slip_change(&made, m->sheet, m->row, tree))
        slips_add(m->list, &made);
}

/* Adds a slip once for each system of units that makes a difference to it. */
static void offer_in_units(const slip_maker *m, slip made, formula *tree)
{
    unit_system usual = m->in_SI_only ? UNITS_SI : unit_system_of_row(m->row);
    dimension d = m->row->kind->dimension;
    made.units = usual;
    made.shows_formula = true;
    if (!slip_change(&made, m->sheet, m->row, tree))
        return;
    slips_add(m->list, &made);
    tree = made.edits->tree;
    double first = slip_sample_value(m, tree, tree->root, usual) *
                   unit_system_size(usual, d);
    for (unit_system units = UNITS_SI; units <= UNITS_BAR_CM3 && !m->in_SI_only;
         units++) {
        double si = slip_sample_value(m, tree, tree->root, units) *
                    unit_system_size(units, d);
        if (!isfinite(si) || fabs(si - first) <= SAME_VALUE * fabs(si) ||
            (usual == UNITS_SI && units == UNITS_BAR_CM3))
            continue;
        slip other = made;
        formula *copy = memory_resize(NULL, 1, sizeof *copy);
        formula_copy(copy, tree);
        other.units = units;
        other.weight *= units == UNITS_SI ? SHARE_IN_SI : SHARE_IN_OTHER_UNITS;
        other.edits = NULL;
        other.count = 0;
        slip_offer(m, other, copy);
    }
}

static bool is_tried_at(const slip_maker *m, const book_rule *rule, int at)
{
    const node *n = &m->tree->node[at];
    if (rule->place == IN_FORMULA)
        return m->row->entry.role == LINE_FORMULA;
    if (at != m->tree->root)
        return rule->place == ON_PART && (n->kind == NODE_SYMBOL || n->bracket);
    return rule->place == ON_WHOLE && !m->row->is_polynomial &&
           m->row->entry.role != LINE_GIVEN &&
           (rule->kinds & KIND_BIT(m->row->entry.kind));
}

/* Someone who misreads ln or R once is likely to do so throughout the line. */
static void apply_rule(const slip_maker *m, const rewriting *r)
{
    const book_rule *rule = r->rule;
    slip made = {
        .key = rule->key, .weight = rule->weight, .words = rule->words};
    node_kind top = r->from.node[r->from.root].kind;
    int places = 0;
    for (made.at = 0; made.at < m->count; made.at++) {
        if (!is_tried_at(m, rule, made.at) ||
            !pattern_matches(&r->from, m->tree, made.at, &made.match))
            continue;
        formula *tree = slip_copy_tree(m->row);
        formula_rewrite(tree, made.at, &r->to, &made.match);
        places++;
        if (rule->key == SLIP_UNIT && rule->place != IN_FORMULA)
            slip_offer(m, made, tree);
        else
            offer_in_units(m, made, tree);
    }
    if (places > 1 && rule->place == IN_FORMULA &&
        (top == NODE_SYMBOL || top >= NODE_SQRT)) {
        formula *tree = slip_copy_tree(m->row);
        rewriting_apply_all(tree, r, false, &made);
        offer_in_units(m, made, tree);
    }
}

bool slip_same_symbol(const node *a, const node *b)
{
    return a->kind == NODE_SYMBOL && b->kind == NODE_SYMBOL &&
           a->slot == b->slot && a->phase == b->phase &&
           memcmp(a->index, b->index, sizeof a->index) == 0;
}

/* How many times the node's symbol occurs among the first so many nodes. */
static int occurrences(const slip_maker *m, int at, int among)
{
    int count = 0;
    for (int k = 0; k < among; k++)
        count += slip_same_symbol(&m->tree->node[k], &m->tree->node[at]);
    return count;
}

static node symbol_for(const char *latex)
{
    formula *f = memory_resize(NULL, 1, sizeof *f);
    formula_clear(f);
    node n = f->node[formula_latex_symbol(f, latex)];
    n.is_new = true;
    free(f);
    return n;
}

/* In this one place; and, if it is the first of several, in all of them. */
static void replace_symbol(const slip_maker *m, int at, node with,
                           double weight, const char *words)
{
    bool first_of_several =
        occurrences(m, at, at) == 0 && occurrences(m, at, m->count) > 1;
    for (int everywhere = 0; everywhere <= first_of_several; everywhere++) {
        formula *tree = slip_copy_tree(m->row);
        for (int k = at; k < (everywhere ? m->count : at + 1); k++)
            if (slip_same_symbol(&m->tree->node[k], &m->tree->node[at]))
                tree->node[k] = with;
        offer_in_units(m,
                       (slip){.key = SLIP_RELATIVE,
                              .weight = weight,
                              .words = words,
                              .at = at},
                       tree);
    }
}

static void use_relatives(const slip_maker *m, const char *family)
{
    const sheet_row *rows[8];
    bool is_member[MOST_ROWS] = {false};
    size_t count = 0;
    for (const char *symbol = family; symbol && count < COUNT_OF(rows);
         symbol = symbol_list_next(symbol)) {
        const sheet_row *row = sheet_row_of(m->sheet, symbol);
        if (row && !is_member[row->index]) {
            is_member[row->index] = true;
            rows[count++] = row;
        }
    }
    for (int at = 0; at < m->count; at++) {
        const node *n = &m->tree->node[at];
        for (size_t k = 0; k < count && n->kind == NODE_SYMBOL &&
                           n->slot >= 0 && is_member[n->slot];
             k++) {
            if (rows[k] == m->row || rows[k]->index == n->slot)
                continue;
            node with = symbol_for(rows[k]->entry.symbol);
            bool alike = rows[k]->kind->dimension ==
                         m->sheet->rows[n->slot]->kind->dimension;
            if (*n->index == 'j')
                node_swap_indices(&with);
            with.phase = n->phase;
            replace_symbol(m, at, with, alike ? 6 : 2, "$n$ is used for $o$");
        }
    }
}

/* Such as Ω₂ for Ω₃. */
static void use_namesakes(const slip_maker *m, int at)
{
    const sheet_row *row = m->sheet->rows[m->tree->node[at].slot];
    size_t letter = strcspn(row->key.stem, "_");
    for (int r = 0; r < m->sheet->row_count; r++) {
        const sheet_row *other = m->sheet->rows[r];
        if (other != row && other != m->row &&
            other->entry.role != LINE_SOLVED &&
            strcmp(other->entry.step ? other->entry.step : "",
                   row->entry.step ? row->entry.step : "") == 0 &&
            other->kind->dimension == row->kind->dimension &&
            strcspn(other->key.stem, "_") == letter &&
            strncmp(other->key.stem, row->key.stem, letter) == 0)
            replace_symbol(m, at, symbol_for(other->entry.symbol), 4,
                           "$n$ is used for $o$");
    }
}

/* The answer is right, but to another question. */
static void give_other_line(const slip_maker *m, const sheet_row *other,
                            char phase)
{
    formula *tree = slip_copy_tree(m->row);
    slip made = {.key = SLIP_RELATIVE,
                 .weight = phase ? 2 : 3,
                 .at = tree->root,
                 .words = "you have given $x$ instead"};
    node *whole = &tree->node[tree->root];
    text name = {0};
    row_add_symbol(&name, m->sheet, other, NOTATION_UNICODE);
    snprintf(made.detail, sizeof made.detail, "%s%s", name.bytes,
             !phase         ? ""
             : phase == 'L' ? " (liquid)"
                            : " (vapour)");
    text_free(&name);
    *whole = symbol_for(other->entry.symbol);
    whole->is_new = false;
    whole->is_right_value = true;
    whole->slot = (short)other->index;
    whole->phase = phase;
    slip_offer(m, made, tree);
}

/* The eye may stray to any line above, or to the next column of a table. */
static void use_line_above(const slip_maker *m, const sheet_row *other)
{
    for (int at = 0; at < m->count; at++) {
        const node *n = &m->tree->node[at];
        if (n->kind != NODE_SYMBOL || n->slot < 0 || n->slot == other->index)
            continue;
        bool alike =
            other->kind->dimension == m->sheet->rows[n->slot]->kind->dimension;
        replace_symbol(m, at, symbol_for(other->entry.symbol), alike ? 2 : 0.7,
                       "$n$ is used for $o$");
    }
}

static void use_other_lines(const slip_maker *m)
{
    bool pure = m->sheet->problem->system.n == 1;
    for (int r = 0; r < m->sheet->row_count; r++) {
        const sheet_row *other = m->sheet->rows[r];
        bool has_more_phases = other->phases > m->row->phases;
        if (other == m->row || row_is_minor(other) || other->subscripts > 1 ||
            polynomial_power_of(other) >= 0 ||
            (!pure && (has_more_phases || other->entry.role == LINE_SOLVED)))
            continue;
        if (other->kind->dimension == m->row->kind->dimension) {
            give_other_line(m, other, has_more_phases ? 'L' : 0);
            if (has_more_phases)
                give_other_line(m, other, 'V');
        }
        if (r < m->row->index && !has_more_phases &&
            m->row->entry.role == LINE_FORMULA)
            use_line_above(m, other);
    }
}

static void swap_numbers(const slip_maker *m, int at)
{
    for (int k = at + 1; k < m->count; k++) {
        const node *a = &m->tree->node[at], *b = &m->tree->node[k];
        if (b->kind != NODE_NUMBER || a->value == b->value || a->value == 1 ||
            b->value == 1)
            continue;
        formula *tree = slip_copy_tree(m->row);
        tree->node[at] = *b;
        tree->node[k] = *a;
        offer_in_units(m,
                       (slip){.key = SLIP_CONSTANT,
                              .weight = 2,
                              .words = "$o$ and $n$ have changed places",
                              .at = at},
                       tree);
    }
}

static void swap_symbols(const slip_maker *m, int first, int second)
{
    const node *a = &m->tree->node[first], *b = &m->tree->node[second];
    formula *tree = slip_copy_tree(m->row);
    for (int k = 0; k < m->count; k++)
        if (slip_same_symbol(&m->tree->node[k], a) ||
            slip_same_symbol(&m->tree->node[k], b))
            tree->node[k] = slip_same_symbol(&m->tree->node[k], a) ? *b : *a;
    offer_in_units(m,
                   (slip){.key = SLIP_RELATIVE,
                          .weight = 3,
                          .words = "$o$ and $n$ have changed places",
                          .at = first},
                   tree);
}

/* For the other phase's, the other component's, or another in the formula. */
static void confuse_symbol(const slip_maker *m, int at)
{
    const node *n = &m->tree->node[at];
    const sheet_row *row = m->sheet->rows[n->slot];
    node other = *n;
    other.is_new = true;
    other.phase = (char)(n->phase == 'L' ? 'V' : n->phase == 'V' ? 'L' : 'O');
    if (row->phases == PHASE_COUNT &&
        (n->phase || m->row->phases == PHASE_COUNT))
        replace_symbol(m, at, other, 5, "$o$ is the other phase's");
    other = *n;
    node_swap_indices(&other);
    if (*n->index && m->sheet->problem->system.n > 1)
        replace_symbol(m, at, other, 3, "$o$ is another component's");
    for (int k = 0; k < m->count; k++) {
        other = m->tree->node[k];
        if (other.kind != NODE_SYMBOL || other.slot < 0 ||
            slip_same_symbol(&other, n) || occurrences(m, k, k) > 0 ||
            m->sheet->rows[other.slot]->kind->dimension != row->kind->dimension)
            continue;
        replace_symbol(m, at, other, 1.5, "$n$ is used for $o$");
        if (k > at && occurrences(m, at, at) == 0)
            swap_symbols(m, at, k);
    }
}

static void slips_in_leaves(const slip_maker *m)
{
    for (int at = 0; at < m->count && m->row->entry.role != LINE_SOLVED; at++) {
        const node *n = &m->tree->node[at];
        bool is_symbol = n->kind == NODE_SYMBOL && n->slot >= 0;
        bool is_first = is_symbol && occurrences(m, at, at) == 0;
        dimension d =
            is_symbol ? m->sheet->rows[n->slot]->kind->dimension : PURE_NUMBER;
        if (is_symbol && m->row->entry.role == LINE_FORMULA)
            confuse_symbol(m, at);
        if (is_symbol && m->row->entry.role == LINE_FORMULA)
            use_namesakes(m, at);
        if (is_first && !dimension_is_number(d))
            slips_other_units(m, at, d);
        if (n->kind == NODE_NUMBER)
            swap_numbers(m, at);
        if (is_first || n->kind == NODE_NUMBER)
            slips_miscopied(m, at);
    }
}

static const sheet_line *line_that_exists(sheet *s, const sheet_row *row)
{
    for (size_t k = 0; k < row->count; k++)
        if (!isnan(sheet_value(s, &s->lines[row->first + k])))
            return &s->lines[row->first + k];
    return &s->lines[row->first + row->count - 1];
}

static void read_kinds(slip_list *list)
{
    size_t count;
    const book_rule *rules = book_rules(&count);
    list->kinds = memory_resize(NULL, 2 * count, sizeof *list->kinds);
    for (const book_rule *rule = rules; rule < rules + count; rule++)
        for (int which = 0; rule->role == RULE_KIND && which < 2; which++)
            list->kind_count +=
                rewriting_read(&list->kinds[list->kind_count], rule, which);
}

static slip_maker maker_for(slip_list *list, sheet *s, const sheet_row *row)
{
    slip_maker m = {list,
                    s,
                    row,
                    row->tree,
                    row->entry.role == LINE_FORMULA ? row->tree->count : 1,
                    line_that_exists(s, row),
                    false};
    double in_litres =
        slip_sample_value(&m, m.tree, m.tree->root, UNITS_BAR_LITRE) *
        unit_system_size(UNITS_BAR_LITRE, row->kind->dimension);
    m.in_SI_only =
        fabs(in_litres / slip_sample_value(&m, m.tree, m.tree->root, UNITS_SI) -
             1) > SAME_IN_ANY_UNITS;
    return m;
}

void slips_of_other_lines(slip_list *list, sheet *s, const sheet_row *row)
{
    slip_maker m = maker_for(list, s, row);
    use_other_lines(&m);
}

void slips_in_row(slip_list *list, sheet *s, const sheet_row *row)
{
    size_t count;
    const book_rule *rules = book_rules(&count);
    slip_maker m = maker_for(list, s, row);
    if (!list->kinds)
        read_kinds(list);
    for (size_t k = 0; k < list->kind_count; k++)
        apply_rule(&m, &list->kinds[k]);
    for (const book_rule *rule = rules; rule < rules + count; rule++)
        if (rule->role == RULE_RELATIVES && row->entry.role != LINE_GIVEN)
            use_relatives(&m, rule->from);
    slips_in_leaves(&m);
    slips_of_other_models(list, s, row);
    if (row->entry.role != LINE_GIVEN && !row->is_polynomial)
        slips_powers_of_ten(&m);
}
