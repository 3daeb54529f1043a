#include "tutor/answer.h"
#include "tutor/arithmetic_match.h"

#include <math.h>

/* Relative: a sum may have constants of its own, to five figures. */
#define SAME_FORMULA 1e-4
/* Relative: numbers of two figures can move a right sum this far. */
#define WORTH_TRYING 0.04

enum { MOST_COMBINATIONS = 300 };

bool arithmetic_is_plain_number(const node *number)
{
    double x = number->value, power = log10(x);
    return (x <= 4 && x == round(x)) || x == 0.5 || x == 273.15 ||
           fabs(power - round(power)) < SAME_NUMBER;
}

static void find_readings(const arithmetic_match *s, const node *number,
                          term_choices *r)
{
    bool plain = arithmetic_is_plain_number(number);
    r->count = plain;
    r->of[0] = NULL;
    for (const term *m = s->known.all;
         m < s->known.all + s->known.count && r->count < MOST_READINGS - 1; m++)
        if (term_fits(m, number) && (!plain || m->value[0] != m->value[1]))
            r->of[r->count++] = m;
    if (!plain)
        r->of[r->count++] = NULL;
}

bool arithmetic_match_open(arithmetic_match *s, sheet *of, attempt *own,
                           const sheet_line *line, const quantity *answer,
                           const formula *typed)
{
    formula_copy(&s->tree, typed);
    s->known.all = NULL;
    s->count = 0;
    s->unit = answer->unit;
    s->bare = answer->bare;
    for (node *n = s->tree.node; n < s->tree.node + s->tree.count; n++)
        if (n->kind == NODE_NUMBER)
            n->slot = (short)s->count++;
    if (s->tree.count < 2 || s->count > MOST_NUMBERS)
        return false;
    terms_find(&s->known, of, own, line);
    for (node *n = s->tree.node; n < s->tree.node + s->tree.count; n++)
        if (n->kind == NODE_NUMBER)
            find_readings(s, n, &s->numbers[n->slot]);
    return isfinite(s->known.right[0]) && s->known.right[0] != 0;
}

const term *arithmetic_term_at(const arithmetic_match *s, int at)
{
    const node *n = &s->tree.node[at];
    return n->kind == NODE_NUMBER ? s->numbers[n->slot].of[0] : NULL;
}

/* A number is typed without its sign. */
static double value_in_world(const arithmetic_match *s, formula *f,
                             const formula *as_typed, int world)
{
    for (int k = 0; k < f->count; k++) {
        const node *n = &as_typed->node[k];
        if (n->kind != NODE_NUMBER || n->slot < 0)
            continue;
        const term *m = s->chosen[n->slot];
        f->node[k].value =
            !m ? n->value
               : m->value[world] *
                     ((m->value[0] < 0) == (n->value < 0) ? 1 : -1);
    }
    return formula_value(f, NULL);
}

/* With `u` NULL, the unit is whatever makes the real world right. */
static bool is_right_everywhere(const arithmetic_match *s, formula *scratch,
                                const formula *f, const unit *u)
{
    const double *right = s->known.right;
    double scale = u ? u->scale : right[0] / value_in_world(s, scratch, f, 0);
    for (int w = 0; w < WORLDS; w++) {
        double si =
            (value_in_world(s, scratch, f, w) + (u ? u->offset : 0)) * scale;
        if (isfinite(right[w]) &&
            !(fabs(si - right[w]) <= SAME_FORMULA * fabs(right[w])))
            return false;
    }
    return scale > 0;
}

static void mark_used(const formula *f, int at, bool *used)
{
    const node *n = &f->node[at];
    if (n->kind == NODE_NUMBER && n->slot >= 0)
        used[n->slot] = true;
    for (int k = 0; k < node_operands(n->kind); k++)
        mark_used(f, k ? n->right : n->left, used);
}

/* Counts through the readings of the numbers, as an odometer does. */
static bool some_reading_serves(arithmetic_match *s, const formula *f,
                                const unit *u)
{
    formula scratch;
    int choice[MOST_NUMBERS + 1] = {0};
    bool used[MOST_NUMBERS + 1] = {0};
    formula_copy(&scratch, f);
    mark_used(f, f->root, used);
    s->chosen_unit = u;
    for (int tries = 0; tries < MOST_COMBINATIONS; tries++) {
        for (int k = 0; k <= s->count; k++)
            s->chosen[k] = used[k] ? s->numbers[k].of[choice[k]] : NULL;
        if (is_right_everywhere(s, &scratch, f, u))
            return true;
        int k = 0;
        while (k <= s->count &&
               (!used[k] || ++choice[k] >= s->numbers[k].count))
            choice[k++] = 0;
        if (k > s->count)
            break;
    }
    return false;
}

static bool serves_in(arithmetic_match *s, const formula *f, double value,
                      const unit *u)
{
    double right = s->known.right[0];
    return fabs((value + u->offset) * u->scale - right) <=
               WORTH_TRYING * fabs(right) &&
           some_reading_serves(s, f, u);
}

/* A sum with no unit after it may have been worked in SI. */
bool arithmetic_matches(arithmetic_match *s, const formula *f)
{
    double value = formula_value(f, NULL);
    const unit *si = unit_si(s->unit->dimension);
    return serves_in(s, f, value, s->unit) ||
           (s->bare && si != s->unit && serves_in(s, f, value, si));
}

bool arithmetic_matches_in_proportion(arithmetic_match *s, const formula *f)
{
    return some_reading_serves(s, f, NULL);
}
