#include "plot/kinds.h"

#include <stdio.h>

#include "input/names.h"
#include "input/notes.h"
#include "input/quantity.h"
#include "plot/units.h"
#include "support/memory.h"

static const plot_kind kinds[] = {
    {"isotherms", "P against V at several T, with tie lines and the dome",
     OF_PURE, plot_isotherms},
    {"dome", "the saturation dome and its critical point", OF_PURE, plot_dome},
    {"isotherm", "the isotherm at T, beside the ideal gas", OF_PURE,
     plot_isotherm},
    {"areas", "the loop at T, cut by P into two areas", OF_PURE, plot_areas},
    {"cubic", "f(Z) and its roots", OF_PURE, plot_cubic},
    {"alpha", "α against T", OF_PURE, plot_alpha},
    {"attraction", "a against T", OF_PURE, plot_attraction},
    {"phi", "φ against P for liquid and vapour", OF_PURE, plot_phi},
    {"mu", "μ against P for liquid and vapour", OF_PURE, plot_mu},
    {"z", "Z against P at several T", OF_PURE, plot_z},
    {"ph", "the P-H chart", OF_PURE, plot_ph},
    {"domes", "every model's dome, and the real fluid", OF_PURE, plot_domes},
    {"lnp", "ln Psat against 1/T for every model", OF_PURE, plot_lnp},
    {"envelope", "a mixture's P-T envelope", OF_MIXTURE, plot_envelope},
    {"pxy", "a binary's P-x-y diagram at T", OF_BINARY, plot_pxy},
    {"txy", "a binary's T-x-y diagram at P", OF_BINARY, plot_txy},
    {"yx", "a binary's y against x, at T or at P", OF_BINARY, plot_yx},
    {"tangent", "a binary's tangent-plane distance", OF_BINARY, plot_tangent},
};

const plot_kind *plot_kinds(size_t *count)
{
    *count = COUNT_OF(kinds);
    return kinds;
}

bool plot_kind_suits(const plot_kind *kind, const problem *p)
{
    size_t n = p->system.n;
    return kind->subject == OF_PURE     ? n == 1
           : kind->subject == OF_BINARY ? n == 2
                                        : n > 1;
}

bool plot_make(plot *p, const char *name, const plot_request *r, failure *why)
{
    static const char *const needs[] = {"a pure fluid; use --fluid",
                                        "two components; use --mix",
                                        "a mixture; use --mix"};
    suggestion guess = {.typed = name};
    *p = (plot){0};
    for (const plot_kind *kind = kinds; kind < kinds + COUNT_OF(kinds);
         kind++) {
        suggestion_offer(&guess, kind->name);
        if (!names_match(kind->name, name))
            continue;
        if (!plot_kind_suits(kind, r->problem))
            return failure_set(why, FAILURE_BAD_INPUT, "the %s plot is of %s",
                               kind->name, needs[kind->subject]);
        bool ok = kind->make(p, r, why);
        plot_convert(p, eos_molar_mass(&r->problem->system, r->problem->z));
        plot_fit(p);
        return ok;
    }
    return failure_set(
        why, FAILURE_BAD_INPUT,
        "there is no plot \"%.80s\"; %s%s%s`eoslab plot --help` lists them",
        name, guess.best ? "did you mean " : "", guess.best ? guess.best : "",
        guess.best ? "? " : "");
}

double bar(double pascals)
{
    return in_usual_unit(pascals, PRESSURE);
}

double litres(double cubic_metres)
{
    return in_usual_unit(cubic_metres, MOLAR_VOLUME);
}

void plot_begin(plot *p, const plot_request *r, const char *what,
                const char *y_label, const char *x_label)
{
    const eos_system *system = &r->problem->system;
    text title = {0};
    text_addf(&title, "%s: ", what);
    if (system->n <= 4)
        problem_add_name(r->problem, &title);
    else
        text_addf(&title, "%zu components", system->n);
    text_addf(&title, ", %s%s", model_initials(system->model),
              uses_kits_parameters(r->problem) ? " with this kit's parameters"
                                               : "");
    p->title = text_take(&title);
    snprintf(p->x.label, sizeof p->x.label, "%s", x_label);
    snprintf(p->y.label, sizeof p->y.label, "%s", y_label);
}
