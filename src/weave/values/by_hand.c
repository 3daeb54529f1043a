/* The steps between the worksheet's lines that a student takes by hand, for the
 * instructor's fluid. */
#include "support/number.h"
#include "weave/values/writer.h"

static double slope_of(eos_cubic f, double Z)
{
    return (3 * Z + 2 * f.c2) * Z + f.c1;
}

static double newton_step(eos_cubic f, double Z)
{
    return Z - eos_cubic_value(f, Z) / slope_of(f, Z);
}

static void write_newton(writer *w, const problem *p, const eos_state *roots)
{
    eos_mixture mix;
    eos_mixture_at(&p->system, p->T, NULL, &mix);
    double A = eos_A(mix.a, p->T, p->P), B = eos_B(mix.b, p->T, p->P);
    eos_cubic f = eos_srk_cubic(A, B);
    double Z[] = {B, 1};
    bool settled[] = {false, false};
    put_figures(w, "newton.c1", f.c1, 5);
    put_figures(w, "newton.AB", -f.c0, 5);
    put_figures(w, "newton.first", newton_step(f, 1), 5);
    put_figures(w, "virial.Z", 1 + B - A, 4);
    put_table_start(
        w, "newton", "llrrlrr",
        "& \\multicolumn{3}{c}{Vapour} & \\multicolumn{3}{c}{Liquid}\\\\"
        "\\cmidrule(lr){2-4}\\cmidrule(l){5-7}"
        "Step & $Z$ & $f(Z)$ & $f'(Z)$ & $Z$ & $f(Z)$ & $f'(Z)$");
    for (int step = 0; step < 20 && !(settled[0] && settled[1]); step++) {
        put_label(w, show_number(step, PURE_NUMBER).text);
        for (int k = 1; k >= 0; k--) {
            if (settled[k]) {
                text_add(&w->tex, " & & &");
                continue;
            }
            put_cell(w, Z[k], 5);
            put_cell(w, eos_cubic_value(f, Z[k]), 4);
            put_cell(w, slope_of(f, Z[k]), 4);
            settled[k] =
                number_round(Z[k], 5) == number_round(roots->phase[k].Z, 5);
            Z[k] = newton_step(f, Z[k]);
        }
    }
    put_table_end(w);
}

static void write_step(writer *w, const problem *p, const eos_state *roots,
                       double Psat)
{
    const eos_phase *liquid = &roots->phase[0], *vapour = &roots->phase[1];
    double step = eos_pressure_step(liquid, vapour), P = p->P * exp(step);
    put_fact(w, "trial.vapour_stable", vapour->stable);
    put_figures(w, "step.mismatch", liquid->ln_phi[0] - vapour->ln_phi[0], 5);
    put_figures(w, "step.ln", step, 5);
    put_value(w, "step.P", number_round(P, 5), PRESSURE);
    put_figures(w, "step.before", 100 * fabs(p->P / Psat - 1), 2);
    put_figures(w, "step.after", 100 * fabs(P / Psat - 1), 2);
}

/* The slope is that of the pressures as they are printed. */
static void write_clapeyron(writer *w, const problem *p,
                            const eos_saturation *sat)
{
    double half = number_round(0.002 * sat->T, 1);
    eos_saturation below, above;
    writer_require_ok(
        w, eos_saturation_at_T(&p->system, sat->T - half, NULL, &below));
    writer_require_ok(
        w, eos_saturation_at_T(&p->system, sat->T + half, NULL, &above));
    double slope =
        (number_round(above.P, 6) - number_round(below.P, 6)) / (2 * half);
    double latent = sat->T * (sat->vapour.V - sat->liquid.V) * slope;
    put_value(w, "clapeyron.T1", below.T, TEMPERATURE);
    put_value(w, "clapeyron.T2", above.T, TEMPERATURE);
    put_value(w, "clapeyron.P1", below.P, PRESSURE);
    put_value(w, "clapeyron.P2", above.P, PRESSURE);
    put_figures(w, "clapeyron.slope", plot_bar(slope), 5);
    put_value(w, "clapeyron.H", number_round(latent, 5), MOLAR_ENERGY);
}

void values_write_by_hand(writer *w, const problem *trial,
                          const eos_saturation *sat)
{
    eos_state roots;
    writer_require_ok(
        w, eos_state_at(&trial->system, trial->T, trial->P, NULL, &roots));
    writer_require_true(w, roots.count == 2, "the example has three roots");
    put_value(w, "squeeze.gas", number_round(EOS_R * sat->T * log(2), 4),
              MOLAR_ENERGY);
    put_value(w, "squeeze.liquid", number_round(sat->liquid.V * sat->P, 4),
              MOLAR_ENERGY);
    write_newton(w, trial, &roots);
    write_step(w, trial, &roots, sat->P);
    write_clapeyron(w, trial, sat);
}
