/* Plots of one property of a pure fluid against T or P. */
#include "plot/kinds/pure.h"
#include "support/memory.h"
#include "units/quantity.h"

enum { SAMPLES = 160 };

static void attraction_against_T(plot *p, const plot_request *r, double scale)
{
    const eos_system *system = &r->problem->system;
    double Tc = system->component->fluid.Tc, T = r->problem->T;
    axis range = {"", fmin(0.3 * Tc, 0.9 * T), fmax(2 * Tc, 1.2 * T), false};
    if (r->to != 0)
        range.low = fmin(range.low, r->to / 2);
    range.low = r->from != 0 ? r->from : range.low;
    range.high = r->to != 0 ? r->to : fmax(range.high, 2 * range.low);
    series *curve =
        plot_add(p, STYLE_LINE, 1, "%s", problem_model_initials(system->model));
    eos_mixture fluid;
    for (int i = 0; i <= SAMPLES; i++) {
        eos_mixture_at(system, axis_value(&range, (double)i / SAMPLES), NULL,
                       &fluid);
        series_add(curve, fluid.T, fluid.a * scale);
    }
    series_add(plot_add(p, STYLE_POINTS, 0, "Tc"), Tc,
               system->component->a_c * scale);
    eos_mixture_at(system, T, NULL, &fluid);
    if (r->marks_state || r->marks_T)
        series_add(plot_add(p, STYLE_MARK, 2, "%s",
                            show_quantity(T, TEMPERATURE).text),
                   T, fluid.a * scale);
}

bool plot_alpha(plot *p, const plot_request *r, failure *why)
{
    (void)why;
    plot_begin(p, r, "α", plotted_as("α", PURE_NUMBER), plotted_T);
    attraction_against_T(p, r, 1 / r->problem->system.component->a_c);
    return true;
}

bool plot_attraction(plot *p, const plot_request *r, failure *why)
{
    (void)why;
    plot_begin(p, r, "Attraction", plotted_as("a", ATTRACTION), plotted_T);
    attraction_against_T(p, r, unit_in_usual(1, ATTRACTION));
    return true;
}

static void add_z_curve(series *s, const eos_system *system, double T,
                        double top)
{
    eos_saturation sat;
    bool boils = eos_saturation_at_T(system, T, NULL, &sat) == EOS_OK;
    series_add(s, 0, 1);
    for (int i = 1; i <= SAMPLES; i++) {
        double P = top * pow((double)i / SAMPLES, 2);
        eos_state state;
        if (boils && P > sat.P) {
            series_add(s, plot_bar(sat.P), sat.vapour.Z);
            series_add(s, plot_bar(sat.P), sat.liquid.Z);
            boils = false;
        }
        if (eos_state_at(system, T, P, NULL, &state) == EOS_OK)
            series_add(s, plot_bar(P), eos_stable_phase(&state)->Z);
    }
}

bool plot_z(plot *p, const plot_request *r, failure *why)
{
    static const double reduced[] = {0.9, 1, 1.1, 1.3, 2};
    const eos_system *system = &r->problem->system;
    eos_critical critical = system->component->critical;
    eos_state state;
    double top = fmax(5 * critical.P, r->marks_state ? r->problem->P : 0);
    double T[MOST_ISOTHERMS];
    if (!plot_check_isotherms(r, why))
        return false;
    int count = plot_spread_temperatures(
        r, reduced[0] * critical.T, reduced[COUNT_OF(reduced) - 1] * critical.T,
        COUNT_OF(reduced), T);
    for (size_t k = 0; k < COUNT_OF(reduced) && !plot_has_range(r); k++)
        T[k] = reduced[k] * critical.T;
    plot_begin(p, r, "Compressibility", plotted_as("Z", PURE_NUMBER),
               plotted_P);
    series *ideal = plot_add(p, STYLE_DASHED, 7, "ideal gas");
    series_add(ideal, 0, 1);
    series_add(ideal, plot_bar(top), 1);
    for (int k = 0; k < count; k++)
        add_z_curve(plot_add(p, STYLE_LINE, 1 + k % 6, "%.4g %s",
                             shown_value(T[k], TEMPERATURE),
                             shown_name(TEMPERATURE)),
                    system, T[k], top);
    if (r->marks_state || r->marks_T)
        add_z_curve(plot_add(p, STYLE_BOLD, 0, "%s",
                             show_quantity(r->problem->T, TEMPERATURE).text),
                    system, r->problem->T, top);
    if (r->marks_state && eos_state_at(system, r->problem->T, r->problem->P,
                                       NULL, &state) == EOS_OK)
        series_add(plot_add(p, STYLE_MARK, 0, "this state"),
                   plot_bar(r->problem->P), eos_stable_phase(&state)->Z);
    return true;
}
