/* Methane and n-butane, the mixture that is worked by hand. */
#include <stdlib.h>

#include "support/number.h"
#include "weave/values/writer.h"

enum { SAMPLES = 300 };

static problem *pair_at(writer *w, double z1, double bars)
{
    problem *p = writer_example(
        w, (problem_inputs){.mix = "methane,n-butane", .T = "300"});
    p->z[0] = z1;
    p->z[1] = 1 - z1;
    p->P = 1e5 * bars;
    return p;
}

static eos_phase phase_at(const problem *p, double x1, eos_root root)
{
    eos_isotherm iso;
    eos_phase phase;
    eos_isotherm_at(&p->system, p->T, &iso);
    eos_phase_of(&iso, (double[]){x1, 1 - x1}, p->P, root, &phase);
    return phase;
}

/* The values name_1 and name_2. */
static void put_both(writer *w, const char *name, const double value[2])
{
    for (int i = 0; i < 2; i++) {
        char *full = text_format("%s_%d", name, i + 1);
        put_figures(w, full, value[i], 5);
        free(full);
    }
}

static void write_terms(writer *w, const problem *p, const eos_phase *liquid)
{
    eos_mixture mix;
    eos_mixture_at(&p->system, p->T, p->z, &mix);
    eos_terms t = eos_srk_terms(&mix, p->P, liquid->Z);
    double A_prime = eos_A_prime(&mix, 0), B_prime = eos_B_prime(&mix, 0);
    put_figures(w, "terms.room", -t.ln_Z_minus_B, 5);
    put_figures(w, "terms.hole", t.Z_minus_1 * B_prime, 5);
    put_figures(w, "terms.pull", -mix.a * (A_prime - B_prime) * t.pull, 5);
}

/* A liquid and a vapour that are nearly in equilibrium. */
static void write_guesses(writer *w)
{
    problem *l = pair_at(w, 0.15, 30), *v = pair_at(w, 0.88, 30);
    eos_phase liquid = phase_at(l, l->z[0], EOS_SMALLEST);
    eos_phase vapour = phase_at(v, v->z[0], EOS_LARGEST);
    double K[2], S = 0, raoult = 0;
    for (int i = 0; i < 2; i++) {
        K[i] = eos_K(liquid.ln_phi[i], vapour.ln_phi[i]);
        S += K[i] * l->z[i];
        raoult +=
            l->z[i] * eos_wilson_K(&l->system.component[i].fluid, l->T, 1);
    }
    put_walk(w, "liquid.", l);
    put_walk(w, "vapour.", v);
    write_terms(w, l, &liquid);
    put_both(w, "both.K", K);
    put_both(w, "both.ratio", (double[]){v->z[0] / l->z[0], v->z[1] / l->z[1]});
    put_figures(w, "both.S", S, 5);
    put_figures(w, "both.y_1", K[0] * l->z[0] / S, 4);
    put_value(w, "both.P", number_round(l->P * S, 5), PRESSURE);
    put_value(w, "both.raoult", number_round(raoult, 3), PRESSURE);
    writer_require_true(w, S < 1, "the liquid is not yet boiling");
    free(l);
    free(v);
}

static void draw_mixing(writer *w, problem *p)
{
    plot figure = figure_blank((axis){"mole fraction of methane", 0, 1, false},
                               (axis){"a / (L² bar/mol²)", 0, 20, false});
    series *straight = plot_add(&figure, STYLE_DASHED, 7, "straight line");
    for (int k = 1; k >= 0; k--) {
        series *s = plot_add(&figure, STYLE_LINE, k + 1, "k₁₂ = %g", 0.3 * k);
        writer_require_ok(w, eos_system_set_kij(&p->system, 0, 1, 0.3 * k));
        for (int i = 0; i <= SAMPLES; i++) {
            double x = (double)i / SAMPLES;
            eos_mixture mix;
            eos_mixture_at(&p->system, p->T, (double[]){x, 1 - x}, &mix);
            series_add(s, x, unit_in_usual(mix.a, ATTRACTION));
            if (k == 0 && i % SAMPLES == 0)
                series_add(straight, x, unit_in_usual(mix.a, ATTRACTION));
        }
    }
    put_plot(w, "mixing", &figure);
}

static double fugacity_at(const problem *p, double x1, eos_root root, int i)
{
    return plot_bar(
        eos_fugacity(i ? 1 - x1 : x1, phase_at(p, x1, root).ln_phi[i], p->P));
}

static void add_fugacities(series *s, const problem *p, double from, double to,
                           eos_root root, int i)
{
    for (int k = 0; k <= SAMPLES; k++) {
        double x = from + (to - from) * k / SAMPLES;
        series_add(s, x, fugacity_at(p, x, root, i));
    }
    series_break(s);
}

