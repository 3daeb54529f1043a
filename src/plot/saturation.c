/* Plots of a pure fluid's saturation: domes, vapour pressure, the P-H chart. */
#include <stdlib.h>

#include "input/quantity.h"
#include "plot/pure.h"
#include "plot/units.h"
#include "support/memory.h"

enum { SAMPLES = DOME_SAMPLES };

/* Where the vapour pressure is a few per cent of Pc. */
static bool coldest(const plot_request *r, double *T, failure *why)
{
    const eos_system *system = &r->problem->system;
    eos_saturation sat;
    eos_status status =
        r->from != 0 ? eos_saturation_at_T(system, r->from, NULL, &sat)
                     : eos_saturation_at_P(
                           system, 0.02 * system->component->critical.P, &sat);
    if (!failure_unless_ok(why, status))
        return false;
    *T = r->marks_state && r->from == 0
             ? fmin(sat.T, fmax(r->problem->T, 0.6 * sat.T))
             : sat.T;
    return true;
}

bool plot_dome(plot *p, const plot_request *r, failure *why)
{
    const eos_system *system = &r->problem->system;
    eos_critical top = system->component->critical;
    eos_saturation sat;
    double from;
    if (!coldest(r, &from, why))
        return false;
    plot_begin(p, r, "Saturation dome", "P / bar", "V / (L/mol)");
    p->x.logarithmic = true;
    p->y.high = bar(1.1 * top.P);
    series_add_branch(plot_add(p, STYLE_LINE, 1, "liquid"), system, from, true);
    series_add_branch(plot_add(p, STYLE_LINE, 2, "vapour"), system, from,
                      false);
    if (r->marks_state && r->problem->T < from)
        plot_note(
            p,
            "the tie line at %s lies below the part of the dome that is drawn",
            show(r->problem->T, TEMPERATURE).text);
    else if (r->marks_state &&
             eos_saturation_at_T(system, r->problem->T, NULL, &sat) == EOS_OK) {
        series *tie =
            plot_add(p, STYLE_DASHED, 3, "%s", show(sat.T, TEMPERATURE).text);
        series_add(tie, litres(sat.liquid.V), bar(sat.P));
        series_add(tie, litres(sat.vapour.V), bar(sat.P));
        for (int k = 0; k < 2; k++)
            series_add(
                plot_add(p, k ? STYLE_VAPOUR : STYLE_LIQUID, 0, "%s", ""),
                tie->points[k][0], tie->points[k][1]);
    }
    series_add(
        plot_add(
            p, STYLE_MARK, 0, "%s, %s, %s", show(top.T, TEMPERATURE).text,
            show(top.P, PRESSURE).text,
            show_for(top.V, MOLAR_VOLUME, system->component->fluid.M).text),
        litres(top.V), bar(top.P));
    return true;
}

/* One curve for each model that can describe the fluid. */
static void each_model(plot *p, const plot_request *r, const char *what,
                       double from,
                       void (*add)(series *, const eos_system *, double))
{
    const eos_fluid *fluid = &r->problem->system.component->fluid;
    eos_system *system = memory_zeroed(1, sizeof *system);
    for (int m = 0; m < EOS_MODEL_COUNT; m++)
        if (eos_system_init(system, eos_models[m], fluid, 1) == EOS_OK)
            add(plot_add(p, STYLE_LINE, m ? m : 7, "%s%s",
                         model_initials(eos_models[m]),
                         eos_models[m]->caveat ? "*" : ""),
                system, from);
    free(system);
    free(p->title);
    p->title =
        text_format("%s: %s (* the kit's parameters unless you gave your own)",
                    what, fluid->name);
}

bool plot_domes(plot *p, const plot_request *r, failure *why)
{
    const eos_fluid *f = &r->problem->system.component->fluid;
    double from;
    if (!coldest(r, &from, why))
        return false;
    plot_begin(p, r, "", "P / bar", "V / (L/mol)");
    p->x.logarithmic = true;
    each_model(p, r, "Domes", from, series_add_dome);
    for (const series *s = p->series; s < p->series + p->count; s++)
        for (size_t i = 0; i < s->count; i++)
            p->y.high = fmax(p->y.high, 1.1 * s->points[i][1]);
    series *real = plot_add(p, STYLE_POINTS, 0, "real fluid");
    for (size_t i = 0; i < f->real_count; i++) {
        if (f->real[i].T >= from) {
            series_add(real, litres(f->real[i].V_liquid), bar(f->real[i].P));
            series_add(real, litres(f->real[i].V_vapour), bar(f->real[i].P));
        }
    }
    return true;
}

static void add_vapour_pressure(series *s, const eos_system *system,
                                double from)
{
    eos_saturation sat;
    for (int i = 0; i <= SAMPLES; i++)
        if (eos_saturation_at_T(
                system,
                dome_temperature(from, system->component->critical.T, i), NULL,
                &sat) == EOS_OK)
            series_add(s, 1000 / sat.T, log(bar(sat.P)));
}

