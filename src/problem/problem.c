#include "problem/problem.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/memory.h"
#include "support/number.h"
#include "units/quantity.h"

static size_t place_of(const eos_system *system, const char *name)
{
    size_t i = 0;
    while (i < system->n && strcmp(system->component[i].fluid.name, name) != 0)
        i++;
    return i;
}

static void carry_kij(const problem *p, eos_system *to)
{
    const eos_system *from = &p->system;
    bool same_rule =
        from->n && from->model->asymmetric_kij == to->model->asymmetric_kij;
    for (size_t i = 0; i < to->n; i++) {
        for (size_t j = 0; j < to->n; j++) {
            size_t a = place_of(from, to->component[i].fluid.name);
            size_t b = place_of(from, to->component[j].fluid.name);
            if (a == from->n || b == from->n)
                continue;
            double mean = (from->kij[a][b] + from->kij[b][a]) / 2;
            if (same_rule)
                to->kij[i][j] = from->kij[a][b];
            else if (mean != 0)
                to->kij[i][j] =
                    to->model->asymmetric_kij ? mean * p->T : mean / p->T;
            to->beta_ij[i][j] = from->beta_ij[a][b];
        }
    }
}

static bool explain_fluid(eos_status status, const eos_model *model,
                          const eos_fluid *f, failure *why)
{
    const char *hint = "";
    failure_unless_ok(why, status);
    if (status == EOS_NEEDS_VC)
        hint = "; give it with --Vc, or in the fluid table";
    if (status == EOS_NO_CLOSURE)
        hint =
            "; choose another model, or give the parameters in a fluid table";
    if (status == EOS_BAD_OMEGA && f->omega_unknown)
        failure_set(why, why->kind, "this model needs ω; give it with --omega");
    return failure_set(why, why->kind, "%s by %s: %s%s", f->name,
                       problem_model_initials(model), why->message, hint);
}

/* Finds which fluid the model refused, so that the message can name it. */
static bool explain(eos_system *scratch, eos_status status,
                    const eos_model *model, const eos_fluid *fluids, size_t n,
                    failure *why)
{
    failure_unless_ok(why, status);
    if (status == EOS_PURE_MODEL)
        return failure_set(why, why->kind, "%s: %s",
                           problem_model_initials(model), why->message);
    for (size_t i = 0; i < n && status != EOS_BAD_COUNT; i++)
        if (eos_system_init(scratch, model, &fluids[i], 1) != EOS_OK)
            return explain_fluid(status, model, &fluids[i], why);
    return false;
}

/* A sum any nearer to underflow has too few figures to divide by. */
#define LEAST_SUM 1e-290

static bool sum_amounts(const double *amounts, size_t n, double *sum,
                        failure *why)
{
    *sum = 0;
    for (size_t i = 0; i < n; i++)
        *sum += amounts[i] >= 0 ? amounts[i] : NAN;
    return (*sum > LEAST_SUM && isfinite(*sum)) ||
           failure_set(why, FAILURE_BAD_INPUT,
                       "amounts cannot be negative, or all zero");
}

/* A system is large and mostly unused, so only the used part is touched. */
static void adopt(eos_system *to, const eos_system *from)
{
    to->model = from->model;
    to->n = from->n;
    for (size_t i = 0; i < from->n; i++) {
        to->component[i] = from->component[i];
        memcpy(to->kij[i], from->kij[i], sizeof from->kij[i]);
        memcpy(to->beta_ij[i], from->beta_ij[i], sizeof from->beta_ij[i]);
    }
}

bool problem_set_fluids(problem *p, const eos_model *model,
                        const eos_fluid *fluids, const double *amounts,
                        size_t n, failure *why)
{
    eos_system *system = memory_resize(NULL, 1, sizeof *system);
    eos_status status = eos_system_init(system, model, fluids, n);
    double sum = 0;
    bool ok = status == EOS_OK ? sum_amounts(amounts, n, &sum, why)
                               : explain(system, status, model, fluids, n, why);
    if (ok) {
        carry_kij(p, system);
        adopt(&p->system, system);
        p->by_mass = p->by_mass && amounts == p->z;
        memset(p->constants_given, 0, sizeof p->constants_given);
        for (size_t i = 0; i < n; i++)
            p->z[i] = amounts[i] / sum;
    }
    free(system);
    return ok;
}

