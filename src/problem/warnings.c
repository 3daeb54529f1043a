#include "problem/warnings.h"

#include "fluids/borrowing.h"
#include "problem/bare_values.h"
#include "units/quantity.h"

bool problem_uses_kits_parameters(const problem *p)
{
    const eos_model *model = p->system.model;
    for (size_t i = 0; i < p->system.n && model->caveat; i++)
        if (p->z[i] > 0 &&
            !(model->has_parameters &&
              model->has_parameters(&p->system.component[i].fluid)))
            return true;
    return false;
}

typedef struct attraction {
    const eos_model *model;
    const eos_component *component;
} attraction;

/* Has the sign of dα/dT. */
static double alpha_slope(double T, void *context)
{
    const attraction *a = context;
    double root_a, root_a_dot;
    a->model->attraction(a->component, T, &root_a, &root_a_dot);
    return root_a_dot;
}

/* A real attraction fades on heating. Returns where α stops falling, if that
 * is between Tc and T, and otherwise 0. */
static double alpha_turning_T(attraction a, double T)
{
    double Tc = a.component->fluid.Tc, turn = 0;
    if (T > Tc && alpha_slope(Tc, &a) < 0 && alpha_slope(T, &a) > 0)
        eos_find_root(alpha_slope, &a, Tc, T, 1e-3, &turn);
    return turn;
}

void warnings_on_model(const problem *p, text *out)
{
    const eos_model *model = p->system.model;
    for (size_t i = 0; i < p->system.n; i++) {
        const eos_component *c = &p->system.component[i];
        if (p->z[i] == 0)
            continue;
        borrowing_add_note(&c->fluid, model, out);
        if (c->fluid.omega < 0 &&
            alpha_slope(c->fluid.Tc, &(attraction){model, c}) > 0)
            text_addf(out,
                      "%s for %s, so α rises with T. The model is poor for so "
                      "light a fluid.\n",
                      c->m < 0 ? "m is negative" : "dα/dT is positive",
                      c->fluid.name);
    }
    if (problem_uses_kits_parameters(p))
        text_addf(out, "%s\n", model->caveat);
}

void warnings_on_temperature(const problem *p, double T, bool bare, text *out)
{
    bool all_frozen = true;
    for (size_t i = 0; i < p->system.n; i++) {
        const eos_component *c = &p->system.component[i];
        if (p->z[i] == 0)
            continue;
        double turn = alpha_turning_T((attraction){p->system.model, c}, T);
        if (turn != 0)
            text_addf(out,
                      "α of %s passes through zero at %.0f %s and then rises, "
                      "which no real attraction does. The results follow the "
                      "equation, not the fluid.\n",
                      c->fluid.name, shown_value(turn, TEMPERATURE),
                      shown_name(TEMPERATURE));
        all_frozen = all_frozen && T < c->fluid.T_triple;
    }
    if (all_frozen && p->system.n == 1)
        text_addf(
            out,
            "%s is below the triple point of %s, %s; the model knows "
            "nothing of solids.\n",
            show_quantity(T, TEMPERATURE).text, p->system.component->fluid.name,
            show_quantity(p->system.component->fluid.T_triple, TEMPERATURE)
                .text);
    else if (all_frozen)
        text_addf(out,
                  "%s is below the triple point of every component; the model "
                  "knows nothing of solids.\n",
                  show_quantity(T, TEMPERATURE).text);
    if (bare)
        bare_value_note(p, INPUT_T, "T",
                        show_number_in(T, *unit_usual(TEMPERATURE)).text, out);
}

void warnings_on_cp(const problem *p, double T1, double T2, text *out)
{
    const double ends[] = {fmin(T1, T2), fmax(T1, T2)};
    for (size_t i = 0; i < p->system.n; i++) {
        const eos_fluid *f = &p->system.component[i].fluid;
        for (int hot = 0; hot < 2 && p->z[i] > 0; hot++) {
            double edge = eos_nearest_cp_T(&f->cp, ends[hot]);
            if (hot ? edge < ends[hot] : edge > ends[hot])
                text_addf(out,
                          "The Cp data of %s end at %s; they are "
                          "continued in a straight line to %s.\n",
                          f->name, show_quantity(edge, TEMPERATURE).text,
                          show_quantity(ends[hot], TEMPERATURE).text);
        }
    }
}

void warnings_on_solution(const problem *p, double T2, text *out)
{
    bool has_outlet = T2 != 0;
    if (givens_goes_beyond_TP(&p->given) && !p->given.has[DATUM_T])
        warnings_on_temperature(p, p->T, false, out);
    if (has_outlet && T2 != p->T)
        warnings_on_temperature(p, T2, false, out);
    if (has_outlet || givens_has_energy(&p->given))
        warnings_on_cp(p, p->T, has_outlet ? T2 : p->T, out);
}
