/* The library's answers about whole states: the problem's own, and the one that
 * its process leads to. */
#include <math.h>

#include "sheet/reference_internal.h"

const double *reference_typed(reference *l, place at)
{
    (void)at;
    return l->problem->given.si;
}

const double *reference_molar(reference *l, place at)
{
    const problem *p = l->problem;
    double M = eos_molar_mass(l->system, p->z);
    (void)at;
    for (datum d = 0; d < DATUM_COUNT; d++)
        if (!p->given.has[d] ||
            !givens_molar(&p->given, d, M, &l->molar[d], &(failure){0}))
            l->molar[d] = NAN;
    return l->molar;
}

static eos_energy ideal_gas(const reference *l, double T, double P)
{
    return eos_check_cp(l->system, T, l->problem->z) == EOS_OK
               ? eos_phase_energy(l->system, T, P, l->problem->z,
                                  &(eos_phase){0})
               : (eos_energy){NAN, NAN};
}

static int place_of_only_phase(const reference *l, const eos_flash *flash)
{
    if (flash->count > 1)
        return -1;
    return l->system->n > 1                    ? FEED
           : flash->phase->label == EOS_LIQUID ? LIQUID
                                               : VAPOUR;
}

/* Fills in the rest from o->stream. */
static void sum_up(const reference *l, overall_state *o)
{
    const eos_stream *s = &o->stream;
    const double *z = l->problem->z;
    double M = eos_molar_mass(l->system, z);
    eos_energy ideal = ideal_gas(l, s->T, s->P);
    bool has_cp = !isnan(ideal.H);
    o->T = s->T;
    o->P = s->P;
    o->V = s->V;
    o->Z = s->P * s->V / (EOS_R * s->T);
    o->quality = s->flash.count > 1 ? s->flash.beta : s->flash.vapour_fraction;
    o->H = has_cp ? s->H : NAN;
    o->S = has_cp ? s->S : NAN;
    o->U = has_cp ? s->U : NAN;
    o->M = M > 0 ? M : NAN;
    o->H_ideal = ideal.H;
    o->S_ideal = ideal.S;
    o->S_mixing =
        eos_phase_energy(l->system, 298.15, 1e5, z, &(eos_phase){0}).S;
    o->S_warming = ideal_gas(l, s->T, 1e5).S - o->S_mixing;
    o->phase = place_of_only_phase(l, &s->flash);
}

static bool find_whole(reference *l)
{
    const problem *p = l->problem;
    eos_stream *s = &l->whole.stream;
    if (givens_goes_beyond_TP(&p->given))
        return problem_state(p, s, &l->no_whole);
    const eos_flash *flash = reference_flash(l, (place){0});
    if (!flash)
        return failure_unless_ok(&l->no_whole, reference_status(l));
    if (flash->count > 1 && givens_is_plain(&p->given))
        return failure_set(&l->no_whole, FAILURE_NO_ANSWER,
                           "the feed splits in two here; give an amount, such "
                           "as --moles 1, to add up its phases");
    s->flash = *flash;
    eos_status status = eos_add_up(l->system, p->z, p->T, p->P, s);
    return eos_has_values(status) || failure_unless_ok(&l->no_whole, status);
}

const overall_state *reference_whole(reference *l, place at)
{
    (void)at;
    if (is_new(l, JOB_WHOLE)) {
        l->status[JOB_WHOLE] = find_whole(l) ? EOS_OK : EOS_NO_SUCH_POINT;
        if (l->status[JOB_WHOLE] == EOS_OK) {
            sum_up(l, &l->whole);
            l->whole.one_phase =
                problem_one_phase(l->problem, &l->whole.stream).value;
        }
    }
    return only_if(l, l->status[JOB_WHOLE] == EOS_OK, &l->whole,
                   l->no_whole.message);
}

const eos_properties *reference_ideal(reference *l, place at)
{
    const overall_state *whole = reference_whole(l, at);
    if (whole)
        l->properties[FEED] =
            eos_phase_properties(l->system, whole->T, whole->P, l->problem->z,
                                 whole->stream.flash.phase);
    return whole ? &l->properties[FEED] : NULL;
}

const amount *reference_total(reference *l, place at)
{
    const overall_state *whole = reference_whole(l, at);
    if (whole)
        l->total = problem_amount(l->problem, whole->V);
    return whole ? &l->total : NULL;
}

const overall_state *reference_out(reference *l, place at)
{
    const problem *p = l->problem;
    const overall_state *in = reference_whole(l, at);
    if (!in)
        return NULL;
    if (is_new(l, JOB_OUTLET)) {
        bool found = problem_outlet(p, problem_device(p), &in->stream,
                                    &l->out.stream, &l->no_outlet);
        l->status[JOB_OUTLET] = found ? EOS_OK : EOS_NO_SUCH_POINT;
        if (found)
            sum_up(l, &l->out);
    }
    return only_if(l, l->status[JOB_OUTLET] == EOS_OK, &l->out,
                   l->no_outlet.message);
}

const overall_state *reference_best(reference *l, place at)
{
    const overall_state *out = reference_out(l, at);
    if (!out)
        return NULL;
    if (is_new(l, JOB_BEST)) {
        l->status[JOB_BEST] =
            eos_compress(l->system, l->problem->z, &l->whole.stream, out->P, 1,
                         &l->best.stream);
        if (l->status[JOB_BEST] == EOS_OK)
            sum_up(l, &l->best);
    }
    return if_solved(l, JOB_BEST, &l->best, NULL);
}

static const eos_phase *phase_of(reference *l, const overall_state *o, place at)
{
    bool exists = o && o->phase < 0 && at.phase != FEED;
    return !o ? NULL
              : only_if(l, exists,
                        exists ? &o->stream.flash.phase[at.phase - LIQUID]
                               : NULL,
                        "the second state has one phase");
}

const eos_phase *reference_leaving(reference *l, place at)
{
    return phase_of(l, reference_out(l, at), at);
}

const eos_phase *reference_best_phase(reference *l, place at)
{
    return phase_of(l, reference_best(l, at), at);
}

/* What a solver leaves over is not a change. */
static double unless_tiny(double change, double scale)
{
    return fabs(change) < 1e-7 * scale ? 0 : change;
}

const state_change *reference_change(reference *l, place at)
{
    const overall_state *out = reference_out(l, at), *in = &l->whole;
    if (!out)
        return NULL;
    l->change = (state_change){unless_tiny(out->H - in->H, EOS_R * in->T),
                               unless_tiny(out->S - in->S, EOS_R),
                               unless_tiny(out->U - in->U, EOS_R * in->T),
                               unless_tiny(out->S_ideal - in->S_ideal, EOS_R),
                               eos_closed_path(&in->stream, &out->stream)};
    return &l->change;
}
