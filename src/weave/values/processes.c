/* Changes of state: a heater, a refrigerator, and a gas at a valve. */
#include <stdlib.h>

#include "support/memory.h"
#include "support/number.h"
#include "weave/values/writer.h"

enum { SAMPLES = 300 };

static eos_stream stream_at(writer *w, const problem *p, double T, double bars)
{
    eos_stream s;
    writer_require_ok(w, eos_stream_at(&p->system, T, 1e5 * bars, NULL, &s));
    return s;
}

/* Of a stream in one phase. */
static eos_energy departure(const eos_stream *s)
{
    return (eos_energy){s->flash.phase->H_dep, s->flash.phase->S_dep};
}

static eos_energy ideal_part(const eos_stream *s)
{
    return (eos_energy){s->H - departure(s).H, s->S - departure(s).S};
}

static void put_joules(writer *w, const char *name, double H)
{
    put_value(w, name, round(H), MOLAR_ENERGY);
}

static void put_entropy(writer *w, const char *name, double S)
{
    put_value(w, name, round(1000 * S) / 1000, MOLAR_ENTROPY);
}

static void draw_legs(writer *w, const problem *p, const eos_stream *from,
                      const eos_stream *to)
{
    plot figure = figure_blank((axis){"T / K", 290, 440, false},
                               (axis){"H / (kJ/mol)", -5, 5.5, false});
    series *ideal = plot_add(&figure, STYLE_LINE, 7, "ideal gas");
    for (int k = 0; k < 2; k++) {
        double P = (k ? to : from)->P;
        series *s = plot_add(&figure, STYLE_LINE, k + 1, "%s",
                             show_quantity(P, PRESSURE).text);
        for (int i = 0; i <= SAMPLES; i++) {
            eos_stream at =
                stream_at(w, p, 290 + 150.0 * i / SAMPLES, plot_bar(P));
            series_add(s, at.T, at.H / 1000);
            if (k == 0)
                series_add(ideal, at.T, ideal_part(&at).H / 1000);
        }
    }
    double out = ideal_part(from).H / 1000, in = ideal_part(to).H / 1000;
    series_add(plot_add(&figure, STYLE_POINTS, 0, "state 1"), from->T,
               from->H / 1000);
    series_add(plot_add(&figure, STYLE_MARK, 0, "state 2"), to->T,
               to->H / 1000);
    figure_arrow(w, from->T, from->H / 1000, from->T, out);
    figure_arrow(w, from->T, out, to->T, in);
    figure_arrow(w, to->T, in, to->T, to->H / 1000);
    figure_words(w, from->T - 1.5, out - 1, "right", "out");
    figure_words(w, (from->T + to->T) / 2, (out + in) / 2 + 0.8, "right",
                 "along");
    figure_words(w, to->T + 1.5, in - 1.3, "left", "in");
    put_plot(w, "legs", &figure);
}

static void write_legs(writer *w)
{
    problem *p = writer_example(w, (problem_inputs){.fluid = "CO2"});
    eos_stream from = stream_at(w, p, 310, 40), to = stream_at(w, p, 400, 150);
    double ideal = ideal_part(&to).H - ideal_part(&from).H;
    put_value(w, "legs.T1", from.T, TEMPERATURE);
    put_value(w, "legs.P1", from.P, PRESSURE);
    put_value(w, "legs.T2", to.T, TEMPERATURE);
    put_value(w, "legs.P2", to.P, PRESSURE);
    put_joules(w, "legs.H1", departure(&from).H);
    put_joules(w, "legs.H2", departure(&to).H);
    put_entropy(w, "legs.Cp", ideal / (to.T - from.T));
    put_joules(w, "legs.ideal", ideal);
    put_joules(w, "legs.dH", to.H - from.H);
    draw_legs(w, p, &from, &to);
    free(p);
}

static void write_valve(writer *w, const eos_stream *in, const eos_stream *out)
{
    const eos_phase *liquid = &out->flash.phase[0],
                    *vapour = &out->flash.phase[1];
    double beta = out->flash.vapour_fraction;
    double H = (1 - beta) * liquid->H_dep + beta * vapour->H_dep;
    writer_require_true(w, out->flash.count == 2, "the valve's outlet is wet");
    put_value(w, "valve.T1", in->T, TEMPERATURE);
    put_value(w, "valve.P1", in->P, PRESSURE);
    put_value(w, "valve.T2", number_round(out->T, 5), TEMPERATURE);
    put_value(w, "valve.P2", out->P, PRESSURE);
    put_joules(w, "valve.H1", departure(in).H);
    put_joules(w, "valve.H_liquid", liquid->H_dep);
    put_joules(w, "valve.H_vapour", vapour->H_dep);
    put_joules(w, "valve.ideal", round(H) - round(departure(in).H));
    put_joules(w, "valve.H", H);
    put_figures(w, "valve.beta", beta, 3);
}

