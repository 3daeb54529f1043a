/* Which steps a problem's walk has. They follow the question: P from T and V,
 * for one, needs no cubic. */
#include <assert.h>
#include <string.h>

#include "sheet/polynomial.h"
#include "support/memory.h"
#include "support/words.h"
#include "walk/builder.h"
#include "walk/steps.h"

typedef struct planned {
    const char *when; /* see problem_flags_hold */
    walk_step step;
} planned;

#define STEP(key, tab, title, section, plot, writer)                           \
    {                                                                          \
        key, tab, title, section, plot, .write = (writer)                      \
    }

/* Of two with one key, the first that applies is taken. */
static const planned plan[] = {
    {"ideal", STEP("fluid", "Gas", "The gas and the model", "sec:ideal-model",
                   NULL, ideal_gas_step)},
    {"pure", STEP("fluid", "Fluid", "The fluid and the model", "sec:fluid",
                  "isotherms", fluid_step)},
    {"mixture", STEP("fluid", "Mixture", "The mixture and the model",
                     "ch:mixing", "envelope", components_step)},
    {"mass|vessel|specific-volume|density|molar-density",
     STEP("given", "Moles", "From what is given to moles", "sec:vessel", NULL,
          given_step)},
    {"!T", STEP("find", "Find T", "Finding the temperature", "sec:given-PV",
                NULL, find_step)},
    {"!P !V !wet|!P wet mixture", STEP("find", "Find P", "Finding the pressure",
                                       "sec:any-two", NULL, find_step)},
    {"pure cubic", STEP("alpha", "α", "α: attraction and temperature",
                        "sec:alpha", "alpha", alpha_step)},
    {"pure cubic", STEP("a", "a", "a: the strength of the attraction",
                        "sec:constants", "attraction", a_step)},
    {"pure cubic", STEP("b", "b", "b: the room the molecules take",
                        "sec:constants", "isotherm", b_step)},
    {"mixture", STEP("pure", "a_i b_i", "Each component on its own",
                     "sec:alpha", NULL, each_component_step)},
    {"mixture", STEP("pairs", "a_ij", "Attraction between pairs", "sec:mixing",
                     NULL, pairs_step)},
    {"mixture", STEP("mixing", "a b", "The feed as one fluid", "sec:mixing",
                     NULL, mixing_step)},
    {"T V|P V cubic", STEP("pressure", "P", "P: what the equation says",
                           "sec:given-volume", "isotherm", pressure_step)},
    {"ideal !V", STEP("cubic", "V", "V: the volume of an ideal gas",
                      "sec:ideal-model", NULL, ideal_volume_step)},
    {"pure wet T", STEP("match", "Match μ", "Matching the chemical potentials",
                        "sec:matching", "areas", match_step)},
    {"pure cubic !V|pure wet",
     STEP("cubic", "Cubic", "The cubic: which volumes give this P?",
          "sec:roots", "cubic", cubic_step)},
    {"mixture !wet !V !usual",
     STEP("cubic", "Cubic", "The cubic: which volume gives this P?",
          "sec:roots", NULL, feed_step)},
    {"amount !vessel !wet", STEP("amount", "Amount", "How much there is",
                                 "sec:vessel", NULL, amount_step)},
    {"pure usual cubic|pure cubic !process",
     STEP("phi", "φ", "φ: the urge to escape", "sec:phi", "phi", phi_step)},
    {"mixture usual|mixture wet|mixture !process",
     STEP("primes", "A′ B′", "Each component against the average", "sec:primes",
          NULL, primes_step)},
    {"mixture usual|mixture wet|mixture !process",
     STEP("phi", "φ", "φ in each phase", "sec:K", NULL, each_phi_step)},
    {"mixture usual|mixture wet",
     STEP("K", "K", "The equilibrium ratios", "sec:K", "yx", ratios_step)},
    {"mixture usual|mixture wet !edge",
     STEP("flash", "Iterate", "Finding the phases", "sec:substitution", NULL,
          flash_step)},
    {"mixture usual",
     STEP("boundary", "Bubble, dew", "Bubble and dew points at this T",
          "sec:bubble", "pxy", boundary_step)},
    {"mixture usual only-P",
     STEP("boiling", "At P", "Bubble and dew points at this P", "sec:bubble",
          "txy", boiling_step)},
    {"pure cubic usual",
     STEP("match", "Match μ", "Matching the chemical potentials",
          "sec:matching", "areas", match_step)},
    {"pure cubic usual", STEP("dome", "Dome", "The saturation dome", "sec:dome",
                              "dome", dome_step)},
    {"pure cubic|mixture process|mixture !usual",
     STEP("departures", "Departures", "Departures from the ideal gas",
          "ch:departures", "ph", departures_step)},
    {"wet", STEP("whole", "Together", "Both phases together",
                 "sec:given-volume", "ph", whole_step)},
    {"H|S|U", STEP("whole", "H S U", "H, S and U themselves", "sec:change",
                   "ph", whole_step)},
    {"amount !vessel wet", STEP("amount", "Amount", "How much there is",
                                "sec:vessel", NULL, amount_step)},
    {"lossy", STEP("best", "Ideal", "The ideal machine, and the real one",
                   "sec:compressor", "ph", best_step)},
    {"process", STEP("outlet", "State 2", "The second state", "ch:process",
                     "ph", outlet_step)},
    {"process cubic",
     STEP("there", "Again", "The same lines, at the second state", "sec:change",
          NULL, there_step)},
    {"process", STEP("change", "Change", "ΔH and ΔS, in three legs",
                     "sec:change", NULL, change_step)},
    {"works !lossy|flow|process amount",
     STEP("work", "Work", "Work, heat and totals", "sec:closed", NULL,
          work_step)},
};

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
    if (!kind || sheet_is(s, "ideal"))
        return NULL;
    if (n == 1 || strcmp(kind, "envelope") == 0)
        return kind;
    if (!word_in_list(kind, "yx pxy txy"))
        return NULL;
    return n == 2 ? kind : *kind == 'y' ? NULL : "envelope";
}

static void name_quartic(walk *w)
{
    const sheet_row *row = sheet_row_of(w->sheet, "f_Z");
    walk_step *step = &w->steps[walk_step_keyed(w, "cubic")];
    if (row && sheet_is(w->sheet, "pure") && step < w->steps + w->count &&
        polynomial_of_line(w->sheet, &w->sheet->lines[row->first]).degree ==
            4) {
        step->tab = "Quartic";
        step->title = "The quartic: which volumes give this P?";
    }
}

/* A problem that gives its own a may have no use for α. */
static bool is_needless(const sheet *s, const walk_step *step)
{
    return strcmp(step->key, "alpha") == 0 &&
           !row_uses(sheet_row_of(s, "a"), sheet_row_of(s, "\\alpha"));
}

void walk_plan(walk *w)
{
    for (const planned *p = plan; p < plan + COUNT_OF(plan); p++) {
        if (!sheet_is(w->sheet, p->when) || is_needless(w->sheet, &p->step) ||
            walk_step_keyed(w, p->step.key) < w->count)
            continue;
        assert(w->count < MOST_STEPS);
        w->steps[w->count] = p->step;
        w->steps[w->count++].plot = plot_for(w->sheet, p->step.plot);
    }
    name_quartic(w);
}
