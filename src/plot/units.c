#include "plot/units.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "units/quantity.h"

typedef struct caption {
    char symbol[sizeof((axis){0}.label)];
    const unit *unit;
    bool is_logarithm; /* the values are ln(quantity / unit) */
} caption;

static bool read_caption(const char *label, caption *c)
{
    static const dimension kinds[] = {TEMPERATURE, PRESSURE,     MOLAR_VOLUME,
                                      ATTRACTION,  MOLAR_ENERGY, MOLAR_ENTROPY};
    c->is_logarithm = strncmp(label, "ln(", 3) == 0;
    snprintf(c->symbol, sizeof c->symbol, "%s",
             label + (c->is_logarithm ? 3 : 0));
    char *slash = strstr(c->symbol, " / ");
    if (!slash)
        return false;
    *slash = '\0';
    c->unit = NULL;
    for (size_t k = 0; k < sizeof kinds / sizeof *kinds && !c->unit; k++)
        c->unit = unit_named(kinds[k], slash + 3);
    return c->unit != NULL;
}

static double converted(double value, const caption *from, const unit *to)
{
    if (from->is_logarithm)
        return value + log(from->unit->scale / to->scale);
    return unit_from_si(to, (value + from->unit->offset) * from->unit->scale);
}

/* Pressures on an axis are absolute: a gauge pressure has no logarithm, and
 * would hide where an isotherm goes into tension. */
static void convert_axis(plot *p, axis *a, int which, double M)
{
    caption from;
    if (!read_caption(a->label, &from))
        return;
    dimension d = from.unit->dimension;
    if (!unit_chosen(d) && !(shown_per_mass(d) && M > 0))
        return;
    unit to = shown_unit(d, M);
    if (d == PRESSURE && to.offset != 0)
        plot_note(p, "the pressures on the axis are absolute, not gauge");
    if (d == PRESSURE || (d == TEMPERATURE && a->logarithmic))
        to = unit_coherent(d);
    for (series *s = p->series; s < p->series + p->count; s++) {
        for (size_t i = 0; i < s->count; i++)
            s->points[i][which] = converted(s->points[i][which], &from, &to);
        s->level = which ? converted(s->level, &from, &to) : s->level;
    }
    a->low = converted(a->low, &from, &to);
    a->high = converted(a->high, &from, &to);
    bool compound = strpbrk(to.name, "/ ");
    snprintf(a->label, sizeof a->label, "%s%.40s / %s%.40s%s%s",
             from.is_logarithm ? "ln(" : "", from.symbol, compound ? "(" : "",
             to.name, compound ? ")" : "", from.is_logarithm ? ")" : "");
}

void plot_convert(plot *p, double M)
{
    for (; p && units_are_chosen(); p = p->close_up) {
        convert_axis(p, &p->x, 0, M);
        convert_axis(p, &p->y, 1, M);
    }
}

double temperature_step(double least)
{
    return axis_round_step(least / shown_unit(TEMPERATURE, 0).scale);
}

double temperature_place(double T, double step)
{
    unit u = shown_unit(TEMPERATURE, 0);
    return unit_from_si(&u, T) / step;
}

double temperature_at(double place, double step)
{
    unit u = shown_unit(TEMPERATURE, 0);
    return unit_to_si(&u, place * step);
}
