/* Examples that stand on their own: a fit, a valve and a compressor. */
#include <stdlib.h>

#include "book/writer.h"

void write_fit(writer *w, const char *data_path)
{
    setup pair = {.mix = "carbon-dioxide,n-decane"};
    problem *before = book_problem(w, pair), *after = book_problem(w, pair);
    measurements m = {0};
    lines in;
    plot figure;
    require(w, lines_open(&in, data_path, &w->why) &&
                   measurements_read(&in, &before->system, 0, 0, &m, &w->why));
    require_ok(w, eos_fit_kij(&after->system, m.data, m.count));
    put_figures(w, "fit.kij", after->system.kij[0][1], 3);
    put_figures(w, "fit.before",
                100 * eos_deviations_of(&before->system, m.data, m.count).P, 2);
    put_figures(w, "fit.after",
                100 * eos_deviations_of(&after->system, m.data, m.count).P, 2);
    plot_fitted(&figure, &before->system, &after->system, &m);
    put_plot(w, "fit", &figure);
    free(m.data);
    free(before);
    free(after);
}

void write_processes(writer *w)
{
    problem *p = book_problem(
        w, (setup){.fluid = "propane", .T = "300", .P = "15", .P2 = "2"});
    eos_stream in, out;
    require_ok(w, eos_stream_at(&p->system, p->T, p->P, NULL, &in));
    require_ok(w, eos_throttle(&p->system, NULL, &in, p->P2, &out));
    put_value(w, "valve.T1", in.T, TEMPERATURE);
    put_value(w, "valve.P1", in.P, PRESSURE);
    put_value(w, "valve.T2", out.T, TEMPERATURE);
    put_value(w, "valve.P2", out.P, PRESSURE);
    put_figures(w, "valve.beta", out.flash.vapour_fraction, 3);
    require_ok(w, eos_stream_at(&p->system, 260, p->P2, NULL, &in));
    require_ok(w, eos_compress(&p->system, NULL, &in, p->P, 1, &out));
    put_value(w, "compressor.T1", in.T, TEMPERATURE);
    put_value(w, "compressor.T2", out.T, TEMPERATURE);
    put_value(w, "compressor.W", out.H - in.H, MOLAR_ENERGY);
    put_figure(w, "ph", p, true);
    put_figure(w, "ts", p, true);
    free(p);

    p = book_problem(w, (setup){.fluid = "nitrogen"});
    put_figure(w, "inversion", p, false);
    const eos_component *c = p->system.component;
    put_value(w, "nitrogen_turn",
              round(c->fluid.Tc * eos_soave_turning_Tr(c->m)), TEMPERATURE);
    free(p);
}
