/* The worked fluid: at the chosen state, at saturation, and by each model. */
#include <stdlib.h>

#include "book/writer.h"
#include "support/memory.h"
#include "support/number.h"

static void write_state(writer *w, const problem *p)
{
    eos_state state;
    eos_mixture mix;
    double Z[3];
    require_ok(w, eos_state_at(&p->system, p->T, p->P, NULL, &state));
    put_words(w, "phase",
              eos_stable_phase(&state)->label == EOS_SUPERCRITICAL
                  ? "supercritical fluid"
                  : eos_label_name(eos_stable_phase(&state)->label));
    eos_mixture_at(&p->system, p->T, NULL, &mix);
    bool three = p->system.model->roots(&mix, p->P, Z) == 3;
    put_value(w, "root", Z[0], PURE_NUMBER);
    text_addf(&w->tex, "\\computed{val}{root_list}{%s}\n",
              three ? "the three roots \\val{Z_liquid}, \\val{Z_middle} and "
                      "\\val{Z_vapour}"
                    : "the one physical root \\val{root}");
    begin_table(w, "state", "lrrrrrl",
                "& $Z$ & $V$ & $H - H^*$ & $S - S^*$ & $\\phi$ & \\\\ & & "
                "L/mol & J/mol & J/(mol K) & &");
    for (const eos_phase *phase = state.phase;
         phase < state.phase + state.count; phase++) {
        put_label(w, eos_label_name(phase->label));
        put_cell(w, phase->Z, 5);
        put_cell(w, litres(phase->V), 5);
        put_cell(w, phase->H_dep, 5);
        put_cell(w, phase->S_dep, 5);
        put_cell(w, eos_fugacity(1, phase->ln_phi[0], 1), 5);
        text_add(&w->tex, phase->stable ? " & stable" : " & metastable");
    }
    end_table(w);
}

static void put_trial(void *context, const eos_trial *trial)
{
    put_label(context, move_name(trial->move));
    put_cell(context, bar(trial->P), 9);
    put_cell(context, litres(trial->V_liquid), 5);
    put_cell(context, litres(trial->V_vapour), 5);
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
    begin_table(w, "iterations", "llrrr", headings);
    require_ok(w, eos_saturation_at_T(&p->system, p->T, &watch, &sat));
    end_table(w);
    eos_mixture_at(&p->system, round(99 * critical.T) / 100, NULL, &near);
    put_value(w, "near.T", near.T, TEMPERATURE);
    begin_table(w, "lone-root", "llrrr", headings);
    require_ok(w,
               eos_match_potentials(&near, critical, critical.P, &watch, &sat));
    end_table(w);
}

/* The chosen T serves if the fluid boils there in an ordinary way. */
static void move_to_saturation(writer *w, problem *p)
{
    eos_saturation sat;
    double Tc = p->system.component->fluid.Tc;
    if (p->T > 0.98 * Tc || p->T < 0.5 * Tc) {
        p->T = 0;
        problem_choose_state(p);
    }
    require_ok(w, eos_saturation_at_T(&p->system, p->T, NULL, &sat));
    p->P = sat.P;
}

/* The loop at a round T near Tr, cut at Psat: a figure, with its T and its
 * area. */
static void write_areas(writer *w, const problem *p, const char *name,
                        double Tr)
{
    double T = strtod(
        number_rounded(Tr * p->system.component->critical.T, 3).digits, NULL);
    problem *at = memory_zeroed(1, sizeof *at);
    char *T_name = text_format("%s.T", name),
         *area_name = text_format("%s.area", name);
    eos_saturation sat;
    eos_mixture fluid;
    double valley = NAN, hill = NAN;
    plot figure;
    require_ok(w, eos_saturation_at_T(&p->system, T, NULL, &sat));
    eos_mixture_at(&p->system, T, NULL, &fluid);
    require_ok(w, eos_loop_areas(&fluid, sat.P, &valley, &hill));
    put_value(w, T_name, T, TEMPERATURE);
    put_value(w, area_name, hill, MOLAR_ENERGY);
    *at = *p;
    at->T = T;
    at->P = sat.P;
    require(w, plot_make(&figure, "areas", &(plot_request){.problem = at},
                         &w->why));
    put_plot(w, name, &figure);
    free(T_name);
    free(area_name);
    free(at);
}

void write_pure_fluid(writer *w, problem *p)
{
    put_words(w, "fluid", p->system.component->fluid.name);
    put_walk(w, "", p);
    put_figures(w, "Omega_a", EOS_SRK_OMEGA_A, 10);
    put_figures(w, "Omega_b", EOS_SRK_OMEGA_B, 9);
    write_state(w, p);
    put_figure(w, "isotherms", p, false);
    put_figure(w, "alpha", p, true);
    put_figure(w, "cubic", p, true);

    move_to_saturation(w, p);
    put_walk(w, "sat.", p);
    write_iterations(w, p);
    write_slips(w, p);
    write_areas(w, p, "areas", 0.95);
    write_areas(w, p, "weighted", 0.7);
    put_figure(w, "phi", p, false);
    put_figure(w, "dome", p, true);
    put_figure(w, "domes", p, false);
    for (size_t m = 0; m < EOS_MODEL_COUNT; m++) {
        char *prefix = text_format("%s.", eos_models[m]->name);
        require(w, problem_set_model(p, eos_models[m], &w->why));
        put_walk(w, prefix, p);
        free(prefix);
    }
}
