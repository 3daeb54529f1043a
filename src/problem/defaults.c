/* What a problem means where it does not say: its state, and its device. */
#include "problem/solve.h"

device problem_device(const problem *p)
{
    const bool *has = p->given.has;
    if (p->given.has_device)
        return p->given.device;
    if (has[DATUM_EFFICIENCY])
        return DEVICE_COMPRESSOR;
    if (has[DATUM_T2] || has[DATUM_V2] || !has[DATUM_P2])
        return DEVICE_NONE;
    if (has[DATUM_FLOW])
        return DEVICE_COMPRESSOR;
    if (p->P2 <= p->P)
        return DEVICE_VALVE;
    return givens_says_how_much(&p->given) ? DEVICE_PISTON : DEVICE_COMPRESSOR;
}

static bool expands(const problem *p)
{
    const givens *s = &p->given;
    if (s->has[DATUM_P2])
        return p->P2 < p->P;
    return s->has[DATUM_T2] && s->si[DATUM_T2] < p->T;
}

void problem_add_process(const problem *p, text *out)
{
    const givens *s = &p->given;
    device d = problem_device(p);
    text_add(out, device_phrase(d, expands(p)));
    if (d == DEVICE_NONE && !s->has[DATUM_T2] &&
        s->has[DATUM_P2] != s->has[DATUM_V2])
        text_add(out, " at constant T");
    if (d == DEVICE_NONE && !s->has[DATUM_P2] && !s->has[DATUM_V2])
        text_add(out, " at constant P");
    givens_add(s, DATUM_T2, DATUM_EFFICIENCY, out);
}

/* A lone --P2 asks for an outlet besides the usual walk, which goes on even if
 * there is no outlet. */
static bool needs_its_outlet(const problem *p)
{
    givens rest = p->given;
    rest.has[DATUM_P2] = false;
    return givens_has_process(&p->given) && !givens_is_plain(&rest);
}

bool problem_settle(problem *p, failure *why)
{
    eos_stream in, out;
    if (!givens_goes_beyond_TP(&p->given)) {
        problem_choose_state(p);
        if (givens_is_plain(&p->given) ||
            (givens_has_process(&p->given) && !needs_its_outlet(p)))
            return true;
        givens_set(&p->given, DATUM_T, p->T, TEMPERATURE, why);
        givens_set(&p->given, DATUM_P, p->P, PRESSURE, why);
    }
    return problem_resolve(p, &in, why) &&
           (!givens_has_process(&p->given) ||
            problem_outlet(p, problem_device(p), &in, &out, why));
}
