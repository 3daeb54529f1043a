/* Plots of a pure fluid's saturation: domes, and ln Psat. */
#include <stdlib.h>
#include <string.h>

#include "plot/kinds/pure.h"
#include "support/memory.h"
#include "units/quantity.h"

enum { SAMPLES = DOME_SAMPLES };

bool plot_dome(plot *p, const plot_request *r, failure *why)
{
    const eos_system *system = &r->problem->system;
    eos_critical top = system->component->critical;
    eos_saturation sat;
    double from;
    if (!plot_dome_foot(r, &from, why))
        return false;
    plot_begin(p, r, "Saturation dome", plotted_P, plotted_V);
    p->x.logarithmic = true;
    p->y.high = plot_bar(1.1 * top.P);
    series_add_branch(plot_add(p, STYLE_LINE, 1, "liquid"), system, from, true);
    series_add_branch(plot_add(p, STYLE_LINE, 2, "vapour"), system, from,
                      false);
    bool marks_T = r->marks_state || r->marks_T;
    if (r->marks_T && r->problem->T > top.T)
        plot_note(p, "there is no tie line at %s, which is above the dome",
                  show_quantity(r->problem->T, TEMPERATURE).text);
    else if (marks_T && r->problem->T < from)
        plot_note(
            p,
            "the tie line at %s lies below the part of the dome that is drawn",
            show_quantity(r->problem->T, TEMPERATURE).text);
    else if (marks_T &&
             eos_saturation_at_T(system, r->problem->T, NULL, &sat) == EOS_OK) {
        series *tie = plot_add(p, STYLE_DASHED, 3, "%s",
                               show_quantity(sat.T, TEMPERATURE).text);
        series_add(tie, plot_litres(sat.liquid.V), plot_bar(sat.P));
        series_add(tie, plot_litres(sat.vapour.V), plot_bar(sat.P));
        for (int k = 0; k < 2; k++)
            series_add(
                plot_add(p, k ? STYLE_VAPOUR : STYLE_LIQUID, 0, "%s", ""),
                tie->points[k][0], tie->points[k][1]);
    }
    series_add(
        plot_add(
            p, STYLE_MARK, 0, "%s, %s, %s",
            show_quantity(top.T, TEMPERATURE).text,
            show_quantity(top.P, PRESSURE).text,
            show_for(top.V, MOLAR_VOLUME, system->component->fluid.M).text),
        plot_litres(top.V), plot_bar(top.P));
    return true;
}

/* One curve for each model that can describe the fluid. */
static void each_model(plot *p, const plot_request *r, const char *what,
                       double from,
                       void (*add)(series *, const eos_system *, double))
{
    const eos_fluid *fluid = &r->problem->system.component->fluid;
    eos_system *system = memory_zeroed(1, sizeof *system);
    for (int m = 0; m < EOS_MODEL_COUNT; m++) {
        const eos_model *chosen =
            r->problem->system.model; /* may be a variant */
        const eos_model *model = strcmp(chosen->name, eos_models[m]->name) == 0
                                     ? chosen
                                     : eos_models[m];
        if (eos_system_init(system, model, fluid, 1) == EOS_OK)
            add(plot_add(p, STYLE_LINE, m ? m : 7, "%s%s",
                         problem_model_initials(model),
                         model->caveat ? "*" : ""),
                system, from);
    }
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
    if (!plot_dome_foot(r, &from, why))
        return false;
    plot_begin(p, r, "", plotted_P, plotted_V);
    p->x.logarithmic = true;
    each_model(p, r, "Domes", from, series_add_dome);
    for (const series *s = p->series; s < p->series + p->count; s++)
        for (size_t i = 0; i < s->count; i++)
            p->y.high = fmax(p->y.high, 1.1 * s->points[i][1]);
    series *real = plot_add(p, STYLE_POINTS, 0, "real fluid");
    for (size_t i = 0; i < f->real_count; i++) {
        if (f->real[i].T >= from) {
            series_add(real, plot_litres(f->real[i].V_liquid),
                       plot_bar(f->real[i].P));
            series_add(real, plot_litres(f->real[i].V_vapour),
                       plot_bar(f->real[i].P));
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
                plot_dome_temperature(from, system->component->critical.T, i),
                NULL, &sat) == EOS_OK)
            series_add(s, 1000 / sat.T, log(plot_bar(sat.P)));
}

bool plot_lnp(plot *p, const plot_request *r, failure *why)
{
    const eos_fluid *f = &r->problem->system.component->fluid;
    double from = r->from;
    if (from == 0)
        from = f->real_count ? f->real[0].T : 0.5 * f->Tc;
    if (from >= f->Tc)
        return failure_unless_ok(why, EOS_ABOVE_CRITICAL);
    plot_begin(p, r, "", (plotted){"Psat", PRESSURE, .is_logarithm = true},
               plotted_as("1000 K / T", PURE_NUMBER));
    each_model(p, r, "Vapour pressure", from, add_vapour_pressure);
    series *real = plot_add(p, STYLE_POINTS, 0, "real fluid");
    for (size_t i = 0; i < f->real_count; i++)
        if (f->real[i].T >= from)
            series_add(real, 1000 / f->real[i].T, log(plot_bar(f->real[i].P)));
    return true;
}
