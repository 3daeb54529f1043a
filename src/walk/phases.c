/* A pure fluid's steps at the given T and P: the cubic, φ, the departures. */
#include "walk/builder.h"

static const char *side_of(const eos_phase *phase)
{
    return phase->label == EOS_LIQUID ? "liquid" : "vapour";
}

/* The cubic with its coefficients worked out. */
static char *numerical_cubic(const builder *b)
{
    eos_cubic f = eos_general_cubic(&b->mix, b->problem->P);
    const double c[] = {f.c2, f.c1, f.c0};
    bool fancy = b->notation == NOTATION_UNICODE,
         latex = b->notation == NOTATION_LATEX;
    text t = {0};
    text_add(&t, fancy ? "Z³" : "Z^3");
    for (int k = 0; k < 3; k++) {
        shown size = show(fabs(c[k]), PURE_NUMBER);
        text_add(&t, c[k] >= 0 ? " + " : fancy ? " − " : " - ");
        if (latex && fabs(fabs(c[k]) - 1) > 1e-12)
            render_latex_number(&t, size.text);
        else if (fabs(fabs(c[k]) - 1) > 1e-12 || k == 2)
            text_addf(&t, "%s%s", size.text, k < 2 ? " " : "");
        text_add(&t, k == 2 ? "" : k == 1 ? "Z" : fancy ? "Z²" : "Z^2");
    }
    return text_take(&t);
}

static void sbc_reduced(builder *b)
{
    const eos_component *c = b->system->component;
    double T = b->problem->T, P = b->problem->P;
    result(b, "C", "C", eos_A(b->mix.c, T, P), PURE_NUMBER);
    result(b, "E", "E", eos_B(c->b3, T, P), PURE_NUMBER);
    result(b, "Q", "Q", eos_B(c->sbc.k1 * b->mix.beta, T, P), PURE_NUMBER);
}

static void explain_roots(builder *b)
{
    const eos_phase *lone = &b->state.phase[0];
    double Z[3];
    if (b->system->model->roots(&b->mix, b->problem->P, Z) == 3) {
        result(b, NULL, "Z_middle", Z[1], PURE_NUMBER);
        say(b, ITEM_FINDING,
            "The middle root, %s, is never seen: there P rises with V, so a "
            "pocket that swells a little would push harder and swell further.",
            show(Z[1], PURE_NUMBER).text);
    } else if (b->problem->T >= b->system->component->critical.T) {
        say(b, ITEM_FINDING,
            "There is one root, because at or above Tc the isotherm has no "
            "loop. The fluid is %s.",
            lone->label == EOS_VAPOUR ? "a gas" : "supercritical");
    } else {
        say(b, ITEM_FINDING,
            "There is one root, the %s: P is %s the whole of the isotherm's "
            "loop.",
            side_of(lone), lone->label == EOS_LIQUID ? "above" : "below");
    }
}

static void cubic_step(builder *b)
{
    double T = b->problem->T, P = b->problem->P;
    bool quartic = b->system->model == &eos_sbc;
    begin_step(b, "cubic", quartic ? "Quartic" : "Cubic",
               quartic ? "The quartic: which volumes give this P?"
                       : "The cubic: which volumes give this P?",
               "sec:roots", "cubic");
    say(b, ITEM_WHY,
        "Put V = ZRT/P, and the equation of state becomes a polynomial in Z.");
    work(b, "5-3", "A", "A", eos_A(b->mix.a, T, P), PURE_NUMBER);
    work(b, "5-4", "B", "B", eos_B(b->mix.b, T, P), PURE_NUMBER);
    bind_reduced(b, &b->mix, P);
    if (quartic)
        sbc_reduced(b);
    walk_item *polynomial = show_equation(b, b->formulas->cubic);
    polynomial->numbers = quartic ? NULL : numerical_cubic(b);
    for (size_t k = 0; k < b->state.count; k++) {
        walk_item *root = result(b, "Z", "Z", b->state.phase[k].Z, PURE_NUMBER);
        root->equation = equation_labelled("chebyshev");
        qualify(root, side_of(&b->state.phase[k]));
    }
    explain_roots(b);
    for (size_t k = 0; k < b->state.count; k++) {
        give(b, "Z", b->state.phase[k].Z, PURE_NUMBER);
        qualify(work(b, "V", "V", NULL, b->state.phase[k].V, MOLAR_VOLUME),
                side_of(&b->state.phase[k]));
    }
}

/* Binds what the departures of this root are written in, and works out those
 * that have an equation, unless that was done in an earlier step. */
