#include "sheet/reference_internal.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "support/memory.h"

#define ONE_ROOT "the cubic has only one root at this T and P"
#define NO_SATURATION "there is no saturation at this temperature"
#define FEED_SPLITS                                                            \
    "the feed splits in two here, so name the phase, as in phi_vapour_1"

reference *reference_open(const problem *p)
{
    reference *l = memory_resize(NULL, 1, sizeof *l);
    l->problem = p;
    l->system = &p->system;
    reference_forget(l);
    return l;
}

void reference_forget(reference *l)
{
    memset(l->done, 0, sizeof l->done);
    l->why_not = NULL;
    l->last_status = EOS_OK;
}

void reference_close(reference *l)
{
    free(l);
}

const char *reference_why_not(reference *l)
{
    const char *reason = l->why_not;
    l->why_not = NULL;
    return reason;
}

eos_status reference_status(const reference *l)
{
    return l->last_status;
}

static bool is_pure(const reference *l)
{
    return l->system->n == 1;
}

static bool is_one_fluid(const reference *l)
{
    return is_pure(l) || l->problem->never_splits;
}

const eos_system *reference_system(reference *l, place at)
{
    (void)at;
    return l->system;
}

const eos_component *reference_c(reference *l, place at)
{
    return &l->system->component[at.i];
}

const eos_isotherm *reference_iso(reference *l, place at)
{
    (void)at;
    if (is_new(l, JOB_ISOTHERM))
        eos_isotherm_at(l->system, T_of(l), &l->iso);
    return &l->iso;
}

const conditions *reference_here(reference *l, place at)
{
    conditions *here = &l->here[at.phase];
    *here = (conditions){T_of(l), P_of(l), l->problem->z};
    if (is_one_fluid(l) || at.phase == FEED)
        return here;
    const eos_point *pair = reference_pair(l, at);
    if (!pair)
        return NULL;
    here->P = pair->P;
    here->x = at.phase == LIQUID ? pair->x : pair->y;
    return here;
}

const eos_mixture *reference_mix(reference *l, place at)
{
    const conditions *here = reference_here(l, at);
    if (here && is_new(l, JOB_MIX + at.phase))
        eos_mix(reference_iso(l, at), here->x, &l->mix[at.phase]);
    return here ? &l->mix[at.phase] : NULL;
}

const eos_state *reference_state(reference *l, place at)
{
    (void)at;
    if (is_new(l, JOB_STATE))
        l->status[JOB_STATE] =
            eos_state_at(l->system, T_of(l), P_of(l), l->problem->z, &l->state);
    return if_solved(l, JOB_STATE, &l->state, NULL);
}

/* A lone root that is not a liquid counts as the vapour. */
const eos_phase *reference_phase(reference *l, place at)
{
    if (at.phase == FEED) {
        const eos_flash *flash = is_pure(l) ? NULL : reference_flash(l, at);
        return only_if(l, flash && flash->count == 1,
                       flash ? flash->phase : NULL,
                       flash ? FEED_SPLITS : l->why_not);
    }
    if (!is_one_fluid(l)) {
        const eos_point *pair = reference_pair(l, at);
        return !pair                ? NULL
               : at.phase == LIQUID ? &pair->liquid
                                    : &pair->vapour;
    }
    const eos_state *state = reference_state(l, at);
    if (!state)
        return NULL;
    const eos_phase *phase =
        &state->phase[at.phase == LIQUID ? 0 : state->count - 1];
    return only_if(l, (phase->label == EOS_LIQUID) == (at.phase == LIQUID),
                   phase, ONE_ROOT);
}

const eos_phase *reference_liquid(reference *l, place at)
{
    at.phase = LIQUID;
    return reference_phase(l, at);
}

const eos_phase *reference_vapour(reference *l, place at)
{
    at.phase = VAPOUR;
    return reference_phase(l, at);
}

const eos_properties *reference_props(reference *l, place at)
{
    const eos_phase *phase = reference_phase(l, at);
    const conditions *here = reference_here(l, at);
    if (phase && is_new(l, JOB_PROPERTIES + at.phase))
        l->properties[at.phase] =
            eos_phase_properties(l->system, here->T, here->P, here->x, phase);
    return phase ? &l->properties[at.phase] : NULL;
}

int reference_stable_phase(reference *l)
{
    if (!is_pure(l))
        return FEED;
    const overall_state *found = found_state(l);
    if (found)
        return found->phase < 0 ? VAPOUR : found->phase;
    const eos_state *state = reference_state(l, (place){0});
    return state && eos_stable_phase(state)->label == EOS_LIQUID ? LIQUID
                                                                 : VAPOUR;
}

const double *reference_middle(reference *l, place at)
{
    size_t count =
        l->system->model->roots(reference_mix(l, at), P_of(l), l->roots);
    return only_if(l, count == 3, &l->roots[1], ONE_ROOT);
}

const double *reference_dropped(reference *l, place at)
{
    const eos_model *model = l->system->model;
    const eos_mixture *mix = reference_mix(l, at);
    double P = P_of(l);
    bool found = !model->cubic && model->roots(mix, P, l->roots) == 1 &&
                 eos_dropped_roots(eos_general_cubic(mix, P), l->roots[0],
                                   eos_B(mix->b, mix->T, P), l->dropped) == 2;
    return only_if(l, found, l->dropped,
                   "the cubic has no pair of real roots below B here");
}

const double *reference_areas(reference *l, place at)
{
    eos_status status = eos_loop_areas(reference_mix(l, at), P_of(l),
                                       &l->areas[0], &l->areas[1]);
    return only_if(l, status == EOS_OK, l->areas, ONE_ROOT);
}

const eos_saturation *reference_sat(reference *l, place at)
{
    (void)at;
    if (is_new(l, JOB_SATURATION))
        l->status[JOB_SATURATION] =
            eos_saturation_at_T(l->system, T_of(l), NULL, &l->sat);
    return if_solved(l, JOB_SATURATION, &l->sat, NO_SATURATION);
}

const eos_phase *reference_saturated(reference *l, place at)
{
    const eos_saturation *sat = at.phase == FEED ? NULL : reference_sat(l, at);
    return !sat ? NULL : at.phase == LIQUID ? &sat->liquid : &sat->vapour;
}

const eos_saturation *reference_boiling(reference *l, place at)
{
    (void)at;
    if (is_new(l, JOB_BOILING))
        l->status[JOB_BOILING] =
            eos_saturation_at_P(l->system, P_of(l), &l->boiling);
    return if_solved(l, JOB_BOILING, &l->boiling, NULL);
}

const eos_spinodal *reference_spinodal(reference *l, place at)
{
    if (at.phase == FEED)
        return NULL;
    if (is_new(l, JOB_SPINODALS))
        l->status[JOB_SPINODALS] =
            eos_spinodals(l->system, T_of(l), l->spinodals);
    return if_solved(l, JOB_SPINODALS, &l->spinodals[at.phase - LIQUID],
                     "the isotherm has no loop at this temperature");
}

const eos_real_point *reference_real(reference *l, place at)
{
    bool known = reference_sat(l, at) &&
                 eos_real_saturation(&l->system->component->fluid, T_of(l),
                                     &l->real) == EOS_OK;
    return only_if(
        l, known, &l->real,
        "there are no values for the real fluid at this temperature");
}
