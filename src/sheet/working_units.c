#include "sheet/line_unit.h"
#include "sheet/working_units.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

/* Relative: what a change of units may leave, after cancellation. */
#define ROUNDING_ERROR 1e-7

static bool is_energy(dimension d)
{
    return d == MOLAR_ENERGY || d == MOLAR_ENTROPY;
}

static bool is_mechanical(dimension d)
{
    return d == PRESSURE || d == MOLAR_VOLUME || d == ATTRACTION;
}

static unit unit_in(const line_working *w, dimension d)
{
    if (w->units == IN_USUAL) {
        double size = unit_system_size(unit_system_of_row(w->line->row), d);
        return size == 1 ? *unit_si(d) : *unit_usual(d);
    }
    return w->units == IN_SHOWN && is_energy(d) ? shown_unit(d, 0)
                                                : unit_coherent(d);
}

static dimension dimension_at(const line_working *w, const node *n)
{
    return n->kind == NODE_SYMBOL && n->slot >= 0
               ? sheet_line_of(w->sheet, n, w->line->at)->dimension
               : PURE_NUMBER;
}

double line_working_number(const formula *f, int at, void *context)
{
    const line_working *w = context;
    bool usual = w->units == IN_USUAL;
    evaluation e = evaluation_of_right_values(
        w->sheet, w->line->at,
        usual ? unit_system_of_row(w->line->row) : UNITS_SI);
    return evaluation_value(&e, f, at) /
           (usual ? 1 : unit_in(w, dimension_at(w, &f->node[at])).scale);
}

/* A formula with a constant in kelvin, say, does not hold in other units. */
static bool holds(line_working *w)
{
    const formula *f = w->line->row->tree;
    evaluation e = evaluation_of_right_values(w->sheet, w->line->at, UNITS_SI);
    double si = evaluation_value(&e, f, f->root),
           worked = formula_value_by(f, f->root, line_working_number, w) *
                    unit_in(w, w->line->dimension).scale;
    bool may_be_zero = w->line->row->kind->slack != NO_SLACK;
    return fabs(worked - si) <= ROUNDING_ERROR * (fabs(si) + may_be_zero);
}

line_working line_working_of(sheet *s, const sheet_line *line)
{
    const formula *f = line->row->tree;
    line_working w = {s, line, units_are_chosen() ? IN_SHOWN : IN_USUAL};
    if (w.units == IN_USUAL || line->row->entry.role != LINE_FORMULA)
        return w;
    for (int k = 0; k < f->count; k++)
        if (f->node[k].kind == NODE_SUM)
            return w; /* its numbers are never put in */
    bool mechanical = is_mechanical(line->dimension);
    for (int k = 0; k < f->count; k++)
        mechanical = mechanical || is_mechanical(dimension_at(&w, &f->node[k]));
    if (!mechanical && holds(&w))
        return w;
    w.units = IN_COHERENT;
    w.units = holds(&w) ? IN_COHERENT : IN_USUAL;
    return w;
}

/* A mixture's lines stand side by side, so all of them are per mole. */
shown line_result(sheet *s, const sheet_line *line)
{
    double si = sheet_value(s, line);
    unit chosen =
        line_shown_unit(line, s->is.blend ? 0 : line_molar_mass(line));
    bool shows_SI = line->row->in_SI && line->row->entry.role == LINE_FORMULA;
    if ((!units_are_chosen() && !shows_SI) ||
        dimension_is_number(line->dimension))
        return show_in(si, chosen);
    line_working w = line_working_of(s, line);
    unit worked = unit_in(&w, line->dimension);
    if (unit_equals(&worked, &chosen))
        return show_in(si, chosen);
    shown both;
    snprintf(both.text, sizeof both.text, "%.46s = %.46s",
             show_in(si, worked).text, show_in(si, chosen).text);
    return both;
}