bool problem_set_model(problem *p, const eos_model *model, failure *why)
{
    eos_fluid fluids[EOS_MAX_COMPONENTS];
    for (size_t i = 0; i < p->system.n; i++)
        fluids[i] = p->system.component[i].fluid;
    return problem_set_fluids(p, model, fluids, p->z, p->system.n, why);
}

bool problem_set_kij(problem *p, size_t i, size_t j, double k, failure *why)
{
    return failure_unless_ok(why, eos_system_set_kij(&p->system, i, j, k));
}

void problem_restate(problem *p, const givens *given)
{
    p->given = *given;
    p->example_T = p->example_P = 0;
    p->T = given->has[DATUM_T] ? given->si[DATUM_T] : 0;
    p->P = given->has[DATUM_P] ? given->si[DATUM_P] : 0;
    p->P2 = given->has[DATUM_P2] ? given->si[DATUM_P2] : 0;
}

/* The book's example, toluene at 500 K and 10 bar, as shares of Tc and of the
 * vapour pressure. Above a vapour pressure of 13 bar, P keeps a second figure.
 */
#define USUAL_TR 0.843
#define USUAL_SHARE_OF_PSAT 0.84
#define TWO_FIGURES_ABOVE 1.3e6

void problem_choose_state(problem *p)
{
    const eos_system *system = &p->system;
    double Tc = 0, ln_P = 0;
    for (size_t i = 0; i < system->n; i++)
        Tc += p->z[i] * system->component[i].fluid.Tc;
    if (p->T == 0)
        p->T = p->example_T = number_round(USUAL_TR * Tc, 2);
    for (size_t i = 0; i < system->n; i++) {
        const eos_fluid *f = &system->component[i].fluid;
        ln_P +=
            p->z[i] * log(fmax(1, fmin(f->Pc, eos_shortcut_pressure(f, p->T))));
    }
    if (p->P == 0)
        p->P = p->example_P =
            number_round(USUAL_SHARE_OF_PSAT * exp(ln_P),
                         exp(ln_P) > TWO_FIGURES_ABOVE ? 2 : 1);
}

void problem_forget_example(problem *p)
{
    givens given = p->given;
    given.has[DATUM_T] &= !problem_lacks_T(p);
    given.has[DATUM_P] &= !problem_lacks_P(p);
    problem_restate(p, &given);
}

void problem_add_name(const problem *p, text *out)
{
    for (size_t i = 0; i < p->system.n; i++) {
        text_addf(out, "%s%s", i ? ", " : "",
                  p->system.component[i].fluid.name);
        if (p->system.n > 1)
            text_addf(out, " %s", show_quantity(p->z[i], PURE_NUMBER).text);
    }
}

void problem_add_fluid_and_state(const problem *p, text *out)
{
    problem_add_name(p, out);
    bool found = givens_goes_beyond_TP(&p->given);
    if (found ? p->given.has[DATUM_T] : p->T != 0)
        text_addf(
            out, ", T = %s",
            show_figures(p->T, TEMPERATURE, units_are_chosen() ? 8 : 12).text);
    if (found ? p->given.has[DATUM_P] : p->P != 0)
        text_addf(out, ", P = %s", show_figures(p->P, PRESSURE, 8).text);
    givens_add(&p->given, DATUM_V, DATUM_FLOW, out);
}

void problem_add_summary(const problem *p, text *out)
{
    text_addf(out, "%s, ", problem_model_initials(p->system.model));
    problem_add_fluid_and_state(p, out);
}

shown problem_show_reference(void)
{
    shown s;
    snprintf(s.text, sizeof s.text, "%.44s and %.44s",
             show_quantity(298.15, TEMPERATURE).text,
             show_in(1e5, unit_coherent(PRESSURE)).text);
    return s;
}

const eos_model *problem_model_at(size_t place)
{
    return place < EOS_MODEL_COUNT ? eos_models[place] : &eos_ideal_gas;
}

const char *problem_model_initials(const eos_model *model)
{
    return model->initials ? model->initials : model->name;
}
