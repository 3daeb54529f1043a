/* Changes to the numbers of a sum, and what may be wrong with their units. */
#include <math.h>
#include <string.h>

#include "support/number.h"
#include "tutor/arithmetic_fix.h"

static bool is_a_constant(const meaning *what)
{
    return what->part != NO_NODE &&
           what->line->row->tree->node[what->part].kind == NODE_NUMBER;
}

static void add_with_unit(const mending *m, const meaning *what)
{
    meaning_add_name(m->out, m->sheet, what);
    if (*what->unit)
        text_addf(m->out, " in %s", what->unit);
}

/* The value of an earlier line may be the answer to an earlier question. */
static void add_wanted(const mending *m, const meaning *what)
{
    meaning_add_name(m->out, m->sheet, what);
    if (what->part == NO_NODE && what->line->given)
        text_addf(m->out, " = %s%s%s", number_rounded(what->value[0], 5).digits,
                  *what->unit ? " " : "", what->unit);
}

static bool is_number(const mending *m, int at)
{
    return m->sum.tree.node[at].kind == NODE_NUMBER;
}

static bool is_strange(const mending *m, int at)
{
    return is_number(m, at) && !sum_meaning_at(&m->sum, at) &&
           !number_is_plain(&m->sum.tree.node[at]);
}

static const meaning *chosen_at(const mending *m, int at)
{
    return is_number(m, at) ? m->sum.chosen[m->sum.tree.node[at].slot] : NULL;
}

/* The number whose rounding matters most, or NO_NODE if none does. */
static int roughest_number(mending *m)
{
    double as_typed = formula_value(&m->sum.tree, NULL),
           most = 2e-4 * fabs(as_typed);
    int roughest = NO_NODE;
    for (int at = 0; at < m->sum.tree.count; at++) {
        if (!chosen_at(m, at))
            continue;
        mending_begin(m)->node[at].value = fabs(chosen_at(m, at)->value[0]);
        double change = fabs(formula_value(&m->trial, NULL) - as_typed);
        if (change > most) {
            most = change;
            roughest = at;
        }
    }
    return roughest;
}

static bool tell_rounding(mending *m)
{
    int at = roughest_number(m);
    if (m->sum.chosen_unit != m->sum.unit)
        return mending_say(m,
                           "the formula is right, but it gives %s. Write that "
                           "unit after it",
                           m->sum.chosen_unit->name);
    if (at == NO_NODE)
        return false;
    text_addf(m->out, "the formula is right, but %s is too rough a value for ",
              mending_quote(m, at).text);
    meaning_add_name(m->out, m->sheet, chosen_at(m, at));
    return mending_say(m, ". Keep five figures");
}

/* Lists the numbers that have units, each once; false if there are none. */
static bool tell_units(mending *m)
{
    int told = 0;
    for (int at = 0; at < m->sum.tree.count; at++) {
        const meaning *what = chosen_at(m, at);
        bool again = false;
        for (int k = 0; k < at; k++)
            again |= chosen_at(m, k) == what;
        if (!what || !*what->unit || again || strcmp(what->unit, "K") == 0)
            continue;
        text_addf(m->out, "%s%s is ",
                  told++ ? ", and "
                         : "the formula is right, but its units do not agree: ",
                  m->sum.tree.node[at].text);
        add_with_unit(m, what);
    }
    if (told)
        text_addf(m->out, ", which will not give %s",
                  *m->sum.unit->name ? m->sum.unit->name : "a pure number");
    return told > 0;
}

/* The ratio must be one that units can make: 10^n, perhaps with an atm in it.
 */
static bool is_off_by_units(const mending *m)
{
    double ratio = formula_value(&m->sum.tree, NULL) * m->sum.unit->scale /
                   m->sum.known.right[0];
    for (int atm = -2; atm <= 2; atm++) {
        double power = log10(ratio * pow(1.01325, atm));
        if (fabs(power - round(power)) < 2e-3)
            return true;
    }
    return false;
}

static bool is_in_kelvin_once_changed(mending *m)
{
    int changed = NO_NODE, count = 0;
    sum *s = &m->sum;
    readings before[MOST_NUMBERS + 1];
    memcpy(before, s->numbers, sizeof before);
    formula *f = mending_begin(m);
    for (int at = 0; at < f->count; at++) {
        const meaning *what = sum_meaning_at(s, at), *kelvin = s->known.all;
        if (!what || !what->has_offset || what->line->dimension != TEMPERATURE)
            continue;
        while (!meanings_are_one_thing(kelvin, what))
            kelvin++;
        s->numbers[f->node[at].slot] = (readings){{kelvin}, 1};
        f->node[at].value = kelvin->value[0];
        changed = count++ ? changed : at;
    }
    bool works = count > 1 && sum_is_formula(s, f);
    memcpy(s->numbers, before, sizeof before);
    return works &&
           mending_say(m, "%s is in %s. Every temperature must be in kelvin",
                       mending_quote(m, changed).text,
                       sum_meaning_at(s, changed)->unit);
}

