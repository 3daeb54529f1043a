/* Fluid shut in a vessel: a cylinder, a tank and a piston. */
#include <stdlib.h>

#include "problem/solve.h"
#include "support/number.h"
#include "weave/values/writer.h"

static void write_cylinder(writer *w)
{
    problem *p = writer_example(
        w, (problem_inputs){.fluid = "methane", .T = "290", .P = "200"});
    const double volume = 0.05, M = p->system.component->fluid.M, warm = 330;
    eos_state state;
    eos_mixture mix;
    writer_require_ok(w, eos_state_at(&p->system, p->T, p->P, NULL, &state));
    double V = state.phase->V, moles = volume / V;
    put_walk(w, "cylinder.", p);
    put_figures(w, "cylinder.litres", plot_litres(volume), 5);
    put_figures(w, "cylinder.grams", 1000 * M, 5);
    put_figures(w, "cylinder.moles", moles, 5);
    put_figures(w, "cylinder.kilograms", moles * M, 4);
    put_figures(w, "cylinder.ideal", moles * M * state.phase->Z, 4);
    eos_mixture_at(&p->system, warm, NULL, &mix);
    double P = eos_srk_pressure(mix.a, mix.b, warm, V),
           ideal = p->P * warm / p->T;
    put_value(w, "warm.T", warm, TEMPERATURE);
    put_value(w, "warm.a", mix.a, ATTRACTION);
    put_value(w, "warm.b", mix.b, MOLAR_VOLUME);
    put_value(w, "warm.P", number_round(P, 4), PRESSURE);
    put_value(w, "warm.ideal", number_round(ideal, 4), PRESSURE);
    writer_require_true(w, ideal < P,
                        "the ideal gas errs on the dangerous side");
    free(p);
}

static void write_tank(writer *w)
{
    problem *p = writer_example(
        w, (problem_inputs){.fluid = "propane", .T = "300", .V = "0.8"});
    eos_stream s;
    writer_require(w, problem_resolve(p, &s, &w->why));
    const eos_phase *liquid = &s.flash.phase[0], *vapour = &s.flash.phase[1];
    double uniform = problem_one_phase(p, &s).value,
           beta = s.flash.vapour_fraction;
    put_value(w, "tank.T", s.T, TEMPERATURE);
    put_value(w, "tank.V", s.V, MOLAR_VOLUME);
    put_value(w, "tank.P", s.P, PRESSURE);
    put_value(w, "tank.P_one_phase", uniform, PRESSURE);
    put_value(w, "tank.V_liquid", liquid->V, MOLAR_VOLUME);
    put_value(w, "tank.V_vapour", vapour->V, MOLAR_VOLUME);
    put_figures(w, "tank.beta", beta, 4);
    put_figures(w, "tank.level", (1 - beta) * liquid->V / s.V, 2);
    writer_require_true(w, beta < 0.5, "most of the tank's moles are liquid");

    plot figure =
        figure_of_kind(w, "tank", "isotherm", (plot_request){.problem = p});
    figure.y.low = 0;
    figure.y.high = 45;
    figure.x.high = 6;
    figure_line(&figure, STYLE_BOLD, 2,
                (double[]){plot_litres(liquid->V), plot_bar(s.P),
                           plot_litres(vapour->V), plot_bar(s.P)});
    series_add(plot_add(&figure, STYLE_MIDDLE, 0, "the equation"),
               plot_litres(s.V), plot_bar(uniform));
    series_add(plot_add(&figure, STYLE_MARK, 0, "the tank"), plot_litres(s.V),
               plot_bar(s.P));
    put_plot(w, "tank", &figure);
    free(p);
}

static void write_piston(writer *w)
{
    problem *p = writer_example(
        w,
        (problem_inputs){.fluid = "CO2", .T = "400", .P = "10", .P2 = "100"});
    eos_stream in, out;
    writer_require(w, problem_process(p, DEVICE_NONE, &in, &out, &w->why));
    eos_transfer closed = eos_closed_path(&in, &out);
    put_value(w, "piston.T1", in.T, TEMPERATURE);
    put_value(w, "piston.P1", in.P, PRESSURE);
    put_value(w, "piston.P2", out.P, PRESSURE);
    put_value(w, "piston.W", round(closed.work), MOLAR_ENERGY);
    put_value(w, "piston.Q", round(-closed.heat), MOLAR_ENERGY);
    free(p);
}

void values_write_tanks(writer *w)
{
    write_cylinder(w);
    write_tank(w);
    write_piston(w);
}
