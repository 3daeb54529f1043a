#include "plot/kinds/pure.h"

#include <stdlib.h>

#include "units/quantity.h"

double plot_dome_temperature(double from, double Tc, int i)
{
    return Tc - (Tc - from) * pow(1 - (double)i / DOME_SAMPLES, 2);
}

bool plot_dome_foot(const plot_request *r, double *T, failure *why)
{
    const eos_system *system = &r->problem->system;
    eos_saturation sat;
    eos_status status =
        r->from != 0 ? eos_saturation_at_T(system, r->from, NULL, &sat)
                     : eos_saturation_at_P(
                           system, 0.02 * system->component->critical.P, &sat);
    if (!failure_unless_ok(why, status))
        return false;
    *T = (r->marks_state || r->marks_T) && r->from == 0
             ? fmin(sat.T, fmax(r->problem->T, 0.6 * sat.T))
             : sat.T;
    return true;
}

bool plot_has_range(const plot_request *r)
{
    return r->from != 0 || r->to != 0 || r->count != 0;
}

bool plot_check_isotherms(const plot_request *r, failure *why)
{
    return r->count <= MOST_ISOTHERMS ||
           failure_set(why, FAILURE_BAD_INPUT,
                       "a plot takes at most %d isotherms", MOST_ISOTHERMS);
}

int plot_spread_temperatures(const plot_request *r, double from, double to,
                             int count, double *T)
{
    count = r->count ? r->count : count;
    if (r->from != 0)
        from = r->from;
    else if (r->to != 0)
        from = count == 1 ? r->to : fmin(from, 0.8 * r->to);
    to = r->to != 0 ? r->to : fmax(to, 1.2 * from);
    for (int i = 0; i < count; i++)
        T[i] = from + (count > 1 ? (to - from) * i / (count - 1) : 0);
    return count;
}

void series_add_branch(series *s, const eos_system *system, double from,
                       bool liquid)
{
    for (int i = 0; i <= DOME_SAMPLES; i++) {
        eos_saturation sat;
        double T = plot_dome_temperature(from, system->component->critical.T,
                                         liquid ? i : DOME_SAMPLES - i);
        if (eos_saturation_at_T(system, T, NULL, &sat) == EOS_OK)
            series_add(s, plot_litres(liquid ? sat.liquid.V : sat.vapour.V),
                       plot_bar(sat.P));
    }
}

void series_add_dome(series *s, const eos_system *system, double from)
{
    series_add_branch(s, system, from, true);
    series_add_branch(s, system, from, false);
}

series *plot_add_phase(plot *p, eos_label label, const char *suffix)
{
    series_style style = STYLE_MARK;
    if (label == EOS_LIQUID)
        style = STYLE_LIQUID;
    else if (label == EOS_VAPOUR)
        style = STYLE_VAPOUR;
    return plot_add(p, style, 0, "%s%s", eos_label_name(label), suffix);
}

series *plot_add_root(plot *p, const eos_mixture *fluid, double P,
                      const double *Z, size_t k, size_t count)
{
    if (count == 1)
        return plot_add_phase(
            p, eos_label_of(fluid, NULL, P, eos_volume(Z[0], fluid->T, P)), "");
    if (k == 1)
        return plot_add(p, STYLE_MIDDLE, 0, "unphysical");
    return plot_add_phase(p, k ? EOS_VAPOUR : EOS_LIQUID, "");
}

void plot_begin_at_T(plot *p, const plot_request *r, const char *what,
                     plotted on_y, plotted on_x)
{
    char *title = text_format("%s at %s", what,
                              show_quantity(r->problem->T, TEMPERATURE).text);
    plot_begin(p, r, title, on_y, on_x);
    free(title);
}