static void draw_partial(writer *w, const problem *p, double x, double y)
{
    plot figure = figure_blank((axis){"mole fraction of methane", 0, 1, false},
                               (axis){"f / bar", 0.5, 80, true});
    for (int i = 0; i < 2; i++) {
        series *stable = plot_add(&figure, STYLE_BOLD, i + 1, "%s",
                                  p->system.component[i].fluid.name);
        series *beyond = plot_add(&figure, STYLE_DASHED, i + 1, "%s", "");
        series *ends = plot_add(&figure, STYLE_POINTS, 0, "%s", "");
        double f = fugacity_at(p, x, EOS_SMALLEST, i);
        add_fugacities(stable, p, 1e-3, x, EOS_SMALLEST, i);
        add_fugacities(stable, p, y, 0.999, EOS_LARGEST, i);
        add_fugacities(beyond, p, x, 0.4, EOS_SMALLEST, i);
        add_fugacities(beyond, p, 0.65, y, EOS_LARGEST, i);
        figure_line(&figure, STYLE_LINE, 7, (double[]){x, f, y, f});
        series_add(ends, x, f);
        series_add(ends, y, f);
    }
    figure_words(w, x, 8, "center", "liquid, x");
    figure_words(w, y, 8, "center", "vapour, y");
    put_plot(w, "partial", &figure);
}

/* Of component i in the phase of this composition, over RT, from the pure. */
static double potential(const problem *p, double x1, int i)
{
    return log(fugacity_at(p, x1, EOS_STABLEST, i) /
               fugacity_at(p, 1 - i, EOS_STABLEST, i));
}

static double gibbs_of_mixing(const problem *p, double x1)
{
    return x1 * potential(p, x1, 0) + (1 - x1) * potential(p, x1, 1);
}

static void write_gibbs(writer *w)
{
    problem *p = pair_at(w, 0.6, 50);
    eos_flash f;
    writer_require_ok(w, eos_flash_at(&p->system, p->T, p->P, p->z, NULL, &f));
    double z = p->z[0],
           mu[] = {potential(p, f.x[0], 0), potential(p, f.x[0], 1)};
    plot figure =
        figure_blank((axis){"mole fraction of methane", 0, 1, false},
                     (axis){"ΔG of mixing / (RT)", -0.36, 0.08, false});
    series *curve = plot_add(&figure, STYLE_BOLD, 1, "one phase");
    for (int i = 1; i < 2 * SAMPLES; i++)
        series_add(curve, 0.5 * i / SAMPLES,
                   gibbs_of_mixing(p, 0.5 * i / SAMPLES));
    series *tangent = plot_add(&figure, STYLE_LINE, 2, "common tangent");
    series_add(tangent, 0, mu[1]);
    series_add(tangent, 1, mu[0]);
    series_add(plot_add(&figure, STYLE_LIQUID, 0, "liquid, x"), f.x[0],
               gibbs_of_mixing(p, f.x[0]));
    series_add(plot_add(&figure, STYLE_VAPOUR, 0, "vapour, y"), f.y[0],
               gibbs_of_mixing(p, f.y[0]));
    series_add(plot_add(&figure, STYLE_MARK, 0, "feed, z"), z,
               gibbs_of_mixing(p, z));
    figure_arrow(w, z, gibbs_of_mixing(p, z), z, z * mu[0] + (1 - z) * mu[1]);
    figure_words(w, 0.01, mu[1] - 0.025, "left", "μ₂");
    figure_words(w, 0.995, mu[0] - 0.03, "right", "μ₁");
    put_plot(w, "gibbs", &figure);
    put_value(w, "gibbs.T", p->T, TEMPERATURE);
    put_value(w, "gibbs.P", p->P, PRESSURE);
    free(p);
}

static void write_drop(writer *w)
{
    problem *p = pair_at(w, 0.4, 75);
    const double trial[] = {0.9, 0.1};
    eos_phase feed = phase_at(p, p->z[0], EOS_STABLEST);
    eos_phase drop = phase_at(p, trial[0], EOS_STABLEST);
    double g[2], D = 0, sum = 0;
    for (int i = 0; i < 2; i++) {
        g[i] = log(trial[i] / p->z[i]) + drop.ln_phi[i] - feed.ln_phi[i];
        D += trial[i] * g[i];
        sum += p->z[i] * exp(feed.ln_phi[i] - drop.ln_phi[i]);
    }
    put_value(w, "drop.T", p->T, TEMPERATURE);
    put_value(w, "drop.P", p->P, PRESSURE);
    put_both(w, "drop.z", p->z);
    put_both(w, "drop.w", trial);
    put_both(w, "drop.feed", feed.ln_phi);
    put_both(w, "drop.trial", drop.ln_phi);
    put_both(w, "drop.g", g);
    put_figures(w, "drop.D", D, 3);
    put_figures(w, "drop.sum", sum, 4);
    writer_require_true(w, D < 0 && sum > 1, "the trial bubble lowers G");
    put_figure(w, "tangent", "tangent", (plot_request){.problem = p});
    free(p);
}

void values_write_pair(writer *w)
{
    problem *p = pair_at(w, 0.4, 30);
    eos_flash f;
    writer_require_ok(w, eos_flash_at(&p->system, p->T, p->P, p->z, NULL, &f));
    put_walk(w, "pair.", p);
    put_figures(w, "pair.recovery", f.beta * f.y[0] / p->z[0], 3);
    draw_partial(w, p, f.x[0], f.y[0]);
    draw_mixing(w, p);
    free(p);
    write_guesses(w);
    write_gibbs(w);
    write_drop(w);
}
