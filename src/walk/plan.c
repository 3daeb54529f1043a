/* Which steps a problem's walk has. They follow the question: P from T and V,
 * for one, needs no cubic. */
#include <assert.h>
#include <string.h>

#include "sheet/polynomial.h"
#include "support/words.h"
#include "walk/builder.h"
#include "walk/steps.h"

size_t walk_step_keyed(const walk *w, const char *key)
{
    size_t index = 0;
    while (index < w->count && strcmp(w->steps[index].key, key) != 0)
        index++;
    return index;
}

static const char *plot_for(const sheet *s, const char *kind)
{
    size_t n = s->problem->system.n;
    if (!kind || s->is.ideal)
        return NULL;
    if (n == 1 || strcmp(kind, "envelope") == 0)
        return kind;
    if (n == 2)
        return word_in_list(kind, "yx pxy txy") ? kind : NULL;
    return word_in_list(kind, "pxy txy") ? "envelope" : NULL;
}

static void name_quartic(walk *w)
{
    const sheet_row *row = sheet_row_of(w->sheet, "f_Z");
    walk_step *step = &w->steps[walk_step_keyed(w, "cubic")];
    if (row && w->sheet->is.pure && step < w->steps + w->count &&
        polynomial_of_line(w->sheet, row_first_line(row)).degree == 4) {
        step->tab = "Quartic";
        step->title = "The quartic: which volumes give this P?";
    }
}

/* A problem that gives its own a may have no use for α. */
static bool needs_alpha(const sheet *s)
{
    return row_uses(sheet_row_of(s, "a"), sheet_row_of(s, "\\alpha"));
}

/* Of two with one key, the first is taken. */
static void add_step(walk *w, const char *key, const char *tab,
                     const char *title, const char *section, const char *plot,
                     step_writer *write)
{
    if (walk_step_keyed(w, key) < w->count)
        return;
    assert(w->count < MOST_STEPS);
    w->steps[w->count++] = (walk_step){
        key, tab, title, section, plot_for(w->sheet, plot), .write = write};
}

static void plan_parameters(walk *w, const problem_flags *is)
{
    if (is->ideal)
        add_step(w, "fluid", "Gas", "The gas and the model", "sec:ideal-model",
                 NULL, step_write_ideal_gas);
    if (is->pure)
        add_step(w, "fluid", "Fluid", "The fluid and the model", "sec:fluid",
                 "isotherms", step_write_fluid);
    if (is->mixture)
        add_step(w, "fluid", "Mixture", "The mixture and the model",
                 "ch:mixing", "envelope", step_write_components);
    if (is->mass || is->vessel || is->specific_volume || is->density ||
        is->molar_density)
        add_step(w, "given", "Moles", "From what is given to moles",
                 "sec:vessel", NULL, step_write_given);
    if (!is->T)
        add_step(w, "find", "Find T", "Finding the temperature", "sec:given-PV",
                 NULL, step_write_find);
    if ((!is->P && !is->V && !is->wet) || (!is->P && is->wet && is->mixture))
        add_step(w, "find", "Find P", "Finding the pressure", "sec:any-two",
                 NULL, step_write_find);
    if (is->pure && is->cubic && needs_alpha(w->sheet))
        add_step(w, "alpha", "α", "α: attraction and temperature", "sec:alpha",
                 "alpha", step_write_alpha);
    if (is->pure && is->cubic)
        add_step(w, "a", "a", "a: the strength of the attraction",
                 "sec:constants", "attraction", step_write_a);
    if (is->pure && is->cubic)
        add_step(w, "b", "b", "b: the room the molecules take", "sec:constants",
                 "isotherm", step_write_b);
    if (is->mixture)
        add_step(w, "pure", "a_i b_i", "Each component on its own", "sec:alpha",
                 NULL, step_write_each_component);
    if (is->mixture)
        add_step(w, "pairs", "a_ij", "Attraction between pairs", "sec:mixing",
                 NULL, step_write_pairs);
    if (is->mixture)
        add_step(w, "mixing", "a b", "The feed as one fluid", "sec:mixing",
                 NULL, step_write_mixing);
}

