/* Figures and numbers about particular pure fluids, which every copy shares. */
#include <stdlib.h>

#include "support/memory.h"
#include "support/number.h"
#include "weave/values/writer.h"

enum { SAMPLES = 200 };

static const char *const assorted[] = {"argon", "propane", "water", "n-decane"};

static int ascending(const void *a, const void *b)
{
    double x = *(const double *)a, y = *(const double *)b;
    return (x > y) - (x < y);
}

static void write_census(writer *w)
{
    size_t count, with_real = 0;
    const eos_fluid *fluids = eos_fluids(&count);
    double *Zc = memory_zeroed(count, sizeof *Zc);
    for (size_t i = 0; i < count; i++) {
        Zc[i] = eos_fluid_Zc(&fluids[i]);
        with_real += fluids[i].real_count > 0;
    }
    qsort(Zc, count, sizeof *Zc, ascending);
    put_figures(w, "fluid_count", (double)count, 6);
    put_figures(w, "real_count", (double)with_real, 6);
    put_figures(w, "Zc.low", Zc[count / 20], 3);
    put_figures(w, "Zc.high", Zc[count - 1 - count / 20], 3);
    free(Zc);
}

static void write_corresponding(writer *w)
{
    static const char *const names[] = {"argon", "methane", "ethylene",
                                        "benzene"};
    plot figure =
        figure_blank((axis){"density / critical density", 0, 3, false},
                     (axis){"T / Tc", 0.5, 1.05, false});
    for (int k = 0; k < 4; k++) {
        const eos_fluid *f = eos_fluid_named(names[k]);
        series *s = plot_add(&figure, k % 2 ? STYLE_VAPOUR : STYLE_POINTS,
                             k + 1, "%s", f->name);
        for (const eos_real_point *at = f->real; at < f->real + f->real_count;
             at++) {
            series_add(s, f->Vc / at->V_liquid, at->T / f->Tc);
            series_add(s, f->Vc / at->V_vapour, at->T / f->Tc);
        }
    }
    series_add(plot_add(&figure, STYLE_MARK, 0, "critical point"), 1, 1);
    figure_words(w, 1.1, 0.75, "center", "two phases");
    put_plot(w, "corresponding", &figure);
    put_value(w, "corresponding.coldest", round(eos_fluid_named(names[0])->Tc),
              TEMPERATURE);
    put_value(w, "corresponding.hottest", round(eos_fluid_named(names[3])->Tc),
              TEMPERATURE);
}

static void write_acentric(writer *w)
{
    plot figure = figure_blank((axis){"Tc / T", 1, 1.8, false},
                               (axis){"log₁₀(Psat / Pc)", -2.5, 0, false});
    eos_real_point at;
    for (int k = 0; k < 4; k++) {
        const eos_fluid *f = eos_fluid_named(assorted[k]);
        series *s = plot_add(&figure, STYLE_LINE, k + 1, "%s, ω = %.2f",
                             f->name, fabs(f->omega));
        series_add(s, 1, 0);
        for (int i = 1; i <= SAMPLES; i++)
            if (eos_real_saturation(f, f->Tc / (1 + 0.8 * i / SAMPLES), &at) ==
                EOS_OK)
                series_add(s, f->Tc / at.T, log10(at.P / f->Pc));
    }
    figure_line(&figure, STYLE_DASHED, 0,
                (double[]){1 / 0.7, 0, 1 / 0.7, -2.5});
    figure_line(&figure, STYLE_DASHED, 0, (double[]){1, -1, 1 / 0.7, -1});
    figure_words(w, 1.44, -0.25, "left", "Tr = 0.7");
    put_plot(w, "acentric", &figure);

    const eos_fluid *f = eos_fluid_named("propane");
    writer_require_ok(w, eos_real_saturation(f, 0.7 * f->Tc, &at));
    put_value(w, "acentric.Tc", f->Tc, TEMPERATURE);
    put_value(w, "acentric.Pc", f->Pc, PRESSURE);
    put_value(w, "acentric.T", number_round(at.T, 5), TEMPERATURE);
    put_value(w, "acentric.P", number_round(at.P, 4), PRESSURE);
    put_figures(w, "acentric.log", -log10(at.P / f->Pc), 4);
    put_figures(w, "acentric.omega", -1 - log10(at.P / f->Pc), 3);

    const eos_fluid *CO2 = eos_fluid_named("carbon-dioxide");
    f = eos_fluid_named("nitrogen");
    put_value(w, "alike.T", number_round(313.15 / CO2->Tc * f->Tc, 5),
              TEMPERATURE);
    put_value(w, "alike.P", number_round(90e5 / CO2->Pc * f->Pc, 4), PRESSURE);
}