bool plot_lnp(plot *p, const plot_request *r, failure *why)
{
    const eos_fluid *f = &r->problem->system.component->fluid;
    double from = r->from != 0    ? r->from
                  : f->real_count ? f->real[0].T
                                  : 0.5 * f->Tc;
    if (from >= f->Tc)
        return failure_unless_ok(why, EOS_ABOVE_CRITICAL);
    plot_begin(p, r, "", "ln(Psat / bar)", "1000 K / T");
    each_model(p, r, "Vapour pressure", from, add_vapour_pressure);
    series *real = plot_add(p, STYLE_POINTS, 0, "real fluid");
    for (size_t i = 0; i < f->real_count; i++)
        if (f->real[i].T >= from)
            series_add(real, 1000 / f->real[i].T, log(bar(f->real[i].P)));
    return true;
}

static void add_enthalpy(series *s, const eos_system *system, double T,
                         double P, const eos_phase *phase)
{
    series_add(s, eos_phase_energy(system, T, P, (double[]){1}, phase).H / 1000,
               bar(P));
}

static void add_ph_isotherm(series *s, const eos_system *system, double T,
                            const axis *pressures)
{
    eos_saturation sat;
    eos_state state;
    bool boils = eos_saturation_at_T(system, T, NULL, &sat) == EOS_OK;
    for (int i = 0; i <= SAMPLES; i++) {
        double P = axis_value(pressures, (double)i / SAMPLES) / bar(1);
        if (boils && P > sat.P) {
            add_enthalpy(s, system, T, sat.P, &sat.vapour);
            add_enthalpy(s, system, T, sat.P, &sat.liquid);
            boils = false;
        }
        if (eos_state_at(system, T, P, NULL, &state) == EOS_OK)
            add_enthalpy(s, system, T, P, eos_stable_phase(&state));
    }
}

bool plot_ph(plot *p, const plot_request *r, failure *why)
{
    const eos_system *system = &r->problem->system;
    eos_critical top = system->component->critical;
    eos_saturation sat;
    eos_state state;
    double low, high, from, T = r->problem->T;
    if (!failure_unless_ok(why, eos_cp_range(system, NULL, &low, &high)) ||
        !coldest(r, &from, why))
        return false;
    const eos_heat_capacity *cp = &system->component->fluid.cp;
    from = fmax(from, low < 0.8 * top.T ? low : low * exp(-EOS_CP_REACH));
    low *= exp(-EOS_CP_REACH);
    high *= exp(EOS_CP_REACH);
    if (from >= top.T || high < top.T)
        return failure_unless_ok(why, EOS_OUTSIDE_CP_RANGE);
    plot_begin(p, r, "P-H chart", "P / bar", "H / (kJ/mol)");
    eos_saturation_at_T(system, from, NULL, &sat);
    double here = r->marks_state ? r->problem->P : top.P;
    p->y = (axis){"P / bar", bar(fmin(sat.P, here / 1.5)),
                  bar(fmax(2.5 * top.P, 1.5 * here)), true};
    double step = temperature_step((1.15 * top.T - from) / 5);
    for (int k = 0; k < 6; k++) {
        double at =
            temperature_at(floor(temperature_place(from, step)) + 1 + k, step);
        if (at < fmin(1.2 * top.T, high))
            add_ph_isotherm(plot_add(p, STYLE_LINE, k + 1, "%s",
                                     show(at, TEMPERATURE).text),
                            system, at, &p->y);
    }
    if (eos_saturation_at_P(system, p->y.low / bar(1), &sat) == EOS_OK)
        from = fmax(sat.T, fmin(from, cp->T_min));
    series *dome = plot_add(p, STYLE_BOLD, 0, "saturation");
    for (int i = -SAMPLES; i <= SAMPLES; i++)
        if (eos_saturation_at_T(system,
                                dome_temperature(from, top.T, SAMPLES - abs(i)),
                                NULL, &sat) == EOS_OK)
            add_enthalpy(dome, system, sat.T, sat.P,
                         i < 0 ? &sat.liquid : &sat.vapour);
    if (r->marks_state && T >= low && T <= high &&
        eos_state_at(system, T, r->problem->P, NULL, &state) == EOS_OK)
        add_enthalpy(plot_add(p, STYLE_MARK, 0, "this state"), system, T,
                     r->problem->P, eos_stable_phase(&state));
    else if (r->marks_state)
        plot_note(
            p,
            "this state is not drawn: %s is outside the range of the Cp data",
            show(T, TEMPERATURE).text);
    const double ends[] = {from, 1.2 * top.T, r->marks_state ? T : from};
    for (size_t k = 0; k < 3; k++) {
        double edge = eos_nearest_cp_T(cp, ends[k]);
        if (edge != ends[k] && ends[k] >= low && ends[k] <= high)
            plot_note(p, "Cp is continued beyond its data, which end at %g K",
                      edge);
    }
    return true;
}
