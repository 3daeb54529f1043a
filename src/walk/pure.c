/* A pure fluid's steps. The lines that each shows are the worksheet's. */
#include <math.h>

#include "walk/steps.h"

static const place anywhere = {0};

void step_write_fluid(step_builder *b)
{
    const eos_model *model = b->system->model;
    step_say(b, ITEM_WHY,
             "The %s equation gives the pressure of %s as a repulsion less an "
             "attraction:",
             model->title, b->system->component->fluid.name);
    step_add_equation_for(b, "P_{eos}");
    if (b->sheet->is.own_constants && model->ignores_omega)
        return;
    step_add_line(b, step_line(b, "T_c", anywhere));
    step_add_line(b, step_line(b, "P_c", anywhere));
    if (!model->ignores_omega)
        step_add_line(b, step_line(b, "\\omega", anywhere));
    if (model->caveat) /* its parameters are fitted to Vc */
        step_add_line(b, step_line(b, "V_c", anywhere));
    step_add_line(b, step_line(b, "T_r", anywhere));
}

void step_write_alpha(step_builder *b)
{
    text why = {0};
    render_words(&why, b->sheet->why_alpha);
    step_say(b, ITEM_WHY, "%s", why.bytes);
    text_free(&why);
    step_add_lines(b);
}

void step_write_a(step_builder *b)
{
    if (b->sheet->is.own_constants) {
        const sheet_line *a = step_line(b, "a", anywhere);
        bool at_Tc = row_uses(a->row, sheet_row_of(b->sheet, "a_c"));
        step_say(b, ITEM_WHY, "The problem gives the attraction%s. R = %s.",
                 a->given ? ""
                 : at_Tc  ? " at Tc, and α carries it to T"
                          : " as a′, which must be divided by √T",
                 show_in(EOS_R, unit_coherent(MOLAR_ENTROPY)).text);
        step_add_symbols(b, at_Tc ? "a_c, a" : "a', a");
        return;
    }
    step_say(
        b, ITEM_WHY,
        "At the critical point the isotherm is level and has no curvature. "
        "Those two conditions fix the attraction there, and α carries it to T. "
        "R = %s.",
        show_in(EOS_R, unit_coherent(MOLAR_ENTROPY)).text);
    step_add_lines(b);
}

void step_write_b(step_builder *b)
{
    step_say(
        b, ITEM_WHY,
        "No pressure can squeeze a mole into less than its co-volume b, so "
        "every isotherm shoots up as V nears b. %s",
        b->sheet->is.own_constants ? "The problem gives it."
                                   : "The critical conditions fix b too.");
    step_add_lines(b);
}

static const char *side_of(const eos_phase *phase)
{
    return phase->label == EOS_LIQUID ? "liquid" : "vapour";
}

static const eos_state *state_or_say_why_not(step_builder *b)
{
    const eos_state *state = reference_state(b->reference, anywhere);
    if (!state)
        step_say(b, ITEM_FINDING,
                 "The roots cannot be found at so extreme a state.");
    return state;
}

static void explain_roots(step_builder *b, const eos_phase *lone)
{
    double middle = step_value(b, "Z_{mid}", anywhere);
    if (!isnan(middle))
        step_say(
            b, ITEM_FINDING,
            "The middle root, %s, is never seen: there P rises with V, so a "
            "pocket that swells a little would push harder and swell further.",
            show_quantity(middle, PURE_NUMBER).text);
    else if (b->problem->T >= b->system->component->critical.T)
        step_say(
            b, ITEM_FINDING,
            "There is one root, because at or above Tc the isotherm has no "
            "loop. The fluid is %s.",
            lone->label == EOS_VAPOUR ? "a gas" : "supercritical");
    else
        step_say(
            b, ITEM_FINDING,
            "There is one root, the %s: P is %s the whole of the isotherm's "
            "loop.",
            side_of(lone), lone->label == EOS_LIQUID ? "above" : "below");
}

static void explain_dropped_roots(step_builder *b)
{
    const double *below = reference_dropped(b->reference, anywhere);
    if (below)
        step_say(
            b, ITEM_FINDING,
            "The cubic has two more real roots, %s and %s. They are dropped "
            "because they are below B, and Z < B means V < b: less room than "
            "the molecules themselves take.",
            show_quantity(below[0], PURE_NUMBER).text,
            show_quantity(below[1], PURE_NUMBER).text);
}

static void show_both_phases(step_builder *b, const char *symbol)
{
    step_add_line(b, step_line(b, symbol, (place){.phase = LIQUID}));
    step_add_line(b, step_line(b, symbol, (place){.phase = VAPOUR}));
}

void step_write_cubic(step_builder *b)
{
    step_say(
        b, ITEM_WHY,
        "Put V = ZRT/P, and the equation of state becomes a polynomial in Z.");
    step_add_lines(b);
    step_add_line(b, step_line(b, "f_Z", anywhere));
    const eos_state *state = state_or_say_why_not(b);
    if (!state)
        return;
    show_both_phases(b, "Z");
    explain_roots(b, state->phase);
    explain_dropped_roots(b);
    show_both_phases(b, "V");
}

void step_write_phi(step_builder *b)
{
    step_say(
        b, ITEM_WHY,
        "The fugacity f = φP is the pressure at which an ideal gas would have "
        "the same chemical potential. The root with the lower f is stable.");
    if (b->sheet->is.V && !b->sheet->is.wet)
        step_add_symbols(b, "A, B");
    step_add_lines(b);
    const eos_state *state = state_or_say_why_not(b);
    if (b->sheet->is.wet)
        step_say(b, ITEM_FINDING,
                 "The two are equal, so both phases are present.");
    else if (state && state->count == 2 && b->sheet->is.T && b->sheet->is.P)
        step_say(b, ITEM_FINDING,
                 "The %s is stable; the other root is metastable.",
                 side_of(eos_stable_phase(state)));
}

void step_write_departures(step_builder *b)
{
    step_say(
        b, ITEM_WHY,
        "A departure is the fluid's property less an ideal gas's (*) at the "
        "same T and P. A dot means T d/dT: ȧ = T da/dT.");
    if (b->sheet->is.V && !b->sheet->is.wet && b->sheet->is.process)
        step_add_symbols(b, "A, B");
    if (!b->sheet->is.usual && b->sheet->is.process)
        step_add_line(
            b,
            step_line(b, "\\Lambda",
                      (place){.phase = reference_stable_phase(b->reference)}));
    step_add_lines(b);
}
