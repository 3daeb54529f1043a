/* Changes to the numbers of a sum, and what may be wrong with their units. */
#include <math.h>
#include <string.h>

#include "support/number.h"
#include "tutor/arithmetic_fix.h"

/* Relative: a fifth of the tolerance. */
#define ROUNDING_THAT_MATTERS 2e-4
#define BAR_PER_ATM 1.01325
/* In decades: half a per cent, or less than atm differs from bar. */
#define ON_A_DECADE 2e-3

static bool is_a_constant(const term *what)
{
    return what->part != NO_NODE &&
           what->line->row->tree->node[what->part].kind == NODE_NUMBER;
}

static void add_with_unit(const arithmetic_fix *m, const term *what)
{
    term_add_name(m->out, m->sheet, what);
    if (*what->unit)
        text_addf(m->out, " in %s", what->unit);
}

/* The value of an earlier line may be the answer to an earlier question. */
static void add_wanted(const arithmetic_fix *m, const term *what)
{
    term_add_name(m->out, m->sheet, what);
    if (what->part == NO_NODE && what->line->given)
        text_addf(m->out, " = %s%s%s", number_rounded(what->value[0], 5).digits,
                  *what->unit ? " " : "", what->unit);
}

static bool is_number(const arithmetic_fix *m, int at)
{
    return m->match.tree.node[at].kind == NODE_NUMBER;
}

static bool is_strange(const arithmetic_fix *m, int at)
{
    return is_number(m, at) && !arithmetic_term_at(&m->match, at) &&
           !arithmetic_is_plain_number(&m->match.tree.node[at]);
}

static const term *chosen_at(const arithmetic_fix *m, int at)
{
    return is_number(m, at) ? m->match.chosen[m->match.tree.node[at].slot]
                            : NULL;
}

/* The number whose rounding matters most, or NO_NODE if none does. */
static int roughest_number(arithmetic_fix *m)
{
    double as_typed = formula_value(&m->match.tree, NULL),
           most = ROUNDING_THAT_MATTERS * fabs(as_typed);
    int roughest = NO_NODE;
    for (int at = 0; at < m->match.tree.count; at++) {
        if (!chosen_at(m, at))
            continue;
        arithmetic_fix_begin(m)->node[at].value =
            fabs(chosen_at(m, at)->value[0]);
        double change = fabs(formula_value(&m->trial, NULL) - as_typed);
        if (change > most) {
            most = change;
            roughest = at;
        }
    }
    return roughest;
}

static bool tell_rounding(arithmetic_fix *m)
{
    int at = roughest_number(m);
    if (m->match.chosen_unit != m->match.unit)
        return arithmetic_fix_say(
            m,
            "the formula is right, but it gives %s. Write that "
            "unit after it",
            m->match.chosen_unit->name);
    if (at == NO_NODE)
        return false;
    text_addf(m->out, "the formula is right, but %s is too rough a value for ",
              arithmetic_fix_quote(m, at).text);
    term_add_name(m->out, m->sheet, chosen_at(m, at));
    return arithmetic_fix_say(m, ". Keep five figures");
}

/* Lists the numbers that have units, each once; false if there are none. */
static bool tell_units(arithmetic_fix *m)
{
    int told = 0;
    for (int at = 0; at < m->match.tree.count; at++) {
        const term *what = chosen_at(m, at);
        bool again = false;
        for (int k = 0; k < at; k++)
            again |= chosen_at(m, k) == what;
        if (!what || !*what->unit || again || strcmp(what->unit, "K") == 0)
            continue;
        text_addf(m->out, "%s%s is ",
                  told++ ? ", and "
                         : "the formula is right, but its units do not agree: ",
                  m->match.tree.node[at].text);
        add_with_unit(m, what);
    }
    if (told)
        text_addf(m->out, ", which will not give %s",
                  *m->match.unit->name ? m->match.unit->name : "a pure number");
    return told > 0;
}

/* The ratio must be one that units can make: 10^n, perhaps with an atm in it.
 */
static bool is_off_by_units(const arithmetic_fix *m)
{
    double ratio = formula_value(&m->match.tree, NULL) * m->match.unit->scale /
                   m->match.known.right[0];
    for (int atm = -2; atm <= 2; atm++) {
        double power = log10(ratio * pow(BAR_PER_ATM, atm));
        if (fabs(power - round(power)) < ON_A_DECADE)
            return true;
    }
    return false;
}

