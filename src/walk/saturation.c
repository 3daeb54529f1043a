/* A pure fluid's steps on saturation: matching μ, and the dome. */
#include <stdio.h>
#include <string.h>

#include "support/memory.h"
#include "support/number.h"
#include "walk/steps.h"

/* The areas are called equal if they differ by less than both of these: of RT,
 * and of their sum, which is tiny near the critical point. */
#define MATCH_IN_RT 1e-4
#define MATCH_IN_AREA 1e-3

static double molar_mass(const step_builder *b)
{
    return b->system->component->fluid.M;
}

static void add_trial(void *context, const eos_trial *trial)
{
    step_builder *b = context;
    unit P = shown_unit(PRESSURE, 0),
         mu = shown_unit(MOLAR_ENERGY, molar_mass(b));
    shown cells[] = {
        {""},
        show_number_for(trial->V_liquid, MOLAR_VOLUME, molar_mass(b)),
        show_number_for(trial->V_vapour, MOLAR_VOLUME, molar_mass(b)),
        {"one root"}};
    snprintf(cells[0].text, sizeof cells[0].text, "%s",
             number_rounded(unit_from_si(&P, trial->P), 9).digits);
    if (!isnan(trial->mismatch))
        snprintf(
            cells[3].text, sizeof cells[3].text, "%s",
            number_rounded(trial->mismatch * EOS_R * trial->T / mu.scale, 3)
                .digits);
    step_add_row(b, ITEM_TRIAL, walk_move_name(trial->move), 15, cells, 4)
        ->value = trial->P;
}

/* A long unit does not fit in a heading. */
static void head_trials(step_builder *b)
{
    shown headings[] = {show_heading("P", PRESSURE, 0),
                        show_heading("V_L", MOLAR_VOLUME, molar_mass(b)),
                        show_heading("V_V", MOLAR_VOLUME, molar_mass(b)),
                        {"μ_L − μ_V"}};
    if (strlen(headings[1].text) > 14) {
        headings[2] = (shown){"V_V"};
        headings[1] = (shown){"V_L"};
        step_say(b, ITEM_WHY, "The solver's volumes are in %s.",
                 shown_unit(MOLAR_VOLUME, molar_mass(b)).name);
    }
    step_add_row(b, ITEM_HEADING, "The solver", 15, headings, 4);
}

static void mismatch_at_P(step_builder *b)
{
    const eos_state *state = reference_state(b->reference, (place){0});
    const double *areas = reference_areas(b->reference, (place){0});
    if (!state)
        return;
    if (!areas) {
        bool liquid = state->phase->label == EOS_LIQUID;
        step_say(
            b, ITEM_FINDING,
            "At this P there is only a %s root, so there is nothing to match. "
            "Calling that one root both phases would give a false zero. %s P.",
            liquid ? "liquid" : "vapour", liquid ? "Lower" : "Raise");
        return;
    }
    double valley = areas[0], hill = areas[1];
    bool match = fabs(hill - valley) < fmin(MATCH_IN_RT * EOS_R * b->problem->T,
                                            MATCH_IN_AREA * (hill + valley));
    step_add_line(b, sheet_line_named(b->sheet, "dmu"));
    step_say(b, ITEM_FINDING, "Hill %s, valley %s: %s.",
             show_for(hill, MOLAR_ENERGY, molar_mass(b)).text,
             show_for(valley, MOLAR_ENERGY, molar_mass(b)).text,
             match           ? "they match, so this P is Psat"
             : hill > valley ? "P is too low"
                             : "P is too high");
}

void step_write_match(step_builder *b)
{
    const eos_component *c = b->system->component;
    double T = b->problem->T;
    if (T >= c->critical.T) {
        step_say(
            b, ITEM_WHY,
            "T is not below the critical temperature, %s. The isotherm has no "
            "loop, so there is never a second phase to match. Choose a lower "
            "T.",
            show_quantity(c->critical.T, TEMPERATURE).text);
        return;
    }
    step_say(b, ITEM_WHY,
             "The phases coexist where μ is equal, which makes the two areas "
             "equal.");
    mismatch_at_P(b);
    head_trials(b);
    eos_status status = eos_saturation_at_T(
        b->system, T, &(eos_observer){add_trial, b}, &(eos_saturation){0});
    if (status != EOS_OK) {
        step_say(b, ITEM_FINDING, "The solver stops: %s.",
                 eos_status_message(status));
        return;
    }
    bool antoine = eos_antoine_serves(&c->fluid, T);
    step_add_line(b, sheet_line_named(b->sheet, "Psat"));
    step_say(b, ITEM_FINDING,
             "The first guess is from %s (%s); each Newton step is (%s).",
             antoine                  ? "Antoine's equation"
             : c->fluid.omega_unknown ? "Tc and Pc"
                                      : "ω",
             book_number_of(antoine ? "antoine" : "shortcut"),
             book_number_of("psat-step"));
}

void step_write_dome(step_builder *b)
{
    static const char *const results[][2] = {
        {"Tc_model", "T at the top"},
        {"Pc_model", "P at the top"},
        {"Vc_model", "V at the top"},
        {"V_sat_liquid", "saturated V (liquid)"},
        {"V_sat_vapour", "saturated V (vapour)"},
        {"H_vap", "latent heat"}};
    step_say(b, ITEM_WHY,
             "Matching μ at every T traces the dome. It closes at the critical "
             "point.");
    for (size_t k = 0; k < COUNT_OF(results); k++)
        step_add_value(b, sheet_line_named(b->sheet, results[k][0]),
                       results[k][1]);
    if (!reference_sat(b->reference, (place){0}))
        step_say(b, ITEM_FINDING, "No tie line crosses the dome at %s.",
                 show_quantity(b->problem->T, TEMPERATURE).text);
    else if (reference_real(b->reference, (place){0}))
        step_say(
            b, ITEM_FINDING,
            "Against the real fluid, Psat is out by %+.1f %% and the liquid's "
            "V by "
            "%+.1f %%.",
            100 * step_value(b, "P_{error}", (place){0}),
            100 * step_value(b, "V_{error}", (place){0}));
}
