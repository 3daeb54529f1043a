#include "problem/unused.h"

#include <string.h>

static bool needs_Vc(const eos_system *system)
{
    eos_component without = {.fluid = system->component->fluid};
    without.fluid.Vc = 0;
    return system->model->constants(&without) == EOS_NEEDS_VC;
}

static bool speaks_of_mass(const problem *p, const problem_inputs *typed)
{
    const givens *s = &p->given;
    for (datum d = 0; d < DATUM_COUNT; d++)
        if (s->has[d] && dimension_is_beyond_molar(s->as[d]))
            return true;
    for (input_id i = 0; i < INPUT_COUNT; i++) /* which may be per mass */
        if (input_specs[i].is_per_fluid && i != INPUT_MOLAR_MASS &&
            typed->typed[i] && strchr(typed->typed[i], '/'))
            return true;
    return p->by_mass;
}

static const char *reason_in_model(const problem *p, input_id which)
{
    const eos_model *model = p->system.model;
    switch (which) {
    case INPUT_TC:
    case INPUT_PC:
    case INPUT_A:
    case INPUT_B:
    case INPUT_KIJ:
        return model->never_condenses ? "an ideal gas has no use for it" : NULL;
    case INPUT_OMEGA:
        return model->ignores_omega ? "this model has no ω" : NULL;
    case INPUT_VC:
        return needs_Vc(&p->system) ? NULL : "this model has no use for it";
    default:
        return NULL;
    }
}

const char *unused_reason(const problem *p, const problem_inputs *typed,
                          input_id which, result_scope scope)
{
    const givens *s = &p->given;
    if ((which == INPUT_KIJ || which == INPUT_BETA) && p->system.n == 1)
        return "there is only one fluid";
    if (which == INPUT_CP && !scope.energies && !givens_has_energy(s) &&
        !givens_has_process(s))
        return "nothing here needs Cp";
    if (which == INPUT_MOLAR_MASS && !scope.masses && !speaks_of_mass(p, typed))
        return "nothing here is by mass";
    return scope.every_model ? NULL : reason_in_model(p, which);
}