static bool is_in_kelvin_once_changed(arithmetic_fix *m)
{
    int changed = NO_NODE, count = 0;
    arithmetic_match *s = &m->match;
    term_choices before[MOST_NUMBERS + 1];
    memcpy(before, s->numbers, sizeof before);
    formula *f = arithmetic_fix_begin(m);
    for (int at = 0; at < f->count; at++) {
        const term *what = arithmetic_term_at(s, at), *kelvin = s->known.all;
        if (!what || !what->has_offset || what->line->dimension != TEMPERATURE)
            continue;
        while (!terms_are_one_thing(kelvin, what))
            kelvin++;
        s->numbers[f->node[at].slot] = (term_choices){{kelvin}, 1};
        f->node[at].value = kelvin->value[0];
        changed = count++ ? changed : at;
    }
    bool works = count > 1 && arithmetic_matches(s, f);
    memcpy(s->numbers, before, sizeof before);
    return works && arithmetic_fix_say(
                        m, "%s is in %s. Every temperature must be in kelvin",
                        arithmetic_fix_quote(m, changed).text,
                        arithmetic_term_at(s, changed)->unit);
}

bool arithmetic_fix_units(arithmetic_fix *m)
{
    for (int at = 0; at < m->match.tree.count; at++)
        if (is_strange(m, at))
            return false;
    if (arithmetic_matches(&m->match, &m->match.tree))
        return tell_rounding(m);
    return (is_off_by_units(m) &&
            arithmetic_matches_in_proportion(&m->match, &m->match.tree) &&
            tell_units(m)) ||
           is_in_kelvin_once_changed(m);
}

static node number_meaning(arithmetic_fix *m, const term *what)
{
    m->match.numbers[m->match.count] = (term_choices){{what}, 1};
    return (node){.kind = NODE_NUMBER,
                  .left = NO_NODE,
                  .right = NO_NODE,
                  .slot = (short)m->match.count,
                  .value = what->value[0]};
}

/* One number that is put in must not be all that makes the sum right. */
static bool works_with_their_numbers(arithmetic_fix *m)
{
    if (!arithmetic_matches(&m->match, &m->trial))
        return false;
    for (int k = 0; k < m->match.count; k++)
        if (m->match.chosen[k])
            return true;
    return false;
}

static bool tell_number(arithmetic_fix *m, int at, const term *wanted,
                        bool everywhere)
{
    const node *n = &m->match.tree.node[at];
    const term *is = arithmetic_term_at(&m->match, at);
    text_add(m->out, everywhere ? scan_excerpt(m->source, n->start, n->end).text
                                : arithmetic_fix_quote(m, at).text);
    if (is && terms_are_one_thing(is, wanted) && is->unit != wanted->unit) {
        text_add(m->out, " is ");
        add_with_unit(m, is);
        return arithmetic_fix_say(m, ", and is needed in %s", wanted->unit);
    }
    if (is && n->figures > 1 && !is_a_constant(is)) {
        text_add(m->out, " is ");
        term_add_name(m->out, m->sheet, is);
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
static bool replace_number(arithmetic_fix *m, int at, bool everywhere)
{
    const formula *typed = &m->match.tree;
    const terms *known = &m->match.known;
    for (const term *what = known->all; what < known->all + known->count;
         what++) {
        formula *f = arithmetic_fix_begin(m);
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
        if (may_be && !term_fits(what, &typed->node[at]) &&
            works_with_their_numbers(m))
            return tell_number(m, at, what, everywhere);
    }
    return false;
}

static bool replace_numbers(arithmetic_fix *m, bool strange)
{
    for (int at = 0; at < m->match.tree.count; at++)
        if (is_number(m, at) && is_strange(m, at) == strange &&
            (replace_number(m, at, false) || replace_number(m, at, true)))
            return true;
    return false;
}

bool arithmetic_fix_strange_number(arithmetic_fix *m)
{
    return replace_numbers(m, true);
}

bool arithmetic_fix_known_number(arithmetic_fix *m)
{
    return replace_numbers(m, false);
}

static bool put_in(arithmetic_fix *m, int at, const term *what)
{
    static const char *const words[] = {[NODE_ADD] = "have %s added",
                                        [NODE_SUBTRACT] = "have %s subtracted",
                                        [NODE_MULTIPLY] = "be multiplied by %s",
                                        [NODE_DIVIDE] = "be divided by %s"};
    for (node_kind kind = NODE_ADD; kind <= NODE_DIVIDE; kind++) {
        formula *f = arithmetic_fix_begin(m);
        int added = formula_number(f, 0);
        f->node[added] = number_meaning(m, what);
        formula_wrap(f, at, kind, added);
        if (!works_with_their_numbers(m))
            continue;
        size_t before = strcspn(words[kind], "%");
        text_addf(m->out, "something is left out: %s should %.*s",
                  arithmetic_fix_quote(m, at).text, (int)before, words[kind]);
        term_add_name(m->out, m->sheet, what);
        return arithmetic_fix_say(m, "%s", words[kind] + before + 2);
    }
    return false;
}

bool arithmetic_fix_omission(arithmetic_fix *m)
{
    const terms *known = &m->match.known;
    for (const term *what = known->all;
         what < known->all + known->count && what->depth <= 2; what++)
        for (int at = m->match.tree.count - 1; at >= 0 && !what->has_offset;
             at--)
            if (put_in(m, at, what))
                return true;
    return false;
}
