/* The steps from one state to another: a valve, a compressor, a piston. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "support/memory.h"
#include "walk/steps.h"

static const place anywhere = {0};

static const overall_state *outlet_or_say_why_not(step_builder *b)
{
    const overall_state *out = reference_out(b->reference, anywhere);
    if (!out)
        step_say(b, ITEM_FINDING, "There is no second state: %s.",
                 reference_why_not(b->reference));
    return out;
}

static const char *machine(const step_builder *b)
{
    return b->sheet->is.rising ? "compressor" : "turbine";
}

void step_write_best(step_builder *b)
{
    step_say(
        b, ITEM_WHY,
        "An ideal %s would keep S the same. Find its outlet (s) and its work "
        "first; the efficiency η then gives the real work.",
        machine(b));
    if (!outlet_or_say_why_not(b))
        return;
    step_add_trials(b, step_line(b, "T_{2s}", anywhere));
    step_add_symbols(
        b, "T_{2s}, S_{ws}^L, S_{ws}^V, \\beta_s, H_{ws}^L, H_{ws}^V, "
           "H_{ds}, \\Delta H_s^*, W_s, W_m");
}

static void say_what_is_kept(step_builder *b)
{
    sheet *s = b->sheet;
    if (s->is.valve)
        step_say(b, ITEM_WHY,
                 "A valve does no work and passes no heat, so ΔH = 0.");
    else if (s->is.lossy)
        step_say(b, ITEM_WHY,
                 "No heat passes, so the real work all shows in H: ΔH = W.");
    else if (s->is.keeps_S)
        step_say(b, ITEM_WHY,
                 "%s%s is reversible and passes no heat, so ΔS = 0.",
                 s->is.piston ? "A slow, insulated piston" : "An ideal ",
                 s->is.piston ? "" : machine(b));
    else
        step_say(
            b, ITEM_WHY,
            "H and S depend only on the state, so the path to the second one "
            "does not matter.%s",
            s->is.keeps_T   ? " T stays the same."
            : s->is.keeps_P ? " P stays the same."
                            : "");
}

void step_write_outlet(step_builder *b)
{
    const sheet_line *T = step_line(b, "T_2", anywhere),
                     *P = step_line(b, "P_2", anywhere),
                     *sought = T->row->entry.role == LINE_SOLVED ? T : P;
    say_what_is_kept(b);
    const overall_state *out = outlet_or_say_why_not(b);
    if (!out)
        return;
    if (b->sheet->is.wet2 && b->sheet->is.pure)
        step_say(
            b, ITEM_WHY,
            "Neither a liquid nor a vapour alone will do here. The fluid ends "
            "up wet, at its boiling point.");
    else if (sought->row->entry.role == LINE_SOLVED)
        step_say(b, ITEM_WHY,
                 "Guess %s, work the steps that follow, and guess again.",
                 sought == T ? "T₂" : "P₂");
    step_add_trials(b, sought);
    step_add_worked(b, sought == T ? P : T);
    step_add_worked(b, sought);
    if (b->sheet->is.wet2 && b->sheet->is.mixture)
        step_add_symbols(b, "\\beta_2");
    if (b->sheet->is.ideal)
        step_add_symbols(b, "V_2");
}

/* Whether the line is one to show on the way to the departures. */
static bool changes_with_state(const sheet *s, const sheet_line *line)
{
    const sheet_row *row = line->row;
    return (*line->name || row->is_polynomial) && !line->given &&
           (s->problem->system.n == 1 || row->subscripts == 0) &&
           (row_uses(row, s->T) || row_uses(row, s->P));
}

/* The second state has a sheet of its own, which only lends its numbers. */
static void show_lines_at(step_builder *b, const overall_state *out)
{
    problem *there = memory_resize(NULL, 1, sizeof *there);
    *there = *b->problem;
    problem_restate(there, &(givens){0});
    there->T = out->T;
    there->P = out->P;
    step_builder other = *b;
    sheet *s = other.sheet = sheet_open(there);
    bool *needed = memory_zeroed(s->count, sizeof *needed);
    size_t first = b->step->count;
    for (place at = {FEED, 0, 0}; at.phase < PHASE_COUNT; at.phase++) {
        if (out->phase < 0 ? at.phase == FEED : at.phase != out->phase)
            continue;
        sheet_mark_upstream(s, step_line(&other, "h_{dep}", at), needed);
        sheet_mark_upstream(s, step_line(&other, "s_{dep}", at), needed);
    }
    for (size_t k = 0; k < s->count; k++)
        if (needed[k] && changes_with_state(s, &s->lines[k]))
            step_add_line(&other, &s->lines[k]);
    for (size_t k = first; k < b->step->count; k++) {
        b->step->items[k].is_borrowed = b->step->items[k].line != NULL;
        b->step->items[k].line = NULL;
    }
    free(needed);
    sheet_close(s);
    free(there);
}

