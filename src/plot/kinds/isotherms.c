/* Isotherms, P against V, in front of the dome. */
#include "plot/kinds/pure.h"
#include "plot/units.h"
#include "units/quantity.h"

enum { SAMPLES = 240 };

static void add_isotherm(const plot *p, series *s, const eos_mixture *fluid)
{
    double to = p->x.high / plot_litres(1), from = 1.0001 * fluid->b;
    axis gap = {"", from - fluid->b, to - fluid->b, true};
    for (int i = 0; i <= 2 * SAMPLES; i++) {
        double V = fluid->b + axis_value(&gap, 0.5 * i / SAMPLES);
        series_add(s, plot_litres(V),
                   plot_bar(fluid->system->model->pressure(fluid, V)));
    }
}

static void set_volumes(plot *p, double from, double to)
{
    p->x.low = plot_litres(from);
    p->x.high = plot_litres(to);
    p->x.logarithmic = true;
}

static void add_backdrop(plot *p, const eos_system *system, double coldest)
{
    series_add_dome(plot_add(p, STYLE_BACKDROP, 7, "dome"), system,
                    fmin(coldest, 0.35 * system->component->critical.T));
}

static void explain_valley(plot *p, const eos_system *system, double T)
{
    eos_spinodal at[2];
    if (eos_spinodals(system, T, at) == EOS_OK && plot_bar(at[0].P) < p->y.low)
        text_addf(&p->caption, "At %s the valley reaches %s.",
                  show_quantity(T, TEMPERATURE).text,
                  show_figures(at[0].P, PRESSURE, 3).text);
}

/* Round temperatures from 0.71 Tc to past it, and Tc itself. */
static int choose_temperatures(const plot_request *r, double Tc, double *T)
{
    static const double reduced[] = {0.708, 0.776, 0.843, 0.911, 0.961, 1.045};
    double step = plot_temperature_step(Tc / 100);
    int count =
        plot_spread_temperatures(r, reduced[0] * Tc, reduced[5] * Tc, 6, T);
    bool has_Tc = false;
    for (int i = 0; i < count; i++) {
        if (!plot_has_range(r))
            T[i] = plot_temperature_at(
                round(plot_temperature_place(reduced[i] * Tc, step)), step);
        has_Tc = has_Tc || T[i] == Tc;
    }
    int place = count;
    if (has_Tc)
        return count;
    for (; place > 0 && T[place - 1] > Tc; place--)
        T[place] = T[place - 1];
    T[place] = Tc;
    return count + 1;
}

bool plot_isotherms(plot *p, const plot_request *r, failure *why)
{
    const eos_system *system = &r->problem->system;
    eos_critical top = system->component->critical;
    double T[MOST_ISOTHERMS + 1];
    eos_saturation sat;
    eos_spinodal at[2];
    if (!plot_check_isotherms(r, why))
        return false;
    int count = choose_temperatures(r, top.T, T);
    plot_begin(p, r, "Isotherms", plotted_P, plotted_V);
    double widest = eos_saturation_at_T(system, T[0], NULL, &sat) == EOS_OK
                        ? sat.vapour.V
                        : INFINITY;
    set_volumes(p, system->component->b,
                fmin(fmax(1.6 * widest, 10 * top.V), 1e3 * top.V));
    double valley =
        eos_spinodals(system, fmax(T[0], 0.84 * top.T), at) == EOS_OK ? at[0].P
                                                                      : 0;
    p->y.low = plot_bar(fmin(0, 1.15 * valley));
    p->y.high = plot_bar(top.P * fmax(1.7, 9 * (T[count - 1] / top.T - 0.85)));
    series *ties = plot_add(p, STYLE_DASHED, 7, "tie lines");
    for (int i = 0, colour = 0; i < count; i++) {
        eos_mixture fluid;
        bool critical = T[i] == top.T;
        eos_mixture_at(system, T[i], NULL, &fluid);
        add_isotherm(p,
                     plot_add(p, critical ? STYLE_BOLD : STYLE_LINE,
                              critical ? 0 : 1 + colour++ % 6, "%s%s",
                              show_quantity(T[i], TEMPERATURE).text,
                              critical ? " (Tc)" : ""),
                     &fluid);
        if (T[i] < top.T &&
            eos_saturation_at_T(system, T[i], NULL, &sat) == EOS_OK) {
            series_add(ties, plot_litres(sat.liquid.V), plot_bar(sat.P));
            series_add(ties, plot_litres(sat.vapour.V), plot_bar(sat.P));
            series_break(ties);
        }
    }
    series_add(plot_add(p, STYLE_MARK, 0, "critical point"), plot_litres(top.V),
               plot_bar(top.P));
    add_backdrop(p, system, T[0]);
    text_add(&p->caption, ties->count ? "The log scale distorts areas. " : "");
    explain_valley(p, system, T[0]);
    return true;
}

bool plot_isotherm(plot *p, const plot_request *r, failure *why)
{
    const eos_system *system = &r->problem->system;
    eos_critical top = system->component->critical;
    eos_mixture fluid;
    eos_spinodal at[2];
    (void)why;
    eos_mixture_at(system, r->problem->T, NULL, &fluid);
    plot_begin(p, r, "Isotherm", plotted_P, plotted_V);
    double high = fmax(1.3 * top.P, 2 * system->model->pressure(&fluid, top.V)),
           low = 0, widest = 30 * top.V;
    if (eos_spinodals(system, fluid.T, at) == EOS_OK) {
        high = fmin(1.3 * top.P, 6 * at[1].P);
        low = fmin(0, fmax(1.05 * at[0].P, -1.2 * high));
        widest = fmax(widest, 12 * at[1].V);
    }
    set_volumes(p, 0.8 * fluid.b, widest);
    p->y.low = plot_bar(low);
    p->y.high = plot_bar(high);
    series *ideal = plot_add(p, STYLE_DASHED, 3, "ideal gas"),
           *wall = plot_add(p, STYLE_DASHED, 2, "V = b");
    for (int i = 0; i <= SAMPLES; i++) {
        double V = axis_value(&p->x, (double)i / SAMPLES);
        series_add(ideal, V,
                   plot_bar(eos_volume(1, fluid.T, 1) / V * plot_litres(1)));
    }
    series_add(wall, plot_litres(fluid.b), p->y.low);
    series_add(wall, plot_litres(fluid.b), p->y.high);
    add_isotherm(p,
                 plot_add(p, STYLE_LINE, 1, "%s",
                          show_quantity(fluid.T, TEMPERATURE).text),
                 &fluid);
    add_backdrop(p, system, fluid.T);
    explain_valley(p, system, fluid.T);
    return true;
}