/* Two trials of the ideal outlet, and the line through them. */
static void write_trials(writer *w, const problem *p, const eos_stream *in,
                         const eos_stream *ideal)
{
    double T = 10 * floor(ideal->T / 10);
    eos_stream a = stream_at(w, p, T, plot_bar(ideal->P));
    eos_stream b = stream_at(w, p, T + 10, plot_bar(ideal->P));
    put_entropy(w, "compressor.S1", departure(in).S);
    put_value(w, "compressor.Ta", a.T, TEMPERATURE);
    put_value(w, "compressor.Tb", b.T, TEMPERATURE);
    put_entropy(w, "compressor.Sa", departure(&a).S);
    put_entropy(w, "compressor.ideal_a", ideal_part(&a).S - ideal_part(in).S);
    put_entropy(w, "compressor.miss_a", a.S - in->S);
    put_entropy(w, "compressor.miss_b", b.S - in->S);
    put_value(w, "compressor.T_line",
              number_round(T + 10 * (in->S - a.S) / (b.S - a.S), 5),
              TEMPERATURE);
}

static void draw_cycle(writer *w, const problem *p, const eos_stream corner[4])
{
    plot figure = figure_of_kind(w, "ph", "ph", (plot_request){.problem = p});
    series *cycle = plot_add(&figure, STYLE_BOLD, 5, "the cycle");
    for (int k = 0; k <= 4; k++) {
        const eos_stream *from = &corner[k % 4], *to = &corner[(k + 1) % 4];
        double H = from->H / 1000, rise = to->H / 1000 - H,
               times = to->P / from->P;
        series_add(cycle, H, plot_bar(from->P));
        figure_arrow(w, H + 0.5 * rise, plot_bar(from->P) * pow(times, 0.5),
                     H + 0.6 * rise, plot_bar(from->P) * pow(times, 0.6));
    }
    figure_words(w, -15.7, 4.6, "left", "valve");
    figure_words(w, -9.5, 1.45, "center", "cold box");
    figure_words(w, 0.9, 4.6, "left", "compressor");
    figure_words(w, -6.5, 20, "center", "condenser");
    put_plot(w, "ph", &figure);
}

static void write_refrigerator(writer *w)
{
    problem *p = writer_example(
        w,
        (problem_inputs){.fluid = "propane", .T = "300", .P = "15", .P2 = "2"});
    const double efficiency = 0.75;
    enum { WARM, WET, COLD, HOT };
    eos_stream at[4], ideal;
    at[WARM] = stream_at(w, p, p->T, plot_bar(p->P));
    at[COLD] = stream_at(w, p, 260, plot_bar(p->P2));
    writer_require_ok(
        w, eos_throttle(&p->system, NULL, &at[WARM], p->P2, &at[WET]));
    writer_require_ok(
        w, eos_compress(&p->system, NULL, &at[COLD], p->P, 1, &ideal));
    writer_require_ok(w, eos_compress(&p->system, NULL, &at[COLD], p->P,
                                      efficiency, &at[HOT]));
    double work = at[HOT].H - at[COLD].H, cooling = at[COLD].H - at[WET].H;
    write_valve(w, &at[WARM], &at[WET]);
    write_trials(w, p, &at[COLD], &ideal);
    put_value(w, "compressor.T1", at[COLD].T, TEMPERATURE);
    put_value(w, "compressor.T2", number_round(ideal.T, 5), TEMPERATURE);
    put_joules(w, "compressor.W", ideal.H - at[COLD].H);
    put_figures(w, "compressor.eta", efficiency, 2);
    put_joules(w, "compressor.real_W", work);
    put_value(w, "compressor.real_T", number_round(at[HOT].T, 4), TEMPERATURE);
    put_joules(w, "compressor.cooling", cooling);
    put_figures(w, "compressor.cop", cooling / work, 2);
    draw_cycle(w, p, at);
    put_figure(w, "ts", "ts", (plot_request){p, .marks_state = true});
    free(p);
}