void step_write_there(step_builder *b)
{
    step_say(
        b, ITEM_WHY,
        "The departures are worked as before, at T₂ and P₂. Whatever does not "
        "depend on the state stays as it was.");
    const overall_state *out = outlet_or_say_why_not(b);
    if (!out)
        return;
    show_lines_at(b, out);
    step_add_symbols(b,
                     b->sheet->is.wet2 && b->sheet->is.pure
                         ? "H_{w2}^L, H_{w2}^V, S_{w2}^L, S_{w2}^V, V_{w2}^L, "
                           "V_{w2}^V"
                         : "Z_2, V_2, H_{d2}, S_{d2}");
}

static void say_heat_capacity(step_builder *b, double T, double T2)
{
    const problem *p = b->problem;
    const eos_heat_capacity *cp = &p->system.component->fluid.cp;
    text terms = {0};
    for (int k = 0; k < 5 && p->system.n == 1 && !cp->formula; k++) {
        static const char *const powers[] = {"", " T", " T²", " T³", " T⁴"};
        if (cp->a[k] != 0)
            text_addf(&terms, "%s%g%s",
                      !terms.length  ? "With T in kelvin, Cp*/R = "
                      : cp->a[k] < 0 ? " − "
                                     : " + ",
                      terms.length ? fabs(cp->a[k]) : cp->a[k], powers[k]);
    }
    if (terms.length)
        step_say(b, ITEM_WHY, "%s.", terms.bytes);
    text_free(&terms);
    double first = eos_ideal_mixture_cp(&p->system, T, p->z),
           last = eos_ideal_mixture_cp(&p->system, T2, p->z);
    step_say(
        b, ITEM_FINDING, "Cp* %s%s%s%s. The integral of Cp*/T is ΔS_T = %s.",
        first == last ? "is " : "goes from ",
        first == last ? "" : show_number(first, MOLAR_ENTROPY).text,
        first == last ? "" : " to ", show_quantity(last, MOLAR_ENTROPY).text,
        show_quantity(step_value(b, "\\Delta S_T", anywhere), MOLAR_ENTROPY)
            .text);
}

void step_write_change(step_builder *b)
{
    step_say(
        b, ITEM_WHY,
        b->sheet->is.ideal
            ? "An ideal gas has no departures. Its ΔH* is the integral of Cp*."
            : "Go out to the ideal gas (*), along it, and back in to the "
              "second "
              "state. Along it, ΔH* is the integral of Cp*.");
    const overall_state *out = outlet_or_say_why_not(b);
    if (!out)
        return;
    if (out->T != b->problem->T)
        say_heat_capacity(b, b->problem->T, out->T);
    step_add_symbols(b, "\\Delta H^*, \\Delta S^*");
    if (b->sheet->is.wet2 && b->sheet->is.pure)
        step_add_symbols(b, "\\beta_2, H_{d2}, S_{d2}, V_2");
    step_add_symbols(b, "\\Delta H, \\Delta S, \\Delta U");
}

void step_write_work(step_builder *b)
{
    sheet *s = b->sheet;
    if (s->is.piston || s->is.isothermal)
        step_say(
            b, ITEM_WHY,
            "In a closed cylinder ΔU = Q + W, and on a reversible path dQ = T "
            "dS. Work and heat count inwards.");
    else if (s->is.machine)
        step_say(b, ITEM_WHY,
                 "In steady flow with no heat, the shaft work is ΔH. It counts "
                 "inwards, so a turbine's is negative.");
    else
        step_say(b, ITEM_WHY, "So far everything has been for one mole.");
    if (!outlet_or_say_why_not(b))
        return;
    step_add_symbols(b, "Q_m");
    if (!s->is.lossy)
        step_add_symbols(b, "W_m");
    step_add_symbols(
        b, "V_{t2}, \\Delta U_t, \\Delta H_t, Q_t, W_t, F_m, F_n, W_p");
}
