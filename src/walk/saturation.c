/* A pure fluid's steps on saturation: matching μ, and the dome. */
#include <stdio.h>

#include "support/number.h"
#include "walk/builder.h"

static void add_trial(void *context, const eos_trial *trial)
{
    builder *b = context;
    shown cells[] = {{""},
                     show_number(trial->V_liquid, MOLAR_VOLUME),
                     show_number(trial->V_vapour, MOLAR_VOLUME),
                     {"one root"}};
    snprintf(cells[0].text, sizeof cells[0].text, "%s",
             number_rounded(in_usual_unit(trial->P, PRESSURE), 9).digits);
    if (!isnan(trial->mismatch))
        snprintf(cells[3].text, sizeof cells[3].text, "%s",
                 number_rounded(trial->mismatch * EOS_R * trial->T, 3).digits);
    table_row(b, ITEM_TRIAL, move_name(trial->move), 15, cells, 4)->value =
        trial->P;
}

static void mismatch_at_P(builder *b)
{
    const eos_phase *phase = b->state.phase;
    double valley, hill;
    if (eos_loop_areas(&b->mix, b->problem->P, &valley, &hill) != EOS_OK) {
        bool liquid = phase->label == EOS_LIQUID;
        say(b, ITEM_FINDING,
            "At this P there is only a %s root, so there is nothing to match. "
            "Calling that one root both phases would give a false zero. %s P.",
            liquid ? "liquid" : "vapour", liquid ? "Lower" : "Raise");
        return;
    }
    double gap = eos_potential_gap(b->problem->T, &phase[0], &phase[1]);
    give(b, "R", EOS_R, MOLAR_ENTROPY);
    give(b, "lnphi^L", phase[0].ln_phi[0], PURE_NUMBER);
    give(b, "lnphi^V", phase[1].ln_phi[0], PURE_NUMBER);
    work(b, "mismatch", "dmu", NULL, gap, MOLAR_ENERGY);
    bind_constants(b);
    result(b, NULL, "area_valley", valley, MOLAR_ENERGY);
    result(b, NULL, "area_hill", hill, MOLAR_ENERGY);
    say(b, ITEM_FINDING, "Hill %s, valley %s: %s.",
        show(hill, MOLAR_ENERGY).text, show(valley, MOLAR_ENERGY).text,
        fabs(hill - valley) <
                fmin(1e-4 * EOS_R * b->problem->T, 1e-3 * (hill + valley))
            ? "they match, so this P is Psat"
        : hill > valley ? "P is too low"
                        : "P is too high");
}

static eos_status match_step(builder *b, eos_saturation *sat)
{
    const eos_component *c = b->system->component;
    double T = b->problem->T;
    begin_step(b, "match", "Match μ", "Matching the chemical potentials",
               "sec:matching", "areas");
    if (T >= c->critical.T) {
        say(b, ITEM_WHY,
            "T is not below the critical temperature, %s. The isotherm has no "
            "loop, so there is never a second phase to match. Choose a lower "
            "T.",
            show(c->critical.T, TEMPERATURE).text);
        return eos_saturation_at_T(b->system, T, NULL, sat);
    }
    say(b, ITEM_WHY,
        "The phases coexist where μ is equal, which makes the two areas "
        "equal.");
    mismatch_at_P(b);
    const shown headings[] = {
        {"P/bar"}, {"V_L/(L/mol)"}, {"V_V/(L/mol)"}, {"μ_L − μ_V"}};
    table_row(b, ITEM_HEADING, "The solver", 15, headings, 4);
    eos_status status =
        eos_saturation_at_T(b->system, T, &(eos_observer){add_trial, b}, sat);
    if (status != EOS_OK) {
        say(b, ITEM_FINDING, "The solver stops: %s.",
            eos_status_message(status));
        return status;
    }
    result(b, "Psat", "Psat", sat->P, PRESSURE)->equation =
        equation_labelled("psat-step");
    result(b, NULL, "Psat_guess", eos_guess_pressure(&c->fluid, T), PRESSURE);
    say(b, ITEM_FINDING,
        "The first guess is from %s (%s); each Newton step is (%s).",
        eos_antoine_serves(&c->fluid, T) ? "Antoine's equation" : "ω",
        equation_labelled(eos_antoine_serves(&c->fluid, T) ? "antoine"
                                                           : "shortcut")
            ->number,
        equation_labelled("psat-step")->number);
    return status;
}

