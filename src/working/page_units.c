#include "working/page_units.h"

#include <math.h>

#include "support/memory.h"

double page_system_unit(page_system s, dimension d)
{
    switch (d) {
    case TEMPERATURE:
        return s.T;
    case PRESSURE:
        return s.P;
    case MOLAR_VOLUME:
        return s.V;
    case MOLAR_DENSITY:
        return 1 / s.V;
    case ATTRACTION:
        return s.P * s.V * s.V;
    case RK_ATTRACTION:
        return s.P * s.V * s.V * sqrt(s.T);
    case MOLAR_ENERGY:
        return s.P * s.V;
    case MOLAR_ENTROPY:
        return s.P * s.V / s.T;
    default:
        return 1;
    }
}

static double size_of(dimension d, const char *name)
{
    return unit_named(d, name)->scale;
}

static void add_unit(unit_family *family, double size)
{
    for (int k = 0; k < family->count; k++)
        if (fabs(remainder(family->log_size[k] - log10(size), 1)) < SAME_SCALE)
            return;
    if (family->count < (int)COUNT_OF(family->log_size))
        family->log_size[family->count++] = log10(size);
}

static void add_system(page_units *u, page_system system)
{
    for (dimension d = 0; d < DIMENSION_COUNT; d++)
        if (!dimension_is_number(d))
            add_unit(&u->of[d], page_system_unit(system, d));
}

void page_units_open(page_units *u, double M)
{
    double atm = size_of(PRESSURE, "atm"), rankine = size_of(TEMPERATURE, "R"),
           cubic_foot = size_of(MOLAR_VOLUME, "ft3/lbmol"),
           calorie = size_of(MOLAR_ENERGY, "cal/mol");
    *u = (page_units){0};
    add_system(u, (page_system){1, 1, 1});
    add_system(u, (page_system){1, atm, 1});
    add_system(u,
               (page_system){rankine, size_of(PRESSURE, "psia"), cubic_foot});
    add_system(u, (page_system){rankine, atm, cubic_foot});
    if (M > 0)
        add_system(u, (page_system){1, 1, M});
    add_unit(&u->of[PRESSURE], size_of(PRESSURE, "mmHg"));
    add_unit(&u->of[MOLAR_ENERGY], calorie);
    add_unit(&u->of[MOLAR_ENTROPY], calorie);
    add_unit(&u->of[MASS_DENSITY], size_of(MASS_DENSITY, "lb/ft3"));
    /* With R in joules and Pc in atm, or the reverse, a and b are in odd units
     * that cancel in A and B. */
    u->of_b = u->of[MOLAR_VOLUME];
    add_unit(&u->of_b, atm);
    add_unit(&u->of_b, 1 / atm);
    add_unit(&u->of[ATTRACTION], atm * atm);
    add_unit(&u->of[ATTRACTION], 1 / atm);
}

void page_units_narrow(page_units *u, page_system system, double R, double M)
{
    *u = (page_units){0};
    add_system(u, (page_system){1, 1, 1});
    add_system(u, system);
    if (M > 0)
        add_system(u, (page_system){1, 1, M});
    /* Those of a and b may be odd ones, or may follow R and not Pc. */
    page_system odd = {system.T, system.P, R * system.T / system.P},
                of_R = {system.T, R * system.T / system.V, system.V};
    u->of_b = u->of[MOLAR_VOLUME];
    add_unit(&u->of_b, odd.V);
    for (int k = 0; k < 2; k++) {
        add_unit(&u->of[ATTRACTION],
                 page_system_unit(k ? odd : of_R, ATTRACTION));
        add_unit(&u->of[RK_ATTRACTION],
                 page_system_unit(k ? odd : of_R, RK_ATTRACTION));
    }
    add_unit(&u->of[MOLAR_ENTROPY], R);
    add_unit(&u->of[MOLAR_ENERGY], R * system.T);
}

double page_unit_nearest(const page_units *u, dimension d, bool is_b,
                         double value, double si)
{
    const unit_family *family = is_b ? &u->of_b : &u->of[d];
    if (!family->count)
        return 1;
    double wanted = log10(fabs(si / value)), best = INFINITY;
    for (int k = 0; k < family->count; k++) {
        double log_size = family->log_size[k];
        if (d != TEMPERATURE)
            log_size += round(wanted - log_size);
        best = fabs(log_size - wanted) < fabs(best - wanted) ? log_size : best;
    }
    return isfinite(best) ? pow(10, best) : 1;
}