static void plan_volume(walk *w, const problem_flags *is)
{
    if ((is->T && is->V) || (is->P && is->V && is->cubic))
        add_step(w, "pressure", "P", "P: what the equation says",
                 "sec:given-volume", "isotherm", step_write_pressure);
    if (is->ideal && !is->V)
        add_step(w, "cubic", "V", "V: the volume of an ideal gas",
                 "sec:ideal-model", NULL, step_write_ideal_volume);
    if (is->pure && is->wet && is->T)
        add_step(w, "match", "Match μ", "Matching the chemical potentials",
                 "sec:matching", "areas", step_write_match);
    if ((is->pure && is->cubic && !is->V) || (is->pure && is->wet))
        add_step(w, "cubic", "Cubic", "The cubic: which volumes give this P?",
                 "sec:roots", "cubic", step_write_cubic);
    if (is->mixture && !is->wet && !is->V && !is->usual)
        add_step(w, "cubic", "Cubic", "The cubic: which volume gives this P?",
                 "sec:roots", NULL, step_write_feed);
    if (is->amount && !is->vessel && !is->wet)
        add_step(w, "amount", "Amount", "How much there is", "sec:vessel", NULL,
                 step_write_amount);
}

static void plan_equilibrium(walk *w, const problem_flags *is)
{
    if ((is->pure && is->usual && is->cubic) ||
        (is->pure && is->cubic && !is->process))
        add_step(w, "phi", "φ", "φ: the urge to escape", "sec:phi", "phi",
                 step_write_phi);
    if ((is->mixture && is->usual) || (is->mixture && is->wet) ||
        (is->mixture && !is->process))
        add_step(w, "primes", "A′ B′", "Each component against the average",
                 "sec:primes", NULL, step_write_primes);
    if ((is->mixture && is->usual) || (is->mixture && is->wet) ||
        (is->mixture && !is->process))
        add_step(w, "phi", "φ", "φ in each phase", "sec:K", NULL,
                 step_write_each_phi);
    if ((is->mixture && is->usual) || (is->mixture && is->wet))
        add_step(w, "K", "K", "The equilibrium ratios", "sec:K", "yx",
                 step_write_ratios);
    if ((is->mixture && is->usual) || (is->mixture && is->wet && !is->edge))
        add_step(w, "flash", "Iterate", "Finding the phases",
                 "sec:substitution", NULL, step_write_flash);
    if (is->mixture && is->usual)
        add_step(w, "boundary", "Bubble, dew",
                 "Bubble and dew points at this T", "sec:bubble", "pxy",
                 step_write_boundary);
    if (is->mixture && is->usual && is->only_P)
        add_step(w, "boiling", "At P", "Bubble and dew points at this P",
                 "sec:bubble", "txy", step_write_boiling);
    if (is->pure && is->cubic && is->usual)
        add_step(w, "match", "Match μ", "Matching the chemical potentials",
                 "sec:matching", "areas", step_write_match);
    if (is->pure && is->cubic && is->usual)
        add_step(w, "dome", "Dome", "The saturation dome", "sec:dome", "dome",
                 step_write_dome);
}

static void plan_energies(walk *w, const problem_flags *is)
{
    if ((is->pure && is->cubic) || (is->mixture && is->process) ||
        (is->mixture && !is->usual))
        add_step(w, "departures", "Departures", "Departures from the ideal gas",
                 "ch:departures", "ph", step_write_departures);
    if (is->wet)
        add_step(w, "whole", "Together", "Both phases together",
                 "sec:given-volume", "ph", step_write_whole);
    if (is->H || is->S || is->U)
        add_step(w, "whole", "H S U", "H, S and U themselves", "sec:change",
                 "ph", step_write_whole);
    if (is->amount && !is->vessel && is->wet)
        add_step(w, "amount", "Amount", "How much there is", "sec:vessel", NULL,
                 step_write_amount);
}

static void plan_process(walk *w, const problem_flags *is)
{
    if (is->lossy)
        add_step(w, "best", "Ideal", "The ideal machine, and the real one",
                 "sec:compressor", "ph", step_write_best);
    if (is->process)
        add_step(w, "outlet", "State 2", "The second state", "ch:process", "ph",
                 step_write_outlet);
    if (is->process && is->cubic)
        add_step(w, "there", "Again", "The same lines, at the second state",
                 "sec:change", NULL, step_write_there);
    if (is->process)
        add_step(w, "change", "Change", "ΔH and ΔS, in three legs",
                 "sec:change", NULL, step_write_change);
    if ((is->works && !is->lossy) || is->flow || (is->process && is->amount))
        add_step(w, "work", "Work", "Work, heat and totals", "sec:closed", NULL,
                 step_write_work);
}

void walk_plan(walk *w)
{
    const problem_flags *is = &w->sheet->is;
    plan_parameters(w, is);
    plan_volume(w, is);
    plan_equilibrium(w, is);
    plan_energies(w, is);
    plan_process(w, is);
    name_quartic(w);
}