struct fitting_alpha {
    const eos_system *system;
    const eos_real_point *real;
};

static double pressure_error(double alpha, void *context)
{
    const struct fitting_alpha *at = context;
    const eos_component *c = at->system->component;
    eos_mixture fluid;
    eos_saturation sat;
    eos_mixture_at(at->system, at->real->T, NULL, &fluid);
    fluid.a = alpha * c->a_c;
    fluid.a_bar[0] = 2 * fluid.a;
    return eos_match_potentials(&fluid, c->critical, at->real->P, NULL, &sat) ==
                   EOS_OK
               ? log(sat.P / at->real->P)
               : NAN;
}

static void draw_soave(writer *w)
{
    plot figure = figure_blank((axis){"√Tr", 0.65, 1, false},
                               (axis){"√α", 1, 1.45, false});
    for (int k = 0; k < 4; k++) {
        problem *p = writer_example(w, (problem_inputs){.fluid = assorted[k]});
        const eos_component *c = p->system.component;
        figure_line(&figure, STYLE_LINE, k + 1, (double[]){0, 1 + c->m, 1, 1});
        series *s = plot_add(&figure, STYLE_POINTS, k + 1, "%s", c->fluid.name);
        for (size_t i = 0; i < c->fluid.real_count; i++) {
            struct fitting_alpha at = {&p->system, &c->fluid.real[i]};
            double Tr = at.real->T / c->fluid.Tc, alpha;
            if (eos_find_root(pressure_error, &at, 1, 3, 1e-9, &alpha) ==
                EOS_OK)
                series_add(s, sqrt(Tr), sqrt(alpha));
        }
        free(p);
    }
    put_plot(w, "soave", &figure);
}

static void write_upturn(writer *w)
{
    problem *p = writer_example(w, (problem_inputs){.fluid = "nitrogen"});
    const eos_component *c = p->system.component;
    double turn = round(c->fluid.Tc * eos_soave_turning_Tr(c->m));
    plot figure = figure_of_kind(w, "upturn", "alpha",
                                 (plot_request){p, .from = 60, .to = 3000});
    series_add(plot_add(&figure, STYLE_MARK, 2, "the turn"), turn, 0);
    put_plot(w, "upturn", &figure);
    put_value(w, "nitrogen_turn", turn, TEMPERATURE);
    free(p);
}

static void write_path(writer *w)
{
    problem *p = writer_example(
        w, (problem_inputs){.fluid = "CO2", .T = "315", .P = "80"});
    eos_mixture mix;
    eos_state state;
    eos_mixture_at(&p->system, p->T, NULL, &mix);
    writer_require_ok(w, eos_state_at(&p->system, p->T, p->P, NULL, &state));
    double V = state.phase->V, V_ideal = eos_volume(1, p->T, p->P),
           P = plot_bar(p->P);
    plot figure = figure_blank((axis){"V / (L/mol)", 0.08, 30, true},
                               (axis){"P / bar", 0, 1.2 * P, false});
    series *ideal = plot_add(&figure, STYLE_BOLD, 2, "ideal gas");
    series *real = plot_add(&figure, STYLE_BOLD, 1, "real fluid");
    for (int i = 0; i <= SAMPLES; i++) {
        double times = pow(300, (double)i / SAMPLES);
        series_add(ideal, plot_litres(V_ideal * times), P / times);
        series_add(real, plot_litres(V * times),
                   plot_bar(eos_srk_pressure(mix.a, mix.b, p->T, V * times)));
    }
    series_add(plot_add(&figure, STYLE_POINTS, 0, "start"),
               plot_litres(V_ideal), P);
    series_add(plot_add(&figure, STYLE_MARK, 0, "end"), plot_litres(V), P);
    figure_arrow(w, 0.55, 62, 0.9, 38);
    figure_words(w, 0.75, 56, "left", "1. Expand the ideal gas");
    figure_words(w, 28, 14, "right", "2. Switch on the forces");
    figure_arrow(w, 0.55, 26, 0.25, 50);
    figure_words(w, 0.09, 18, "left", "3. Compress the real fluid");
    put_plot(w, "path", &figure);
    put_value(w, "path.T", p->T, TEMPERATURE);
    put_value(w, "path.P", p->P, PRESSURE);
    free(p);
}