bool mend_units(mending *m)
{
    for (int at = 0; at < m->sum.tree.count; at++)
        if (is_strange(m, at))
            return false;
    if (sum_is_formula(&m->sum, &m->sum.tree))
        return tell_rounding(m);
    return (is_off_by_units(m) && sum_is_in_proportion(&m->sum, &m->sum.tree) &&
            tell_units(m)) ||
           is_in_kelvin_once_changed(m);
}

static node number_meaning(mending *m, const meaning *what)
{
    m->sum.numbers[m->sum.count] = (readings){{what}, 1};
    return (node){.kind = NODE_NUMBER,
                  .left = NO_NODE,
                  .right = NO_NODE,
                  .slot = (short)m->sum.count,
                  .value = what->value[0]};
}

/* One number that is put in must not be all that makes the sum right. */
static bool works_with_their_numbers(mending *m)
{
    if (!sum_is_formula(&m->sum, &m->trial))
        return false;
    for (int k = 0; k < m->sum.count; k++)
        if (m->sum.chosen[k])
            return true;
    return false;
}

static bool tell_number(mending *m, int at, const meaning *wanted,
                        bool everywhere)
{
    const node *n = &m->sum.tree.node[at];
    const meaning *is = sum_meaning_at(&m->sum, at);
    text_add(m->out, everywhere ? excerpt_of(m->source, n->start, n->end).text
                                : mending_quote(m, at).text);
    if (is && meanings_are_one_thing(is, wanted) && is->unit != wanted->unit) {
        text_add(m->out, " is ");
        add_with_unit(m, is);
        return mending_say(m, ", and is needed in %s", wanted->unit);
    }
    if (is && n->figures > 1 && !is_a_constant(is)) {
        text_add(m->out, " is ");
        meaning_add_name(m->out, m->sheet, is);
        text_add(m->out, ", where the formula has ");
    } else if (is_a_constant(wanted) ||
               (wanted->part == NO_NODE && wanted->line->given)) {
        text_add(m->out, " should be ");
    } else {
        text_add(m->out, " is not the right value for ");
        m->is_earlier = wanted->part == NO_NODE;
    }
    add_wanted(m, wanted);
    return true;
}

/* Here alone, or wherever the same number stands. */
static bool replace_number(mending *m, int at, bool everywhere)
{
    const formula *typed = &m->sum.tree;
    const meanings *known = &m->sum.known;
    for (const meaning *what = known->all; what < known->all + known->count;
         what++) {
        formula *f = mending_begin(m);
        int places = 0;
        for (int k = at; k < (everywhere ? f->count : at + 1); k++) {
            if (is_number(m, k) &&
                typed->node[k].value == typed->node[at].value) {
                f->node[k] = number_meaning(m, what);
                f->node[k].value = fabs(what->value[0]);
                places++;
            }
        }
        if (everywhere && places < 2)
            return false;
        /* A number that means something is not a botched part of the formula.
         */
        bool may_be =
            what->part == NO_NODE || is_a_constant(what) || is_strange(m, at);
        if (may_be && !meaning_fits(what, &typed->node[at]) &&
            works_with_their_numbers(m))
            return tell_number(m, at, what, everywhere);
    }
    return false;
}

static bool replace_numbers(mending *m, bool strange)
{
    for (int at = 0; at < m->sum.tree.count; at++)
        if (is_number(m, at) && is_strange(m, at) == strange &&
            (replace_number(m, at, false) || replace_number(m, at, true)))
            return true;
    return false;
}

bool mend_strange_number(mending *m)
{
    return replace_numbers(m, true);
}

bool mend_known_number(mending *m)
{
    return replace_numbers(m, false);
}

static bool put_in(mending *m, int at, const meaning *what)
{
    static const char *const words[] = {[NODE_ADD] = "have %s added",
                                        [NODE_SUBTRACT] = "have %s subtracted",
                                        [NODE_MULTIPLY] = "be multiplied by %s",
                                        [NODE_DIVIDE] = "be divided by %s"};
    for (node_kind kind = NODE_ADD; kind <= NODE_DIVIDE; kind++) {
        formula *f = mending_begin(m);
        int added = formula_number(f, 0);
        f->node[added] = number_meaning(m, what);
        formula_wrap(f, at, kind, added);
        if (!works_with_their_numbers(m))
            continue;
        size_t before = strcspn(words[kind], "%");
        text_addf(m->out, "something is left out: %s should %.*s",
                  mending_quote(m, at).text, (int)before, words[kind]);
        meaning_add_name(m->out, m->sheet, what);
        return mending_say(m, "%s", words[kind] + before + 2);
    }
    return false;
}

bool mend_omission(mending *m)
{
    const meanings *known = &m->sum.known;
    for (const meaning *what = known->all;
         what < known->all + known->count && what->depth <= 2; what++)
        for (int at = m->sum.tree.count - 1; at >= 0 && !what->has_offset; at--)
            if (put_in(m, at, what))
                return true;
    return false;
}
