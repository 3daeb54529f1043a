/* Examples of states given in other ways than by T and P. */
#include <stdlib.h>

#include "book/writer.h"
#include "input/resolve.h"

static void write_piston(writer *w)
{
    problem *p = book_problem(
        w, (setup){.fluid = "CO2", .T = "400", .P = "10", .P2 = "100"});
    eos_stream in, out;
    require(w, problem_process(p, DEVICE_NONE, &in, &out, &w->why));
    eos_transfer closed = eos_closed_path(&in, &out);
    put_value(w, "piston.T1", in.T, TEMPERATURE);
    put_value(w, "piston.P1", in.P, PRESSURE);
    put_value(w, "piston.P2", out.P, PRESSURE);
    put_value(w, "piston.W", closed.work, MOLAR_ENERGY);
    put_value(w, "piston.Q", -closed.heat, MOLAR_ENERGY);
    free(p);
}

static void write_nitrogen(writer *w)
{
    static const double bars[] = {0.01, 1, 100, 300, 1000};
    problem *p = book_problem(
        w, (setup){.eos = "pr", .fluid = "nitrogen", .T = "300", .P = "100"});
    eos_stream s;
    eos_streams twice;
    put_value(w, "capacities.T", p->T, TEMPERATURE);
    begin_table(w, "capacities", "rrrrrr",
                "$P$/bar & $Z$ & $C_V/R$ & $C_P/R$ & $\\mu$/(K/bar) & "
                "$w$/(m/s)");
    for (size_t k = 0; k < sizeof bars / sizeof *bars; k++) {
        require_ok(w, eos_stream_at(&p->system, p->T, 1e5 * bars[k], NULL, &s));
        eos_properties at =
            eos_phase_properties(&p->system, s.T, s.P, NULL, s.flash.phase);
        put_label(w, show_number(s.P, PRESSURE).text);
        put_cell(w, s.flash.phase->Z, 4);
        put_cell(w, at.Cv / EOS_R, 4);
        put_cell(w, at.Cp / EOS_R, 4);
        put_cell(w, 1e5 * at.mu_JT, 3);
        put_cell(w, at.sound, 4);
    }
    end_table(w);
    require(w, problem_resolve(p, &s, &w->why));
    require_ok(w, eos_streams_from(&p->system, NULL, (eos_given){EOS_T, s.T},
                                   (eos_given){EOS_H, s.H}, &twice));
    require_ok(w, twice.count == 2 ? EOS_OK : EOS_NO_SUCH_POINT);
    put_value(w, "twice.T", s.T, TEMPERATURE);
    put_value(w, "twice.P1", twice.stream[0].P, PRESSURE);
    put_value(w, "twice.P2", twice.stream[1].P, PRESSURE);
    free(p);
}

static void write_tank(writer *w)
{
    problem *p =
        book_problem(w, (setup){.fluid = "propane", .T = "300", .V = "0.5"});
    eos_stream s;
    require(w, problem_resolve(p, &s, &w->why));
    put_value(w, "tank.T", s.T, TEMPERATURE);
    put_value(w, "tank.V", s.V, MOLAR_VOLUME);
    put_value(w, "tank.P", s.P, PRESSURE);
    put_value(w, "tank.P_one_phase", problem_one_phase(p, &s).value, PRESSURE);
    put_figures(w, "tank.beta", s.flash.vapour_fraction, 3);
    free(p);
}

static void write_benzene(writer *w, const char *m, const char *name)
{
    problem *p = book_problem(
        w, (setup){.fluid = "benzene", .m = m, .T = "350", .quality = "0"});
    eos_stream s;
    require(w, problem_resolve(p, &s, &w->why));
    put_value(w, "graboski.T", s.T, TEMPERATURE);
    put_value(w, name, s.P, PRESSURE);
    free(p);
}

void write_states(writer *w)
{
    write_piston(w);
    write_nitrogen(w);
    write_tank(w);
    write_benzene(w, "soave", "graboski.Soave");
    write_benzene(w, "graboski", "graboski.Psat");
}
