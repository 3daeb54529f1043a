#include "sheet/evaluate.h"

#include <math.h>

double unit_system_size(unit_system units, dimension d)
{
    double P = units == UNITS_SI ? 1 : 1e5, V = units == UNITS_SI ? 1
                                                : units == UNITS_BAR_LITRE
                                                    ? 1e-3
                                                    : 1e-6;
    switch (d) {
    case PRESSURE:
        return P;
    case MOLAR_VOLUME:
        return V;
    case ATTRACTION:
    case RK_ATTRACTION:
        return P * V * V;
    case MOLAR_ENERGY:
    case MOLAR_ENTROPY:
        return P * V;
    default:
        return 1;
    }
}

unit_system unit_system_of_row(const sheet_row *row)
{
    dimension d = row->kind->dimension;
    return d == MOLAR_ENERGY || d == MOLAR_ENTROPY || row->in_SI
               ? UNITS_SI
               : UNITS_BAR_LITRE;
}

static double right_input(const sheet_line *line, const node *symbol,
                          void *context)
{
    (void)symbol;
    return sheet_value(context, line);
}

evaluation evaluation_of_right_values(sheet *s, place at, unit_system units)
{
    return (evaluation){s, at, units, right_input, s};
}

static double summed(const evaluation *e, const formula *f, const node *n)
{
    evaluation term = *e;
    size_t *index = *n->index == 'i' ? &term.at.i : &term.at.j;
    double sum = 0;
    for (*index = 0; *index < e->sheet->problem->system.n; ++*index)
        sum += evaluation_value(&term, f, n->left);
    return sum;
}

static double from_sheet(const formula *f, int at, void *context)
{
    const evaluation *e = context;
    const node *n = &f->node[at];
    if (n->kind == NODE_SUM)
        return summed(e, f, n);
    if (n->slot < 0)
        return NAN;
    const sheet_line *line = sheet_line_of(e->sheet, n, e->at);
    double si = e->input(line, n, e->context);
    return e->units == UNITS_SI
               ? si
               : si / unit_system_size(e->units, line->dimension);
}

double evaluation_value(const evaluation *e, const formula *f, int top)
{
    return formula_value_by(f, top, from_sheet, (void *)e);
}
