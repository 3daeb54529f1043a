#include "sheet/problem_flags.h"

#include <math.h>
#include <string.h>

#include "sheet/book_tables.h"

/* Two temperatures this close differ only by rounding. */
#define SAME_T 1e-12

static void note_model(problem_flags *f, const problem *p)
{
    const eos_model *model = p->system.model;
    f->model = model->variant ? model->variant : model->name;
    f->ideal = model->never_condenses;
    f->cubic = !f->ideal;
    f->blend = p->system.n > 1;
    f->mixture = f->blend && f->cubic;
    f->pure = !f->mixture;
    f->own_constants = p->constants_given[0];
}

static bool has(const eos_given pair[2], eos_quantity what)
{
    return pair[0].what == what || pair[1].what == what;
}

static void note_state(problem_flags *f, const problem *p, reference *l)
{
    const givens *s = &p->given;
    eos_given pair[2] = {{EOS_T, 0}, {EOS_P, 0}};
    if (givens_goes_beyond_TP(s))
        problem_pair(p, pair, &(failure){0});
    f->T = has(pair, EOS_T);
    f->P = has(pair, EOS_P);
    f->V = has(pair, EOS_V);
    f->quality = has(pair, EOS_QUALITY);
    f->H = has(pair, EOS_H);
    f->S = has(pair, EOS_S);
    f->U = has(pair, EOS_U);
    f->quick = !f->blend || f->T || f->P;

    givens without_P2 = *s;
    without_P2.has[DATUM_P2] = false;
    f->usual = givens_is_plain(&without_P2);
    f->only_P = s->has[DATUM_P] && !s->has[DATUM_T];
    if (givens_is_plain(s))
        return;
    const overall_state *whole = reference_whole(l, (place){0});
    f->wet = whole && whole->phase < 0;
    f->edge = s->has[DATUM_QUALITY] &&
              (s->si[DATUM_QUALITY] == 0 || s->si[DATUM_QUALITY] == 1);
}

static void note_amounts(problem_flags *f, const givens *s)
{
    f->mass = s->has[DATUM_MASS];
    f->moles = s->has[DATUM_MOLES];
    f->volume = s->has[DATUM_VOLUME];
    f->specific_volume = s->has[DATUM_V] && s->as[DATUM_V] == SPECIFIC_VOLUME;
    f->density = s->has[DATUM_RHO] && s->as[DATUM_RHO] == MASS_DENSITY;
    f->molar_density = s->has[DATUM_RHO] && !f->density;
    f->amount = givens_says_how_much(s);
    f->vessel = f->volume && (f->mass || f->moles);
}

static void note_process(problem_flags *f, const problem *p, reference *l)
{
    const givens *s = &p->given;
    device d = problem_device(p);
    f->process = true;
    f->change = d == DEVICE_NONE;
    f->valve = d == DEVICE_VALVE;
    f->machine = d == DEVICE_COMPRESSOR;
    f->piston = d == DEVICE_PISTON;
    f->T2 = s->has[DATUM_T2];
    f->P2 = s->has[DATUM_P2];
    f->V2 = s->has[DATUM_V2];
    f->flow = s->has[DATUM_FLOW];
    f->mass_flow = f->flow && s->as[DATUM_FLOW] == MASS_FLOW;
    f->lossy = s->has[DATUM_EFFICIENCY] && s->si[DATUM_EFFICIENCY] < 1;
    f->keeps_T = f->change && !f->T2 && f->P2 != f->V2;
    f->keeps_P = f->change && !f->P2 && !f->V2;
    f->keeps_H = f->valve;
    f->keeps_S = (f->machine || f->piston) && !f->lossy;

    const overall_state *in = reference_whole(l, (place){0});
    const overall_state *out = reference_out(l, (place){0});
    const overall_state *best = f->lossy ? reference_best(l, (place){0}) : NULL;
    f->isothermal =
        f->change && !f->flow && out && fabs(out->T / in->T - 1) < SAME_T;
    f->works = f->isothermal || f->machine || f->piston;
    f->rising = out && out->P > in->P;
    f->wet2 = out && out->phase < 0;
    f->wet_best = best && best->phase < 0;
}

problem_flags problem_flags_of(const problem *p, reference *l)
{
    problem_flags f = {0};
    note_model(&f, p);
    note_state(&f, p, l);
    note_amounts(&f, &p->given);
    if (givens_has_process(&p->given))
        note_process(&f, p, l);
    return f;
}

bool problem_flags_have_model(const problem_flags *f, const char *name)
{
    for (const book_table *t = book_table_named(f->model); t;
         t = book_table_named(t->parent))
        if (strcmp(t->name, name) == 0)
            return true;
    return false;
}
