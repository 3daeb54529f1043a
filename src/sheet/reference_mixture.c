/* The library's answers about a mixture's phases, and its bubble and dew
 * points. */
#include <math.h>
#include <string.h>

#include "problem/tie_lines.h"
#include "sheet/reference_internal.h"

#define NONE_IN_MIXTURE "this mixture has none at this state"

/* In ln P: a bubble or dew point's T or P, when rounded to five figures, is
 * still this near to it. */
#define AT_THE_POINT 3e-4

static eos_status flash_as_one_fluid(reference *l)
{
    const eos_state *state = reference_state(l, (place){0});
    if (!state)
        return l->last_status;
    l->flash = (eos_flash){.count = 1, .phase = {*eos_stable_phase(state)}};
    l->flash.vapour_fraction = l->flash.phase->label != EOS_LIQUID;
    memcpy(l->flash.x, l->problem->z, sizeof l->flash.x);
    memcpy(l->flash.y, l->problem->z, sizeof l->flash.y);
    return EOS_OK;
}

const eos_flash *reference_flash(reference *l, place at)
{
    const problem *p = l->problem;
    const overall_state *found = found_state(l);
    (void)at;
    if (found)
        return &found->stream.flash;
    if (is_new(l, JOB_FLASH))
        l->status[JOB_FLASH] =
            p->never_splits
                ? flash_as_one_fluid(l)
                : eos_flash_at(l->system, p->T, p->P, p->z, NULL, &l->flash);
    return if_solved(l, JOB_FLASH, &l->flash, NULL);
}

static bool has_vapour(const eos_point *point)
{
    return point->vapour.label != EOS_LIQUID;
}

/* Points with a vapour are counted first, and then those of two liquids. */
static const eos_point *nth_point(reference *l, reference_job j, eos_kind kind,
                                  int n)
{
    eos_points *points = j == JOB_POINTS ? &l->points : &l->points_at_P;
    eos_question q = {l->system, l->problem->z, EOS_EITHER,
                      j == JOB_POINTS ? T_of(l) : 0,
                      j == JOB_POINTS ? 0 : P_of(l)};
    if (is_new(l, j))
        l->status[j] = eos_boundary_points(&q, points);
    if (!if_solved(l, j, points, NONE_IN_MIXTURE))
        return NULL;
    for (int dense = 0; dense < 2; dense++) {
        for (size_t k = 0; k < points->count; k++) {
            const eos_point *point = &points->point[k];
            if (point->kind == kind && has_vapour(point) != dense && n-- == 0)
                return point;
        }
    }
    l->last_status = EOS_NO_SUCH_POINT;
    return only_if(l, false, NULL, NONE_IN_MIXTURE);
}

const eos_point *reference_bubble(reference *l, place at)
{
    return nth_point(l, JOB_POINTS, EOS_BUBBLE, at.phase);
}

const eos_point *reference_dew(reference *l, place at)
{
    return nth_point(l, JOB_POINTS, EOS_DEW, at.phase);
}

const eos_point *reference_bubble_at_P(reference *l, place at)
{
    return nth_point(l, JOB_POINTS_AT_P, EOS_BUBBLE, at.phase);
}

const eos_point *reference_dew_at_P(reference *l, place at)
{
    return nth_point(l, JOB_POINTS_AT_P, EOS_DEW, at.phase);
}

static eos_status find_edge(reference *l)
{
    double nearest = AT_THE_POINT;
    for (int k = 0; k < 2 * EOS_MAX_POINTS; k++) {
        const eos_point *point =
            nth_point(l, JOB_POINTS, k % 2 ? EOS_DEW : EOS_BUBBLE, k / 2);
        double distance = point ? fabs(log(point->P / P_of(l))) : INFINITY;
        if (point && distance < nearest) {
            nearest = distance;
            l->edge = *point;
        }
    }
    return nearest < AT_THE_POINT ? EOS_OK : EOS_NO_SUCH_POINT;
}

/* The bubble or dew point that a feed in one phase is at, or NULL. */
static const eos_point *edge_of(reference *l)
{
    if (is_new(l, JOB_EDGE))
        l->status[JOB_EDGE] = find_edge(l);
    return l->status[JOB_EDGE] == EOS_OK ? &l->edge : NULL;
}

int reference_only_phase(reference *l)
{
    const eos_flash *flash = reference_flash(l, (place){0});
    if (!flash || flash->count > 1 || l->problem->never_splits || edge_of(l))
        return -1;
    return flash->phase->label == EOS_LIQUID ? LIQUID : VAPOUR;
}

int reference_phase_at_equilibrium(reference *l)
{
    const eos_flash *flash = reference_flash(l, (place){0});
    return flash && flash->count > 1 ? LIQUID : FEED;
}

static void take_pair(reference *l, const eos_flash *split)
{
    l->pair = (eos_point){.T = T_of(l),
                          .P = P_of(l),
                          .liquid = split->phase[0],
                          .vapour = split->phase[1]};
    memcpy(l->pair.x, split->x, sizeof l->pair.x);
    memcpy(l->pair.y, split->y, sizeof l->pair.y);
}

static double distance_from(const eos_flash *tie, double z)
{
    return fmin(fabs(tie->x[0] - z), fabs(tie->y[0] - z));
}

/* Of several, the one on the feed's side. */
static bool take_tie_line(reference *l)
{
    eos_flash ties[MOST_TIE_LINES];
    const eos_flash *nearest = ties;
    size_t count = tie_lines_find(l->system, T_of(l), P_of(l), ties);
    double z = l->problem->z[0];
    for (size_t k = 1; k < count; k++)
        if (distance_from(&ties[k], z) < distance_from(nearest, z))
            nearest = &ties[k];
    if (count)
        take_pair(l, nearest);
    return count > 0;
}

static bool find_pair(reference *l, const eos_flash *flash)
{
    if (flash->count > 1)
        take_pair(l, flash);
    else if (edge_of(l))
        l->pair = l->edge;
    else
        return l->system->n == 2 && take_tie_line(l);
    return true;
}

const eos_point *reference_pair(reference *l, place at)
{
    const eos_flash *flash =
        l->problem->never_splits ? NULL : reference_flash(l, at);
    if (!flash)
        return NULL;
    if (is_new(l, JOB_PAIR))
        l->status[JOB_PAIR] = find_pair(l, flash) ? EOS_OK : EOS_NO_SUCH_POINT;
    return if_solved(l, JOB_PAIR, &l->pair,
                     l->system->n == 2
                         ? "the feed is one phase at this T and P, and I found "
                           "no other feed that splits"
                         : "the feed is one phase at this T and P");
}

const double *reference_pressure(reference *l, place at)
{
    const eos_point *pair = at.phase == FEED ? NULL : reference_pair(l, at);
    return pair ? &pair->P : &reference_here(l, (place){0})->P;
}

const double *reference_fugacity(reference *l, place at)
{
    at.phase = reference_phase_at_equilibrium(l);
    const eos_phase *phase = reference_phase(l, at);
    if (!phase)
        return NULL;
    l->fugacity = eos_fugacity(reference_here(l, at)->x[at.i],
                               phase->ln_phi[at.i], P_of(l));
    return &l->fugacity;
}