static eos_properties properties_of(const problem *p, const eos_stream *s)
{
    return eos_phase_properties(&p->system, s->T, s->P, NULL, s->flash.phase);
}

static void draw_capacity(writer *w)
{
    static const double bars[] = {1, 85, 100, 150};
    problem *p = writer_example(w, (problem_inputs){.fluid = "CO2"});
    plot figure = figure_blank((axis){"T / K", 270, 380, false},
                               (axis){.label = "Cp / (J/(mol K))"});
    for (int k = 0; k < 4; k++) {
        series *s = plot_add(&figure, k ? STYLE_LINE : STYLE_DASHED, k ? k : 7,
                             "%g bar", bars[k]);
        for (int i = 0; i <= SAMPLES; i++) {
            eos_stream at = stream_at(w, p, 270 + 110.0 * i / SAMPLES, bars[k]);
            series_add(s, at.T, properties_of(p, &at).Cp);
        }
    }
    put_plot(w, "capacity", &figure);
    free(p);
}

static void write_cooling(writer *w, const problem *p, const eos_stream *in)
{
    const double drop = 10e5, V = in->V;
    eos_properties at = properties_of(p, in);
    eos_mixture mix;
    eos_stream out;
    eos_mixture_at(&p->system, p->T, NULL, &mix);
    writer_require_ok(w,
                      eos_throttle(&p->system, NULL, in, in->P - drop, &out));
    put_walk(w, "cooling.", p);
    put_figures(w, "cooling.TPT", plot_bar(eos_srk_thermal_pressure(&mix, V)),
                5);
    put_figures(w, "cooling.PV", plot_bar(eos_slope(&mix, V)) / plot_litres(1),
                5);
    put_value(w, "cooling.Cp", number_round(at.Cp, 4), MOLAR_ENTROPY);
    put_figures(w, "cooling.Cp_bar", at.Cp / 100, 4);
    put_figures(w, "cooling.mu", 1e5 * at.mu_JT, 3);
    put_value(w, "cooling.drop", drop, PRESSURE);
    put_value(w, "cooling.estimate", number_round(at.mu_JT * drop, 3),
              TEMPERATURE);
    put_value(w, "cooling.exact", number_round(in->T - out.T, 3), TEMPERATURE);
}

static void write_nitrogen(writer *w)
{
    static const double bars[] = {0.01, 1, 100, 300, 1000};
    problem *p = writer_example(
        w, (problem_inputs){.fluid = "nitrogen", .T = "300", .P = "100"});
    eos_streams twice;
    eos_properties at = {0};
    put_value(w, "capacities.T", p->T, TEMPERATURE);
    put_table_start(w, "capacities", "rrrrrr",
                    "$P$/bar & $Z$ & $C_V/R$ & $C_P/R$ & $\\mu$/(K/bar) & "
                    "$w$/(m/s)");
    for (size_t k = 0; k < COUNT_OF(bars); k++) {
        eos_stream s = stream_at(w, p, p->T, bars[k]);
        at = properties_of(p, &s);
        put_label(w, show_number(s.P, PRESSURE).text);
        put_cell(w, s.flash.phase->Z, 4);
        put_cell(w, at.Cv / EOS_R, 4);
        put_cell(w, at.Cp / EOS_R, 4);
        put_cell(w, 1e5 * at.mu_JT, 3);
        put_cell(w, at.sound, 4);
    }
    put_table_end(w);
    writer_require_true(w, at.mu_JT < 0, "μ changes sign at high pressure");
    eos_stream s = stream_at(w, p, p->T, plot_bar(p->P));
    write_cooling(w, p, &s);
    writer_require_ok(w, eos_streams_from(&p->system, NULL,
                                          (eos_given){EOS_T, s.T},
                                          (eos_given){EOS_H, s.H}, &twice));
    writer_require_true(w, twice.count == 2, "nitrogen has one enthalpy twice");
    put_value(w, "twice.T", s.T, TEMPERATURE);
    put_value(w, "twice.P1", twice.stream[0].P, PRESSURE);
    put_value(w, "twice.P2", twice.stream[1].P, PRESSURE);
    put_figure(w, "inversion", "inversion", (plot_request){.problem = p});
    free(p);
}

void values_write_processes(writer *w)
{
    write_legs(w);
    write_refrigerator(w);
    write_nitrogen(w);
    if (!w->without_figures)
        draw_capacity(w);
}