static void against_real_fluid(builder *b, const eos_saturation *sat)
{
    eos_real_point real;
    if (eos_real_saturation(&b->system->component->fluid, sat->T, &real) !=
        EOS_OK)
        return;
    eos_errors errors = eos_errors_at(sat, &real);
    result(b, NULL, "Psat_real", real.P, PRESSURE)->given = true;
    result(b, NULL, "V_real_liquid", real.V_liquid, MOLAR_VOLUME)->given = true;
    result(b, NULL, "Psat_error", errors.P, PERCENTAGE);
    result(b, NULL, "V_error_liquid", errors.V_liquid, PERCENTAGE);
    say(b, ITEM_FINDING,
        "Against the real fluid, Psat is out by %+.1f %% and the liquid's V by "
        "%+.1f %%.",
        100 * errors.P, 100 * errors.V_liquid);
}

static void quiet_extras(builder *b)
{
    eos_spinodal at[2];
    eos_saturation boiling;
    const eos_antoine *antoine = &b->system->component->fluid.antoine;
    if (antoine->B > 0) {
        result(b, NULL, "antoine_A", antoine->A, COEFFICIENT)->given = true;
        result(b, NULL, "antoine_B", antoine->B, COEFFICIENT)->given = true;
        result(b, NULL, "antoine_C", antoine->C, COEFFICIENT)->given = true;
    }
    if (eos_spinodals(b->system, b->problem->T, at) == EOS_OK) {
        result(b, NULL, "P_spinodal_liquid", at[0].P, PRESSURE);
        result(b, NULL, "P_spinodal_vapour", at[1].P, PRESSURE);
    }
    if (eos_saturation_at_P(b->system, b->problem->P, &boiling) == EOS_OK)
        result(b, NULL, "Tsat", boiling.T, TEMPERATURE);
}

static void dome_step(builder *b, const eos_saturation *sat)
{
    eos_critical top = b->system->component->critical;
    begin_step(b, "dome", "Dome", "The saturation dome", "sec:dome", "dome");
    say(b, ITEM_WHY,
        "Matching μ at every T traces the dome. It closes at the critical "
        "point.");
    result(b, "T at the top", "Tc_model", top.T, TEMPERATURE);
    result(b, "P at the top", "Pc_model", top.P, PRESSURE);
    result(b, "V at the top", "Vc_model", top.V, MOLAR_VOLUME);
    result(b, NULL, "Zc_model", top.V / eos_volume(1, top.T, top.P),
           PURE_NUMBER);
    quiet_extras(b);
    if (!sat) {
        say(b, ITEM_FINDING, "No tie line crosses the dome at %s.",
            show(b->problem->T, TEMPERATURE).text);
        return;
    }
    if (!walk_find(b->walk, "Psat", NULL))
        result(b, NULL, "Psat", sat->P, PRESSURE);
    qualify(result(b, "saturated V", "V_sat", sat->liquid.V, MOLAR_VOLUME),
            "liquid");
    qualify(result(b, "saturated V", "V_sat", sat->vapour.V, MOLAR_VOLUME),
            "vapour");
    result(b, "latent heat", "H_vap", eos_latent_heat(sat), MOLAR_ENERGY)
        ->equation = equation_labelled("latent");
    result(b, NULL, "H_sat_liquid", sat->liquid.H_dep, MOLAR_ENERGY);
    result(b, NULL, "H_sat_vapour", sat->vapour.H_dep, MOLAR_ENERGY);
    against_real_fluid(b, sat);
}

void walk_saturation(builder *b)
{
    eos_saturation sat;
    eos_status status = match_step(b, &sat);
    dome_step(b, status == EOS_OK ? &sat : NULL);
}