static void write_shapes(writer *w)
{
    static const char *const models[] = {"vdw", "srk", "pr"};
    eos_shape shape = eos_general_critical(1, sqrt(2) - 1, sqrt(2) + 1);
    put_figures(w, "shape.y", shape.V - 1, 5);
    put_figures(w, "shape.a", shape.a_over_RT, 5);
    put_figures(w, "shape.Omega_b", shape.P_over_RT, 5);
    put_figures(w, "shape.Omega_a", shape.a_over_RT * shape.P_over_RT, 5);
    put_figures(w, "shape.Zc", shape.V * shape.P_over_RT, 4);
    plot figure = figure_blank((axis){"V Pc / (R Tc)", 0.1, 0.8, false},
                               (axis){"P / Pc", 0.7, 1.4, false});
    for (int k = 0; k < 3; k++) {
        problem *p = writer_example(
            w, (problem_inputs){.eos = models[k], .fluid = "n-hexane"});
        const eos_component *c = p->system.component;
        double unit = eos_volume(1, c->critical.T, c->critical.P);
        series *s = plot_add(&figure, STYLE_LINE, k + 1, "%s",
                             problem_model_initials(p->system.model));
        eos_mixture mix;
        eos_mixture_at(&p->system, c->critical.T, NULL, &mix);
        for (int i = 0; i <= SAMPLES; i++) {
            double V = 0.13 + 0.7 * i / SAMPLES;
            series_add(s, V,
                       p->system.model->pressure(&mix, V * unit) /
                           c->critical.P);
        }
        series_add(plot_add(&figure, STYLE_MARK, k + 1, "%s", ""),
                   c->critical.V / unit, 1);
        if (k == 2)
            series_add(plot_add(&figure, STYLE_POINTS, 0, "real n-hexane"),
                       eos_fluid_Zc(&c->fluid), 1);
        free(p);
    }
    put_plot(w, "shapes", &figure);
}

static void write_models(writer *w)
{
    eos_saturation sat;
    problem *p =
        writer_example(w, (problem_inputs){.eos = "rk", .fluid = "n-octane"});
    eos_critical top = p->system.component->critical;
    writer_require_ok(w,
                      eos_saturation_at_T(&p->system, 0.7 * top.T, NULL, &sat));
    put_figures(w, "rk.omega", -1 - log10(sat.P / top.P), 2);
    put_figure(w, "lnp", "lnp", (plot_request){.problem = p});
    free(p);
    for (int k = 0; k < 2; k++) {
        p = writer_example(w, (problem_inputs){.fluid = "benzene",
                                               .m = k ? "graboski" : "soave",
                                               .T = "350"});
        writer_require_ok(w, eos_saturation_at_T(&p->system, p->T, NULL, &sat));
        put_value(w, k ? "graboski.Psat" : "graboski.Soave", sat.P, PRESSURE);
        free(p);
    }
    put_value(w, "graboski.T", sat.T, TEMPERATURE);
}

void values_write_real_fluids(writer *w)
{
    write_census(w);
    write_corresponding(w);
    write_acentric(w);
    write_upturn(w);
    write_path(w);
    write_shapes(w);
    write_models(w);
    problem *p = writer_example(w, (problem_inputs){.fluid = "methane"});
    put_figure(w, "z", "z", (plot_request){.problem = p});
    free(p);
    if (!w->without_figures)
        draw_soave(w);
}
