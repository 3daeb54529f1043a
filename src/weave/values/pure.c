/* The instructor's fluid: at the chosen state, at saturation, and by each
 * model. Whatever the text says of it that is not true of all is a fact. */
#include <stdlib.h>

#include "support/number.h"
#include "weave/values/writer.h"

static bool has_three_roots(const problem *p)
{
    eos_mixture mix;
    double Z[3];
    eos_mixture_at(&p->system, p->T, NULL, &mix);
    return p->system.model->roots(&mix, p->P, Z) == 3;
}

static void write_state(writer *w, const problem *p)
{
    const eos_component *c = p->system.component;
    eos_state state;
    eos_mixture mix;
    writer_require_ok(w, eos_state_at(&p->system, p->T, p->P, NULL, &state));
    const eos_phase *stable = eos_stable_phase(&state);
    eos_mixture_at(&p->system, p->T, NULL, &mix);
    put_words(w, "phase",
              stable->label == EOS_SUPERCRITICAL
                  ? "supercritical fluid"
                  : eos_label_name(stable->label));
    put_fact(w, "three_roots", has_three_roots(p));
    put_fact(w, "alpha_above_1", mix.a > c->a_c * (1 + 1e-12));
    put_fact(w, "H_dep_negative", stable->H_dep < 0);
    put_fact(w, "has_Vc", c->fluid.Vc > 0);
    put_fact(w, "has_real", c->fluid.real_count > 0);
    put_figures(w, "Zc", eos_fluid_Zc(&c->fluid), 4);
    put_table_start(w, "state", "lrrrrrl",
                    "& $Z$ & $V$ & $H - H^*$ & $S - S^*$ & $\\phi$ & \\\\ & & "
                    "L/mol & J/mol & J/(mol K) & &");
    for (const eos_phase *phase = state.phase;
         phase < state.phase + state.count; phase++) {
        put_label(w, eos_label_name(phase->label));
        put_cell(w, phase->Z, 5);
        put_cell(w, plot_litres(phase->V), 5);
        put_cell(w, phase->H_dep, 5);
        put_cell(w, phase->S_dep, 5);
        put_cell(w, eos_fugacity(1, phase->ln_phi[0], 1), 5);
        text_add(&w->tex, phase->stable ? " & stable" : " & metastable");
    }
    put_table_end(w);
}

static void put_trial(void *context, const eos_trial *trial)
{
    put_label(context, walk_move_name(trial->move));
    put_cell(context, plot_bar(trial->P), 9);
    put_cell(context, plot_litres(trial->V_liquid), 5);
    put_cell(context, plot_litres(trial->V_vapour), 5);
    put_cell(context, trial->mismatch, 2);
}

static void write_iterations(writer *w, const problem *p)
{
    static const char headings[] =
        "Move & $P$/bar & $V^L$/(L/mol) & $V^V$/(L/mol) & $\\ln\\phi^L - "
        "\\ln\\phi^V$";
    eos_critical critical = p->system.component->critical;
    eos_observer watch = {put_trial, w};
    eos_saturation sat;
    eos_mixture near;
    put_table_start(w, "iterations", "llrrr", headings);
    writer_require_ok(w, eos_saturation_at_T(&p->system, p->T, &watch, &sat));
    put_table_end(w);
    eos_mixture_at(&p->system, round(99 * critical.T) / 100, NULL, &near);
    put_value(w, "near.T", near.T, TEMPERATURE);
    put_table_start(w, "lone-root", "llrrr", headings);
    writer_require_ok(
        w, eos_match_potentials(&near, critical, critical.P, &watch, &sat));
    put_table_end(w);
}

/* The examples by hand need three roots, and a liquid that boils in an
 * ordinary way. The chosen state is kept as far as it has them. */
static void move_to_trial(writer *w, problem *p, eos_saturation *sat)
{
    double Tc = p->system.component->fluid.Tc;
    /* Below, Psat is minute; above, the loop is too slight for five figures. */
    const double least_Tr = 0.5, greatest_Tr = 0.98;
    bool own_T = p->T >= least_Tr * Tc && p->T <= greatest_Tr * Tc;
    bool own_state = own_T && has_three_roots(p);
    put_fact(w, "own_T", own_T);
    put_fact(w, "own_state", own_state);
    if (!own_T) {
        p->T = 0;
        problem_choose_state(p);
    }
    writer_require_ok(w, eos_saturation_at_T(&p->system, p->T, NULL, sat));
    /* Ever nearer to Psat, with a figure more each time. */
    for (int k = 0; !own_state && k < 9; k++) {
        p->P = number_round(sat->P * (1 - 0.15 / pow(3, k)), 2 + k);
        if (has_three_roots(p))
            break;
    }
}

static void write_saturation(writer *w, const problem *p,
                             const eos_saturation *sat)
{
    const eos_fluid *f = &p->system.component->fluid;
    eos_spinodal turn[2];
    eos_real_point real;
    bool has_real = eos_real_saturation(f, p->T, &real) == EOS_OK;
    writer_require_ok(w, eos_spinodals(&p->system, p->T, turn));
    put_walk(w, "sat.", p);
    put_fact(w, "has_antoine", eos_antoine_serves(f, p->T));
    put_fact(w, "sat.tension", turn[0].P < 0);
    put_fact(w, "sat.has_real", has_real);
    if (!has_real)
        return;
    eos_errors errors = eos_errors_at(sat, &real);
    put_fact(w, "sat.P_high", errors.P > 0);
    put_fact(w, "sat.bulky", errors.V_liquid > 0);
    put_figures(w, "sat.P_off", 100 * fabs(errors.P), 2);
    put_figures(w, "sat.V_off", 100 * fabs(errors.V_liquid), 2);
}

static void write_other_models(writer *w, problem *p, double trial_P,
                               const eos_saturation *by_srk)
{
    eos_saturation sat;
    for (size_t m = 0; m < EOS_MODEL_COUNT; m++) {
        char *prefix = text_format("%s.", eos_models[m]->name);
        char *fact = text_format("%scloses", prefix);
        bool closes = problem_set_model(p, eos_models[m], &w->why);
        put_fact(w, fact, closes);
        if (closes)
            put_walk(w, prefix, p);
        const eos_component *c = p->system.component;
        if (closes && eos_models[m] == &eos_tcc)
            put_fact(w, "tcc.above_Zc",
                     c->tcc.Z_star > eos_fluid_Zc(&c->fluid));
        free(prefix);
        free(fact);
    }
    writer_require(w, problem_set_model(p, &eos_pr, &w->why));
    writer_require_ok(w, eos_saturation_at_T(&p->system, p->T, NULL, &sat));
    put_fact(w, "pr.shrinks", sat.liquid.V < by_srk->liquid.V);
    p->P = trial_P;
    put_walk(w, "trial.pr.", p);
}

void values_write_pure_fluid(writer *w, problem *p)
{
    eos_saturation sat;
    put_words(w, "fluid", p->system.component->fluid.name);
    put_walk(w, "", p);
    write_state(w, p);
    put_figure(w, "isotherms", "isotherms", (plot_request){.problem = p});
    put_figure(w, "cubic", "cubic", (plot_request){p, .marks_state = true});

    move_to_trial(w, p, &sat);
    double trial_P = p->P;
    put_walk(w, "trial.", p);
    values_write_by_hand(w, p, &sat);

    p->P = sat.P;
    write_saturation(w, p, &sat);
    write_iterations(w, p);
    values_write_saturation_figures(w, p);
    values_write_slips(w, p);
    write_other_models(w, p, trial_P, &sat);
}
