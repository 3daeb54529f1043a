#include "tutor/trial_states.h"

#include <math.h>
#include <stdlib.h>

#include "support/memory.h"

/* A problem takes those of T, P and V that it gives. A process's ratio of the
 * second value to the first is raised to `reach`. */
static const struct {
    double Tr, Pr, V_over_b, reach;
} trials[TRIAL_COUNT - 1] = {
    {1.3, 0.8, 9, 0.5},    {0.93, 0.55, 1.4, 0.1}, {0.9, 0.4, 25, 0.2},
    {1.15, 1.5, 3, 0.3},   {0.7, 0.05, 1.2, 0.05}, {1.6, 3, 5, 0.4},
    {0.8, 0.2, 60, 0.3},   {0.85, 2, 1.3, 0.1},    {2.5, 0.5, 40, 1.2},
    {0.75, 8, 1.15, 0.02}, {1.05, 0.3, 20, 0.9},   {0.6, 0.01, 900, 0.6},
    {1.5, 1e-6, 1e7, 1}};

trial_states *trial_states_open(const problem *p)
{
    trial_states *all = memory_zeroed(1, sizeof *all);
    all->problem[0] = *p;
    all->sheet[0] = sheet_open(all->problem);
    all->is_opened[0] = true;
    return all;
}

void trial_states_close(trial_states *all)
{
    for (int k = 0; k < TRIAL_COUNT; k++)
        if (all->sheet[k])
            sheet_close(all->sheet[k]);
    free(all);
}

static bool move_state(problem *p, int k)
{
    static const dimension kinds[] = {TEMPERATURE, PRESSURE, MOLAR_VOLUME};
    const givens was = p->given;
    givens now = was;
    double to[3] = {0}, M = 0;
    for (size_t i = 0; i < p->system.n; i++) {
        const eos_component *c = &p->system.component[i];
        double b = c->b > 0 ? c->b : 0.1 * EOS_R * c->fluid.Tc / c->fluid.Pc;
        to[DATUM_T] += p->z[i] * trials[k].Tr * c->fluid.Tc;
        to[DATUM_P] += p->z[i] * trials[k].Pr * c->fluid.Pc;
        to[DATUM_V] += p->z[i] * trials[k].V_over_b * b;
        M += p->z[i] * c->fluid.M;
    }
    failure why;
    for (datum d = DATUM_T; d <= DATUM_V; d++) {
        datum second = DATUM_T2 + d;
        double from, end;
        if (!was.has[d] && (d == DATUM_V || givens_goes_beyond_TP(&was)))
            continue;
        if (!givens_set(&now, d, to[d], kinds[d], &why))
            return false;
        if (was.has[d] && was.has[second] &&
            !(givens_molar(&was, d, M, &from, &why) &&
              givens_molar(&was, second, M, &end, &why) &&
              givens_set(&now, second, to[d] * pow(end / from, trials[k].reach),
                         kinds[d], &why)))
            return false;
    }
    problem_restate(p, &now);
    return problem_settle(p, &why);
}

sheet *trial_states_sheet(trial_states *all, int k)
{
    if (all->is_opened[k])
        return all->sheet[k];
    all->is_opened[k] = true;
    const problem *own = all->problem;
    problem *p = &all->problem[k];
    *p = *own;
    if (!move_state(p, k - 1) || (p->T == own->T && p->P == own->P))
        return NULL;
    sheet *s = sheet_open(p);
    const problem_flags *is = &all->sheet[0]->is;
    if (s->is.wet == is->wet && s->is.wet2 == is->wet2)
        all->sheet[k] = s;
    else
        sheet_close(s);
    return all->sheet[k];
}