static void enter_root(builder *b, const eos_phase *phase, bool first_time)
{
    give(b, "Z", phase->Z, PURE_NUMBER);
    if (b->formulas->Lambda) {
        double Lambda = eos_general_Lambda(&b->mix, phase->V);
        give(b, "Lambda", Lambda, PURE_NUMBER);
        if (first_time)
            qualify(work(b, b->formulas->Lambda, "Lambda", NULL, Lambda,
                         PURE_NUMBER),
                    side_of(phase));
    }
    if (b->system->model != &eos_sbc)
        return;
    double F, U, y = phase->V - b->mix.b, e = b->system->component->b3;
    eos_sbc_energies(&b->mix, phase->V, &F, &U);
    give(b, "V", phase->V, MOLAR_VOLUME);
    give(b, "y", y, MOLAR_VOLUME);
    give(b, "g", b->mix.b + e, MOLAR_VOLUME);
    give(b, "L_1", eos_ln_1_plus((b->mix.b + e) / y), PURE_NUMBER);
    give(b, "L_2", eos_ln_1_plus(e / phase->V), PURE_NUMBER);
    give(b, "F", F, PURE_NUMBER);
    qualify(first_time ? work(b, "sbc-F", "sbc_F", "F", F, PURE_NUMBER)
                       : work(b, "sbc-U", "U", "U", U, PURE_NUMBER),
            side_of(phase));
}

static void fugacity_step(builder *b)
{
    begin_step(b, "phi", "φ", "φ: the urge to escape", "sec:phi", "phi");
    say(b, ITEM_WHY,
        "The fugacity f = φP is the pressure at which an ideal gas would have "
        "the same chemical potential. The root with the lower f is stable.");
    if (b->system->model == &eos_sbc)
        say(b, ITEM_WHY,
            "Here y = V − b, g = b + e, L₁ = ln(1 + g/y) and L₂ = ln(1 + "
            "e/V).");
    for (size_t k = 0; k < b->state.count; k++) {
        const eos_phase *phase = &b->state.phase[k];
        enter_root(b, phase, true);
        qualify(work(b, b->formulas->pure_phi, "ln_phi", NULL, phase->ln_phi[0],
                     PURE_NUMBER),
                side_of(phase));
        qualify(result(b, "φ", "phi", eos_fugacity(1, phase->ln_phi[0], 1),
                       PURE_NUMBER),
                side_of(phase));
        qualify(result(b, "f", "f",
                       eos_fugacity(1, phase->ln_phi[0], b->problem->P),
                       PRESSURE),
                side_of(phase));
    }
    if (b->state.count == 2)
        say(b, ITEM_FINDING, "The %s is stable; the other root is metastable.",
            b->walk->stable);
}

void walk_roots_and_fugacity(builder *b)
{
    if (eos_state_at(b->system, b->problem->T, b->problem->P, NULL,
                     &b->state) != EOS_OK) {
        b->state.count = 0;
        say(b, ITEM_FINDING,
            "The roots cannot be found at so extreme a state.");
        return;
    }
    b->walk->stable = side_of(eos_stable_phase(&b->state));
    cubic_step(b);
    fugacity_step(b);
}

static void throttle(builder *b)
{
    const problem *p = b->problem;
    eos_stream in, out;
    eos_status status = eos_stream_at(b->system, p->T, p->P, NULL, &in);
    if (status == EOS_OK)
        status = eos_throttle(b->system, NULL, &in, p->P2, &out);
    result(b, NULL, "P2", p->P2, PRESSURE)->given = true;
    say(b, ITEM_WHY, "Through a valve to %s, H stays the same.",
        show(p->P2, PRESSURE).text);
    if (status != EOS_OK) {
        say(b, ITEM_FINDING, "There is no outlet: %s.",
            eos_status_message(status));
        return;
    }
    result(b, "outlet T", "T_throttle", out.T, TEMPERATURE);
    result(b, "outlet vapour fraction", "beta_throttle",
           out.flash.vapour_fraction, PURE_NUMBER);
}

void walk_departures(builder *b)
{
    const formulas *f = b->formulas;
    begin_step(b, "departures", "Departures", "Departures from the ideal gas",
               "ch:departures", "ph");
    say(b, ITEM_WHY,
        "A departure is the fluid's property less an ideal gas's (*) at the "
        "same T and P. A dot means T d/dT: ȧ = T da/dT.");
    if (f->a_dot)
        work(b, f->a_dot, "a_dot", "adot", b->mix.a_dot, ATTRACTION);
    if (f->model == &eos_sbc) {
        work(b, "sbc-c-dot", "c_dot", "cdot", b->mix.c_dot, ATTRACTION);
        work(b, "sbc-beta-dot", "beta_dot", "betadot", b->mix.beta_dot,
             MOLAR_VOLUME);
    }
    for (size_t k = 0; k < b->state.count; k++) {
        const eos_phase *phase = &b->state.phase[k];
        const char *side = side_of(phase);
        enter_root(b, phase, false);
        qualify(work(b, f->h, "h", NULL, phase->H_dep / (EOS_R * b->problem->T),
                     PURE_NUMBER),
                side);
        qualify(work(b, f->s, "s", NULL, phase->S_dep / EOS_R, PURE_NUMBER),
                side);
        qualify(result(b, "H − H*", "H_dep", phase->H_dep, MOLAR_ENERGY), side);
        qualify(result(b, "S − S*", "S_dep", phase->S_dep, MOLAR_ENTROPY),
                side);
        qualify(result(b, "G − G*", "G_dep", phase->G_dep, MOLAR_ENERGY), side);
    }
    if (b->problem->P2 != 0)
        throttle(b);
}
