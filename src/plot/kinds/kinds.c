#include "plot/kinds/kinds.h"

#include "plot/units.h"
#include "problem/solve.h"
#include "problem/warnings.h"
#include "support/memory.h"
#include "support/names.h"
#include "units/quantity.h"

enum { MOST_NAMED = 4 }; /* of the components, in a title of one line */

static const plot_kind kinds[] = {
    {"isotherms", "P against V at several T, with tie lines and the dome",
     OF_PURE, STATE_NONE, .takes_from = true, .takes_to = true,
     .most_curves = MOST_ISOTHERMS, .make = plot_isotherms},
    {"dome", "the saturation dome and its critical point", OF_PURE, STATE_T,
     .takes_from = true, .make = plot_dome},
    {"isotherm", "the isotherm at T, beside the ideal gas", OF_PURE, STATE_T,
     .make = plot_isotherm},
    {"areas", "the loop at T, cut by P into two areas", OF_PURE, STATE_BOTH,
     .make = plot_areas},
    {"cubic", "f(Z) and its roots", OF_PURE, STATE_BOTH, .make = plot_cubic},
    {"alpha", "α against T", OF_PURE, STATE_T, .takes_from = true,
     .takes_to = true, .make = plot_alpha},
    {"attraction", "a against T", OF_PURE, STATE_T, .takes_from = true,
     .takes_to = true, .make = plot_attraction},
    {"phi", "φ against P for liquid and vapour", OF_PURE, STATE_T_FIRST,
     .make = plot_phi},
    {"mu", "μ against P for liquid and vapour", OF_PURE, STATE_T_FIRST,
     .make = plot_mu},
    {"z", "Z against P at several T", OF_PURE, STATE_T_FIRST,
     .takes_from = true, .takes_to = true, .most_curves = MOST_ISOTHERMS,
     .make = plot_z},
    {"ph", "the P-H chart", OF_PURE, STATE_MARKED, .has_energies = true,
     .draws_path = true, .takes_from = true, .make = plot_ph},
    {"ts", "the T-s chart", OF_PURE, STATE_MARKED, .has_energies = true,
     .draws_path = true, .takes_from = true, .make = plot_ts},
    {"pt", "the vapour-pressure curve, or a mixture's envelope", OF_ANY,
     STATE_MARKED, .draws_path = true, .takes_from = true, .make = plot_pt},
    {"inversion", "the Joule-Thomson inversion curve", OF_PURE, STATE_MARKED,
     .draws_path = true, .make = plot_inversion},
    {"domes", "every model's dome, and the real fluid", OF_PURE, STATE_NONE,
     .has_every_model = true, .takes_from = true, .make = plot_domes},
    {"lnp", "ln Psat against 1/T for every model", OF_PURE, STATE_NONE,
     .has_every_model = true, .takes_from = true, .make = plot_lnp},
    {"envelope", "a mixture's P-T envelope", OF_MIXTURE, STATE_MARKED,
     .make = plot_envelope},
    {"pxy", "a binary's P-x-y diagram at T", OF_BINARY, STATE_T_FIRST,
     .make = plot_pxy},
    {"txy", "a binary's T-x-y diagram at P", OF_BINARY, STATE_BOTH,
     .make = plot_txy},
    {"yx", "a binary's y against x, at T or at P", OF_BINARY, STATE_EITHER,
     .make = plot_yx},
    {"tangent", "a binary's tangent-plane distance", OF_BINARY, STATE_BOTH,
     .most_curves = 1, .make = plot_tangent},
};

const plot_kind *plot_kinds(size_t *count)
{
    *count = COUNT_OF(kinds);
    return kinds;
}

const plot_kind *plot_kind_named(const char *name)
{
    for (const plot_kind *kind = kinds; kind < kinds + COUNT_OF(kinds); kind++)
        if (names_match(kind->name, name))
            return kind;
    return NULL;
}

bool plot_kind_suits(const plot_kind *kind, const problem *p)
{
    size_t n = p->system.n;
    switch (kind->subject) {
    case OF_PURE:
        return n == 1;
    case OF_BINARY:
        return n == 2;
    case OF_MIXTURE:
        return n > 1;
    default:
        return true;
    }
}

bool plot_make(plot *p, const char *name, const plot_request *r, failure *why)
{
    static const char *const needs[] = {[OF_PURE] = "a pure fluid; use --fluid",
                                        [OF_BINARY] =
                                            "two components; use --mix",
                                        [OF_MIXTURE] = "a mixture; use --mix"};
    const plot_kind *kind = plot_kind_named(name);
    *p = (plot){0};
    if (kind && !plot_kind_suits(kind, r->problem))
        return failure_set(why, FAILURE_BAD_INPUT, "the %s plot is of %s",
                           kind->name, needs[kind->subject]);
    if (kind && r->problem->system.model->never_condenses)
        return failure_set(
            why, FAILURE_BAD_INPUT,
            "an ideal gas has no liquid and no loop, so there is "
            "no plot of it; `plot isotherm` and `plot z` draw it beside "
            "another model");
    if (kind) {
        bool ok = kind->make(p, r, why);
        plot_convert(p, eos_molar_mass(&r->problem->system, r->problem->z));
        plot_fit(p);
        return ok;
    }
    suggestion guess = {.typed = name};
    for (kind = kinds; kind < kinds + COUNT_OF(kinds); kind++)
        suggestion_offer(&guess, kind->name);
    return failure_set(
        why, FAILURE_BAD_INPUT,
        "there is no plot \"%.80s\"; %s`eoslab plot --help` lists them", name,
        suggestion_words(&guess).text);
}

bool plot_request_stream(const plot_request *r, eos_stream *stream,
                         failure *why)
{
    const problem *q = r->problem;
    return problem_state(q, stream, why) &&
           failure_unless_ok(why, eos_check_cp(&q->system, stream->T, q->z));
}

double plot_bar(double pascals)
{
    return unit_in_usual(pascals, PRESSURE);
}

double plot_litres(double cubic_metres)
{
    return unit_in_usual(cubic_metres, MOLAR_VOLUME);
}

void plot_begin(plot *p, const plot_request *r, const char *what, plotted on_y,
                plotted on_x)
{
    const eos_system *system = &r->problem->system;
    text title = {0};
    text_addf(&title, "%s: ", what);
    if (system->n <= MOST_NAMED)
        problem_add_name(r->problem, &title);
    else
        text_addf(&title, "%zu components", system->n);
    text_addf(&title, ", %s%s", problem_model_initials(system->model),
              problem_uses_kits_parameters(r->problem)
                  ? " with this kit's parameters"
                  : "");
    p->title = text_take(&title);
    plot_set_quantities(p, on_y, on_x);
}
