/* A pure fluid's steps. The lines that each shows are the worksheet's. */
#include <math.h>

#include "sheet/polynomial.h"
#include "support/memory.h"
#include "walk/builder.h"

static const place anywhere = {0};

static void fluid_step(builder *b)
{
    const eos_model *model = b->system->model;
    say(b, ITEM_WHY,
        "The %s equation gives the pressure of %s as a repulsion less an "
        "attraction:",
        model->title, b->system->component->fluid.name);
    show_equation_for(b, "P_{eos}");
    show_line(b, line_for(b, "T_c", anywhere));
    show_line(b, line_for(b, "P_c", anywhere));
    if (!model->ignores_omega)
        show_line(b, line_for(b, "\\omega", anywhere));
    if (model->caveat) /* its parameters are fitted to Vc */
        show_line(b, line_for(b, "V_c", anywhere));
    show_line(b, line_for(b, "T_r", anywhere));
}

static void alpha_step(builder *b)
{
    text why = {0};
    render_words(&why, b->sheet->why_alpha);
    say(b, ITEM_WHY, "%s", why.bytes);
    text_free(&why);
    show_lines(b);
}

static void a_step(builder *b)
{
    say(b, ITEM_WHY,
        "At the critical point the isotherm is level and has no curvature. "
        "Those two conditions fix the attraction there, and α carries it to T. "
        "R = %s.",
        show_in(EOS_R, coherent_unit(MOLAR_ENTROPY)).text);
    show_lines(b);
}

static void b_step(builder *b)
{
    say(b, ITEM_WHY,
        "No pressure can squeeze a mole into less than its co-volume b, so "
        "every isotherm shoots up as V nears b. The critical conditions fix b "
        "too.");
    show_lines(b);
}

static const char *side_of(const eos_phase *phase)
{
    return phase->label == EOS_LIQUID ? "liquid" : "vapour";
}

static const eos_state *state_or_say_why_not(builder *b)
{
    const eos_state *state = library_state(b->library, anywhere);
    if (!state)
        say(b, ITEM_FINDING,
            "The roots cannot be found at so extreme a state.");
    return state;
}

static void explain_roots(builder *b, const eos_phase *lone)
{
    double middle = value_for(b, "Z_{mid}", anywhere);
    if (!isnan(middle))
        say(b, ITEM_FINDING,
            "The middle root, %s, is never seen: there P rises with V, so a "
            "pocket that swells a little would push harder and swell further.",
            show(middle, PURE_NUMBER).text);
    else if (b->problem->T >= b->system->component->critical.T)
        say(b, ITEM_FINDING,
            "There is one root, because at or above Tc the isotherm has no "
            "loop. The fluid is %s.",
            lone->label == EOS_VAPOUR ? "a gas" : "supercritical");
    else
        say(b, ITEM_FINDING,
            "There is one root, the %s: P is %s the whole of the isotherm's "
            "loop.",
            side_of(lone), lone->label == EOS_LIQUID ? "above" : "below");
}

static void show_both_phases(builder *b, const char *symbol)
{
    show_line(b, line_for(b, symbol, (place){.phase = LIQUID}));
    show_line(b, line_for(b, symbol, (place){.phase = VAPOUR}));
}

static void cubic_step(builder *b)
{
    text numbers = {0};
    say(b, ITEM_WHY,
        "Put V = ZRT/P, and the equation of state becomes a polynomial in Z.");
    show_lines(b);
    walk_item *cubic = show_equation_for(b, "f_Z");
    if (line_add_numbers(&numbers, b->sheet, line_for(b, "f_Z", anywhere),
                         b->notation))
        cubic->numbers = text_take(&numbers);
    const eos_state *state = state_or_say_why_not(b);
    if (!state)
        return;
    show_both_phases(b, "Z");
    explain_roots(b, state->phase);
    show_both_phases(b, "V");
}

static void fugacity_step(builder *b)
{
    say(b, ITEM_WHY,
        "The fugacity f = φP is the pressure at which an ideal gas would have "
        "the same chemical potential. The root with the lower f is stable.");
    show_lines(b);
    const eos_state *state = state_or_say_why_not(b);
    if (state && state->count == 2)
        say(b, ITEM_FINDING, "The %s is stable; the other root is metastable.",
            side_of(eos_stable_phase(state)));
}

static void throttle(builder *b)
{
    say(b, ITEM_WHY, "Through a valve to %s, H stays the same.",
        show(b->problem->P2, PRESSURE).text);
    if (!library_outlet(b->library, anywhere))
        say(b, ITEM_FINDING, "There is no outlet: %s.",
            library_why_not(b->library));
    show_value(b, line_for(b, "T_2", anywhere), "outlet T");
    show_value(b, line_for(b, "\\beta_2", anywhere), "outlet vapour fraction");
}

static void departures_step(builder *b)
{
    say(b, ITEM_WHY,
        "A departure is the fluid's property less an ideal gas's (*) at the "
        "same T and P. A dot means T d/dT: ȧ = T da/dT.");
    show_lines(b);
    if (b->problem->P2 != 0)
        throttle(b);
}

void plan_pure_fluid(walk *w)
{
    const sheet_row *cubic = sheet_row_of(w->sheet, "f_Z");
    bool quartic =
        right_polynomial(w->sheet, &w->sheet->lines[cubic->first]).degree == 4;
    const walk_step steps[] = {
        {"fluid", "Fluid", "The fluid and the model", "sec:fluid", "isotherms",
         .write = fluid_step},
        {"alpha", "α", "α: attraction and temperature", "sec:alpha", "alpha",
         .write = alpha_step},
        {"a", "a", "a: the strength of the attraction", "sec:constants",
         "attraction", .write = a_step},
        {"b", "b", "b: the room the molecules take", "sec:constants",
         "isotherm", .write = b_step},
        {"cubic", quartic ? "Quartic" : "Cubic",
         quartic ? "The quartic: which volumes give this P?"
                 : "The cubic: which volumes give this P?",
         "sec:roots", "cubic", .write = cubic_step},
        {"phi", "φ", "φ: the urge to escape", "sec:phi", "phi",
         .write = fugacity_step},
        {"match", "Match μ", "Matching the chemical potentials", "sec:matching",
         "areas", .write = match_step},
        {"dome", "Dome", "The saturation dome", "sec:dome", "dome",
         .write = dome_step},
        {"departures", "Departures", "Departures from the ideal gas",
         "ch:departures", "ph", .write = departures_step}};
    plan_steps(w, steps, COUNT_OF(steps));
}
