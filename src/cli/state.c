/* eoslab state */
#include "cli/calculation.h"

static bool run(const problem *p, answer *a, failure *why)
{
    if (!failure_unless_ok(
            why, eos_state_at(&p->system, p->T, p->P, p->z, &a->state)))
        return false;
    a->rows = a->state.count;
    eos_isotherm iso;
    eos_isotherm_at(&p->system, p->T, &iso);
    eos_plane plane = {&iso, p->P, p->z, eos_stable_phase(&a->state), NULL};
    if (p->system.n > 1 && eos_find_drop(&plane, 1e-10, &(eos_drop){0}))
        text_add(
            &a->notes,
            "These are the roots at the given composition, but the mixture "
            "would split into two phases here; see `eoslab flash`.\n");
    return true;
}

static void print_text(const problem *p, const answer *a)
{
    print_phases(p,
                 (const eos_phase *[]){&a->state.phase[0], &a->state.phase[1]},
                 (const double *[]){p->z, p->z}, a->state.count);
}

static void add_json(const problem *p, const answer *a, json_t *object)
{
    json_t *phases = json_array();
    for (size_t k = 0; k < a->state.count; k++)
        json_array_append_new(phases, json_phase(p, &a->state.phase[k]));
    json_set(object, "T", p->T);
    json_set(object, "P", p->P);
    json_object_set_new(object, "phases", phases);
}

static void add_csv(const problem *p, const answer *a, size_t index, cells *row)
{
    const eos_phase *phase = &a->state.phase[index];
    cells_number(row, "T_K", p->T);
    cells_number(row, "P_Pa", p->P);
    cells_text(row, "label", eos_label_name(phase->label));
    cells_text(row, "stable", phase->stable ? "true" : "false");
    cells_phase(row, p, phase, "");
}

bool run_state(request *r, failure *why)
{
    return calculate(&(calculation){true, run, print_text, add_json, add_csv},
                     r, why);
}
