#include "sheet/library.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "support/memory.h"

#define ONE_ROOT "the cubic has only one root at this T and P"
#define NO_SATURATION "there is no saturation at this temperature"
#define NONE_IN_MIXTURE "this mixture has none at this state"

typedef enum job {
    JOB_ISOTHERM,
    JOB_STATE,
    JOB_SATURATION,
    JOB_BOILING,
    JOB_SPINODALS,
    JOB_OUTLET,
    JOB_FLASH,
    JOB_PAIR,
    JOB_POINTS,
    JOB_MIX, /* one for each phase */
    JOB_COUNT = JOB_MIX + PHASE_COUNT
} job;

struct library {
    const problem *problem;
    const eos_system *system;
    const char *why_not;
    eos_status last_status, status[JOB_COUNT];
    bool done[JOB_COUNT];
    conditions here[PHASE_COUNT];
    double roots[3], areas[2];
    eos_isotherm iso;
    eos_mixture mix[PHASE_COUNT];
    eos_state state;
    eos_saturation sat, boiling;
    eos_spinodal spinodals[2];
    eos_real_point real;
    eos_stream outlet;
    eos_flash flash;
    eos_point pair;
    eos_points points;
};

library *library_open(const problem *p, const eos_system *system)
{
    library *l = memory_resize(NULL, 1, sizeof *l);
    l->problem = p;
    l->system = system;
    library_forget(l);
    return l;
}

void library_forget(library *l)
{
    memset(l->done, 0, sizeof l->done);
    l->why_not = NULL;
    l->last_status = EOS_OK;
}

void library_close(library *l)
{
    free(l);
}

const char *library_why_not(library *l)
{
    const char *reason = l->why_not;
    l->why_not = NULL;
    return reason;
}

eos_status library_status(const library *l)
{
    return l->last_status;
}

static bool is_new(library *l, job j)
{
    bool done = l->done[j];
    l->done[j] = true;
    return !done;
}

static const void *only_if(library *l, bool exists, const void *answer,
                           const char *reason)
{
    l->why_not = exists ? l->why_not : reason;
    return exists ? answer : NULL;
}

/* With no reason of our own, the solver's serves. */
static const void *if_solved(library *l, job j, const void *answer,
                             const char *reason)
{
    l->last_status = l->status[j];
    return only_if(l, l->status[j] == EOS_OK, answer,
                   reason ? reason : eos_status_message(l->status[j]));
}

static bool is_pure(const library *l)
{
    return l->system->n == 1;
}

const eos_system *library_system(library *l, place at)
{
    (void)at;
    return l->system;
}

const eos_component *library_c(library *l, place at)
{
    return &l->system->component[at.i];
}

const eos_isotherm *library_iso(library *l, place at)
{
    (void)at;
    if (is_new(l, JOB_ISOTHERM))
        eos_isotherm_at(l->system, l->problem->T, &l->iso);
    return &l->iso;
}

const conditions *library_here(library *l, place at)
{
    conditions *here = &l->here[at.phase];
    *here = (conditions){l->problem->T, l->problem->P, l->problem->z};
    if (is_pure(l) || at.phase == FEED)
        return here;
    const eos_point *pair = library_pair(l, at);
    if (!pair)
        return NULL;
    here->P = pair->P;
    here->x = at.phase == LIQUID ? pair->x : pair->y;
    return here;
}

const eos_mixture *library_mix(library *l, place at)
{
    const conditions *here = library_here(l, at);
    if (here && is_new(l, JOB_MIX + at.phase))
        eos_mix(library_iso(l, at), here->x, &l->mix[at.phase]);
    return here ? &l->mix[at.phase] : NULL;
}

const eos_state *library_state(library *l, place at)
{
    (void)at;
    if (is_new(l, JOB_STATE))
        l->status[JOB_STATE] = eos_state_at(l->system, l->problem->T,
                                            l->problem->P, NULL, &l->state);
    return if_solved(l, JOB_STATE, &l->state, NULL);
}

/* A lone root that is not a liquid counts as the vapour. */
const eos_phase *library_phase(library *l, place at)
{
    if (at.phase == FEED)
        return only_if(l, false, NULL, NONE_IN_MIXTURE);
    if (!is_pure(l)) {
        const eos_point *pair = library_pair(l, at);
        return !pair                ? NULL
               : at.phase == LIQUID ? &pair->liquid
                                    : &pair->vapour;
    }
    const eos_state *state = library_state(l, at);
    if (!state)
        return NULL;
    const eos_phase *phase =
        &state->phase[at.phase == LIQUID ? 0 : state->count - 1];
    return only_if(l, (phase->label == EOS_LIQUID) == (at.phase == LIQUID),
                   phase, ONE_ROOT);
}

const eos_phase *library_liquid(library *l, place at)
{
    at.phase = LIQUID;
    return library_phase(l, at);
}

const eos_phase *library_vapour(library *l, place at)
{
    at.phase = VAPOUR;
    return library_phase(l, at);
}

const double *library_middle(library *l, place at)
{
    size_t count =
        l->system->model->roots(library_mix(l, at), l->problem->P, l->roots);
    return only_if(l, count == 3, &l->roots[1], ONE_ROOT);
}

const double *library_areas(library *l, place at)
{
    eos_status status = eos_loop_areas(library_mix(l, at), l->problem->P,
                                       &l->areas[0], &l->areas[1]);
    return only_if(l, status == EOS_OK, l->areas, ONE_ROOT);
}

