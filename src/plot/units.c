#include "plot/units.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "units/quantity.h"

const plotted plotted_T = {"T", .dimension = TEMPERATURE};
const plotted plotted_P = {"P", .dimension = PRESSURE};
const plotted plotted_V = {"V", .dimension = MOLAR_VOLUME};

plotted plotted_as(const char *symbol, dimension d)
{
    plotted what = {.dimension = d};
    snprintf(what.symbol, sizeof what.symbol, "%s", symbol);
    return what;
}

static const unit *made_in(const plotted *what)
{
    return what->unit ? unit_named(what->dimension, what->unit)
                      : unit_usual(what->dimension);
}

/* "Z", "P / bar" or "ln(V / (L/mol))". */
static void label_axis(axis *a, const plotted *what, const unit *u)
{
    text ratio = {0};
    text_add(&ratio, what->symbol);
    if (*u->name)
        text_addf(&ratio, strpbrk(u->name, "/ ") ? " / (%s)" : " / %s",
                  u->name);
    snprintf(a->label, sizeof a->label, what->is_logarithm ? "ln(%s)" : "%s",
             ratio.bytes);
    text_free(&ratio);
}

void plot_set_quantities(plot *p, plotted on_y, plotted on_x)
{
    p->on_x = on_x;
    p->on_y = on_y;
    label_axis(&p->x, &on_x, made_in(&on_x));
    label_axis(&p->y, &on_y, made_in(&on_y));
}

static double converted(double value, const plotted *what, const unit *from,
                        const unit *to)
{
    if (what->is_logarithm)
        return value + log(from->scale / to->scale);
    return unit_from_si(to, (value + from->offset) * from->scale);
}

/* Pressures on an axis are absolute: a gauge pressure has no logarithm, and
 * would hide where an isotherm goes into tension. */
static void convert_axis(plot *p, bool is_y, double M)
{
    axis *a = is_y ? &p->y : &p->x;
    const plotted *what = is_y ? &p->on_y : &p->on_x;
    dimension d = what->dimension;
    bool is_chosen = unit_chosen(d) || (shown_per_mass(d) && M > 0);
    if (!is_chosen || dimension_is_beyond_molar(d))
        return;
    const unit *from = made_in(what);
    unit to = shown_unit(d, M);
    if (d == PRESSURE && to.offset != 0)
        plot_note(p, "the pressures on the axis are absolute, not gauge");
    if (d == PRESSURE || (d == TEMPERATURE && a->logarithmic))
        to = unit_coherent(d);
    for (series *s = p->series; s < p->series + p->count; s++) {
        for (size_t i = 0; i < s->count; i++)
            s->points[i][is_y] = converted(s->points[i][is_y], what, from, &to);
        if (is_y)
            s->level = converted(s->level, what, from, &to);
    }
    a->low = converted(a->low, what, from, &to);
    a->high = converted(a->high, what, from, &to);
    label_axis(a, what, &to);
}

void plot_convert(plot *p, double M)
{
    for (; p && units_are_chosen(); p = p->close_up) {
        convert_axis(p, false, M);
        convert_axis(p, true, M);
    }
}

double plot_temperature_step(double least)
{
    return axis_round_step(least / shown_unit(TEMPERATURE, 0).scale);
}

double plot_temperature_place(double T, double step)
{
    unit u = shown_unit(TEMPERATURE, 0);
    return unit_from_si(&u, T) / step;
}

double plot_temperature_at(double place, double step)
{
    unit u = shown_unit(TEMPERATURE, 0);
    return unit_to_si(&u, place * step);
}
