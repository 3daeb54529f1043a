#include "sheet/dimensions.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* A power such as 1/3 may be typed as a decimal. */
#define SAME_POWER 1e-6

bool literal_read(const char *string, custom_line *line, double *si)
{
    numeral n;
    if (!numeral_read(string, MARK_UNKNOWN, &n) || n.ambiguous)
        return false;
    const char *rest = n.end + strspn(n.end, " \t");
    bool ok = !*rest;
    line->dimension = PURE_NUMBER;
    line->unit = (composed_unit){.scale = 1};
    for (dimension d = PERCENTAGE;
         !ok && !strchr("*/^-+.(", *rest) && d < DIMENSION_COUNT; d++) {
        line->dimension = d;
        ok = unit_read_composed(rest, &line->dimension, &line->unit);
    }
    *si = unit_to_si(
        &(unit){.scale = line->unit.scale, .offset = line->unit.offset},
        n.value);
    return ok;
}

/* `levels` tells a temperature or pressure, 1, from a difference of two, 0. It
 * is NaN where the formula does not show which it is. */
typedef struct measure {
    powers powers;
    double levels;
} measure;

typedef struct measuring {
    sheet *sheet;
    const formula *f;
    const char *fault;
    bool has_fugacity;
    bool has_offset; /* a variable in °C, °F or gauge pressure is used */
} measuring;

static bool same_powers(powers a, powers b)
{
    for (int k = 0; k < BASE_COUNT; k++)
        if (fabs(a.of[k] - b.of[k]) > SAME_POWER)
            return false;
    return true;
}

bool dimensions_agree(dimension a, dimension b)
{
    return same_powers(dimension_powers(a), dimension_powers(b));
}

dimension dimension_with_powers(powers wanted)
{
    dimension d = PURE_NUMBER;
    while (d < DIMENSION_COUNT && !same_powers(dimension_powers(d), wanted))
        d++;
    return d;
}

static bool is_pure(measure m)
{
    return same_powers(m.powers, dimension_powers(PURE_NUMBER));
}

static measure combined(measure a, double power, measure b, double other_power)
{
    for (int k = 0; k < BASE_COUNT; k++)
        a.powers.of[k] = power * a.powers.of[k] + other_power * b.powers.of[k];
    a.levels = NAN;
    return a;
}

static measure measure_of_line(measuring *m, const sheet_line *line)
{
    dimension d = line->dimension;
    const composed_unit *own = custom_line_unit(line);
    m->has_fugacity |= line->row->entry.kind == VALUE_FUGACITY;
    m->has_offset |= own && own->offset != 0;
    if (dimension_is_difference(d))
        return (measure){dimension_powers(d), 0};
    return (measure){dimension_powers(d),
                     dimension_of_difference(d) != d ? 1 : NAN};
}

static measure measure_of_sum(measuring *m, bool adds, measure a, measure b)
{
    if (!same_powers(a.powers, b.powers))
        m->fault = "it adds or subtracts things of different kinds. A constant "
                   "with a unit needs a name, as in `let rise = 20 F "
                   "difference`";
    a.levels = adds && (isnan(a.levels) || isnan(b.levels))
                   ? (fmax(a.levels, b.levels) == 1 ? 1 : NAN)
                   : a.levels + (adds ? b.levels : -b.levels);
    return a;
}

static measure measure_at(measuring *m, int at)
{
    static const measure pure = {.levels = NAN};
    const node *n = &m->f->node[at];
    if (n->kind == NODE_NUMBER)
        return pure;
    if (n->kind == NODE_SYMBOL)
        return measure_of_line(m, sheet_line_of(m->sheet, n, (place){0}));
    bool binary = node_operands(n->kind) == 2;
    measure a = measure_at(m, n->left), result;
    measure b = binary ? measure_at(m, n->right) : pure;
    double left = formula_value_at(m->f, n->left, NULL),
           right = binary ? formula_value_at(m->f, n->right, NULL) : NAN;
    switch (n->kind) {
    case NODE_ADD:
    case NODE_SUBTRACT:
        return measure_of_sum(m, n->kind == NODE_ADD, a, b);
    case NODE_MULTIPLY:
        result = combined(a, 1, b, 1);
        result.levels = isnan(left) ? a.levels * right : left * b.levels;
        return result;
    case NODE_DIVIDE:
        result = combined(a, 1, b, -1);
        result.levels = a.levels / right;
        return result;
    case NODE_NEGATE:
        return (measure){a.powers, -a.levels};
    case NODE_SQRT:
    case NODE_CBRT:
        return combined(a, n->kind == NODE_SQRT ? 0.5 : 1.0 / 3, b, 0);
    case NODE_POWER:
        if (!is_pure(b) || (!is_pure(a) && isnan(right)))
            m->fault = "a power must be a pure number, and a constant one if "
                       "what it raises has a unit";
        return is_pure(a) ? pure : combined(a, right, b, 0);
    default:
        if (!is_pure(a))
            m->fault = "a function such as ln or exp needs a pure number; "
                       "divide by a variable that has the unit";
        return pure;
    }
}

/* Where it is not plain that the result is a level, it is shown in K or °R, in
 * which a level and a difference are the same number. */
bool formula_measure(sheet *s, const formula *f, const char *unit,
                     custom_line *line, failure *why)
{
    measuring m = {.sheet = s, .f = f};
    measure whole = measure_at(&m, f->root);
    dimension d = dimension_with_powers(whole.powers);
    if (!m.fault && d == DIMENSION_COUNT)
        m.fault = "its result is of no kind that the kit has a unit for; check "
                  "what is per mole, per mass, or in all";
    if (!m.fault && whole.levels == 2 && m.has_offset)
        m.fault = "it adds two temperatures, or two pressures; write a rise as "
                  "in `let rise = 20 F difference`";
    if (m.fault)
        return failure_set(why, FAILURE_BAD_INPUT, "%s", m.fault);
    line->dimension = unit && *unit == '%' && d == PURE_NUMBER ? PERCENTAGE : d;
    line->unit = (composed_unit){0};
    bool is_level = whole.levels == 1 && !(m.has_fugacity && d == PRESSURE &&
                                           shown_unit(d, 0).offset != 0);
    if (!unit && dimension_of_difference(d) != d && !is_level) {
        line->dimension = whole.levels == 0 ? dimension_of_difference(d) : d;
        line->unit = unit_as_composed(
            unit_coherent(d == PRESSURE ? line->dimension : TEMPERATURE));
    }
    if (!unit || dimension_per_mass(d) != d)
        return true;
    if (!unit_read_composed(unit, &line->dimension, &line->unit))
        return unit_refuse(unit, d, why);
    return whole.levels != 0 || line->unit.offset == 0 ||
           failure_set(why, FAILURE_BAD_INPUT,
                       "it gives a difference, so write `unit = %s difference`",
                       unit);
}