const eos_saturation *library_sat(library *l, place at)
{
    (void)at;
    if (is_new(l, JOB_SATURATION))
        l->status[JOB_SATURATION] =
            eos_saturation_at_T(l->system, l->problem->T, NULL, &l->sat);
    return if_solved(l, JOB_SATURATION, &l->sat, NO_SATURATION);
}

const eos_phase *library_saturated(library *l, place at)
{
    const eos_saturation *sat = at.phase == FEED ? NULL : library_sat(l, at);
    return !sat ? NULL : at.phase == LIQUID ? &sat->liquid : &sat->vapour;
}

const eos_saturation *library_boiling(library *l, place at)
{
    (void)at;
    if (is_new(l, JOB_BOILING))
        l->status[JOB_BOILING] =
            eos_saturation_at_P(l->system, l->problem->P, &l->boiling);
    return if_solved(l, JOB_BOILING, &l->boiling, NULL);
}

const eos_spinodal *library_spinodal(library *l, place at)
{
    if (at.phase == FEED)
        return NULL;
    if (is_new(l, JOB_SPINODALS))
        l->status[JOB_SPINODALS] =
            eos_spinodals(l->system, l->problem->T, l->spinodals);
    return if_solved(l, JOB_SPINODALS, &l->spinodals[at.phase - LIQUID],
                     "the isotherm has no loop at this temperature");
}

const eos_real_point *library_real(library *l, place at)
{
    bool known = library_sat(l, at) &&
                 eos_real_saturation(&l->system->component->fluid,
                                     l->problem->T, &l->real) == EOS_OK;
    return only_if(
        l, known, &l->real,
        "there are no values for the real fluid at this temperature");
}

const double *library_outlet_P(library *l, place at)
{
    (void)at;
    return only_if(l, l->problem->P2 != 0, &l->problem->P2,
                   "no outlet pressure is given; add --P2");
}

const eos_stream *library_outlet(library *l, place at)
{
    const problem *p = l->problem;
    eos_status *status = &l->status[JOB_OUTLET];
    if (!library_outlet_P(l, at))
        return NULL;
    if (is_new(l, JOB_OUTLET)) {
        eos_stream in;
        *status = eos_stream_at(l->system, p->T, p->P, p->z, &in);
        if (*status == EOS_OK)
            *status = eos_throttle(l->system, p->z, &in, p->P2, &l->outlet);
    }
    return if_solved(l, JOB_OUTLET, &l->outlet, NULL);
}

const eos_flash *library_flash(library *l, place at)
{
    const problem *p = l->problem;
    (void)at;
    if (is_new(l, JOB_FLASH))
        l->status[JOB_FLASH] =
            eos_flash_at(l->system, p->T, p->P, p->z, NULL, &l->flash);
    return if_solved(l, JOB_FLASH, &l->flash, NONE_IN_MIXTURE);
}

static bool has_vapour(const eos_point *point)
{
    return point->vapour.label != EOS_LIQUID;
}

/* Points with a vapour are counted first, and then those of two liquids. */
static const eos_point *nth_point(library *l, eos_kind kind, int n)
{
    eos_question q = {l->system, l->problem->z, EOS_EITHER, l->problem->T, 0};
    if (is_new(l, JOB_POINTS))
        l->status[JOB_POINTS] = eos_boundary_points(&q, &l->points);
    if (!if_solved(l, JOB_POINTS, &l->points, NONE_IN_MIXTURE))
        return NULL;
    for (int dense = 0; dense < 2; dense++) {
        for (size_t k = 0; k < l->points.count; k++) {
            const eos_point *point = &l->points.point[k];
            if (point->kind == kind && has_vapour(point) != dense && n-- == 0)
                return point;
        }
    }
    l->last_status = EOS_NO_SUCH_POINT;
    return only_if(l, false, NULL, NONE_IN_MIXTURE);
}

const eos_point *library_bubble(library *l, place at)
{
    return nth_point(l, EOS_BUBBLE, at.phase);
}

const eos_point *library_dew(library *l, place at)
{
    return nth_point(l, EOS_DEW, at.phase);
}

static bool take_nearest_point(library *l)
{
    double nearest = INFINITY;
    for (int k = 0; k < 2 * EOS_MAX_POINTS; k++) {
        const eos_point *point =
            nth_point(l, k % 2 ? EOS_DEW : EOS_BUBBLE, k / 2);
        double distance = !point ? INFINITY
                                 : fabs(log(point->P / l->problem->P)) +
                                       (has_vapour(point) ? 0 : 1e3);
        if (point && distance < nearest) {
            nearest = distance;
            l->pair = *point;
        }
    }
    return nearest < INFINITY;
}

static bool find_pair(library *l, const eos_flash *flash)
{
    if (!flash || flash->count == 1)
        return flash && take_nearest_point(l);
    l->pair = (eos_point){.T = l->problem->T,
                          .P = l->problem->P,
                          .liquid = flash->phase[0],
                          .vapour = flash->phase[1]};
    memcpy(l->pair.x, flash->x, sizeof l->pair.x);
    memcpy(l->pair.y, flash->y, sizeof l->pair.y);
    return true;
}

const eos_point *library_pair(library *l, place at)
{
    if (is_new(l, JOB_PAIR))
        l->status[JOB_PAIR] =
            find_pair(l, library_flash(l, at)) ? EOS_OK : EOS_NO_SUCH_POINT;
    return if_solved(l, JOB_PAIR, &l->pair, NONE_IN_MIXTURE);
}

const double *library_pressure(library *l, place at)
{
    const eos_point *pair = at.phase == FEED ? NULL : library_pair(l, at);
    return pair ? &pair->P : &l->problem->P;
}
