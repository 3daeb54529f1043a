/* eoslab state: at a given T and P, every root; otherwise the equilibrium. */
#include <string.h>

#include "cli/equilibrium.h"
#include "problem/solve.h"

static bool lists_roots(const problem *p)
{
    return !givens_goes_beyond_TP(&p->given);
}

/* A tangent-plane distance less negative than this is rounding. */
#define LEAST_DROP 1e-10

static bool would_split(const problem *p, const eos_phase *stable)
{
    eos_isotherm iso;
    if (p->system.n == 1)
        return false;
    eos_isotherm_at(&p->system, p->T, &iso);
    eos_plane plane = {&iso, p->P, p->z, stable, NULL};
    return eos_find_drop(&plane, LEAST_DROP, &(eos_drop){0});
}

/* A feed that is known not to split needs no flash. */
static bool add_up_root(const problem *p, const eos_phase *stable,
                        eos_stream *s)
{
    s->flash.count = 1;
    s->flash.phase[0] = *stable;
    s->flash.beta = s->flash.vapour_fraction = stable->label != EOS_LIQUID;
    memcpy(s->flash.x, p->z, sizeof p->z);
    return eos_has_values(eos_add_up(&p->system, p->z, p->T, p->P, s));
}

/* Whatever the roots, amounts and totals are those of the equilibrium. */
static void find_whole(const problem *p, calculated *a)
{
    const eos_phase *stable = eos_stable_phase(&a->state);
    eos_stream *s = &a->stream;
    bool splits = would_split(p, stable);
    if (splits)
        text_add(
            &a->notes,
            "These are the roots at the given composition, but the mixture "
            "would split into two phases here; see `eoslab flash`.\n");
    bool found =
        splits ? problem_state(p, s, &(failure){0}) : add_up_root(p, stable, s);
    if (!found)
        *s = (eos_stream){
            .T = p->T, .P = p->P, .V = NAN, .flash.vapour_fraction = NAN};
    if (!found || eos_check_cp(&p->system, p->T, p->z) != EOS_OK)
        s->H = s->S = s->U = NAN;
}

static bool run(problem *p, calculated *a, failure *why)
{
    if (!lists_roots(p)) {
        bool ok = equilibrium_find(p, a, why);
        a->rows = a->stream.flash.count;
        return ok;
    }
    if (!problem_pair(p, (eos_given[2]){0}, why) ||
        !failure_unless_ok(
            why, eos_state_at(&p->system, p->T, p->P, p->z, &a->state)))
        return false;
    a->rows = a->state.count;
    find_whole(p, a);
    equilibrium_note_for_all(p, a);
    return true;
}

static phases phases_of(const problem *p, const calculated *a)
{
    const eos_phase *root = a->state.phase;
    return lists_roots(p) ? (phases){p->T,
                                     p->P,
                                     a->state.count,
                                     {root, root + 1},
                                     {p->z, p->z}}
                          : phases_of_stream(&a->stream);
}

static void print_result(const problem *p, const calculated *a)
{
    phases set = phases_of(p, a);
    if (lists_roots(p)) {
        print_unknowns(p, a);
        print_phases(p, &set, a->all);
    } else {
        print_equilibrium(p, a);
    }
}

static void add_json(const problem *p, const calculated *a, json_t *object)
{
    if (!lists_roots(p)) {
        json_set_equilibrium(object, p, &a->stream);
        return;
    }
    phases set = phases_of(p, a);
    json_t *roots = json_array();
    for (size_t k = 0; k < set.count; k++)
        json_array_append_new(roots, json_phase(p, &set, k));
    json_set_whole(object, p, &a->stream);
    json_object_set_new(object, "phases", roots);
}

static void add_csv(const problem *p, const calculated *a, size_t index,
                    cells *row)
{
    phases set = phases_of(p, a);
    const eos_phase *phase = set.phase[index];
    cells_number(row, "T_K", p->T);
    cells_number(row, "P_Pa", p->P);
    cells_text(row, "label", eos_label_name(phase->label));
    cells_text(row, "stable", phase->stable ? "true" : "false");
    cells_phase(row, p, phase, "");
    if (!a->wide)
        return;
    cells_properties(row, p, &set, index, "");
    cells_number(row, "vapour_fraction", a->stream.flash.vapour_fraction);
    cells_whole(row, p, &a->stream, problem_one_phase(p, &a->stream));
}

bool command_state(request *r, failure *why)
{
    return calculation_run(
        &(calculation){DATUM_VOLUME, run, print_result, add_json, add_csv}, r,
        why);
}
