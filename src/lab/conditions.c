#include "lab/conditions.h"

#include <stddef.h>
#include <string.h>

#include "support/names.h"

#define KEY(name) #name, offsetof(problem_inputs, name)

const condition lab_conditions[CONDITION_COUNT] = {
    {KEY(eos), OF_MODEL, true},
    {KEY(fluid), OF_FLUID, true},
    {KEY(mix), OF_FLUID, true},
    {KEY(kij), OF_FLUID, false},
    {KEY(T), OF_STATE, true},
    {KEY(P), OF_STATE, true},
    {KEY(P2), OF_PROCESS, false},
    {KEY(m), OF_MODEL, false},
    {KEY(Tc), OF_FLUID, false},
    {KEY(Pc), OF_FLUID, false},
    {KEY(omega), OF_FLUID, false},
    {KEY(Vc), OF_FLUID, false},
    {KEY(a), OF_FLUID, false},
    {KEY(b), OF_FLUID, false},
    {KEY(M), OF_FLUID, false},
    {KEY(cp), OF_FLUID, false},
    {KEY(beta), OF_FLUID, false},
    {"by-mass", offsetof(problem_inputs, by_mass), OF_FLUID, true},
    {KEY(V), OF_STATE, true},
    {KEY(rho), OF_STATE, true},
    {KEY(quality), OF_STATE, true},
    {KEY(H), OF_STATE, true},
    {KEY(S), OF_STATE, true},
    {KEY(U), OF_STATE, true},
    {KEY(mass), OF_STATE, true},
    {KEY(moles), OF_STATE, true},
    {KEY(volume), OF_STATE, true},
    {KEY(flow), OF_PROCESS, true},
    {KEY(T2), OF_PROCESS, false},
    {KEY(V2), OF_PROCESS, false},
    {KEY(efficiency), OF_PROCESS, false},
    {KEY(device), OF_PROCESS, false}};

problem_inputs conditions_inputs(const condition_values values)
{
    problem_inputs s = {0};
    for (int k = 0; k < CONDITION_COUNT; k++) {
        size_t field = lab_conditions[k].field;
        if (field == offsetof(problem_inputs, by_mass))
            s.by_mass = values[k] && !names_match(values[k], "no");
        else
            memcpy((char *)&s + field, (const void *)&values[k],
                   sizeof values[k]);
    }
    return s;
}
