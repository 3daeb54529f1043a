#include "problem/solve.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static double molar_mass(const problem *p)
{
    return eos_molar_mass(&p->system, p->z);
}

/* NaN if it is not given, or needs a molar mass that is not known. */
static double molar(const problem *p, datum which)
{
    double value = NAN;
    if (p->given.has[which])
        givens_molar(&p->given, which, molar_mass(p), &value, &(failure){0});
    return value;
}

static double moles_given(const problem *p)
{
    return molar(p, p->given.has[DATUM_MASS] ? DATUM_MASS : DATUM_MOLES);
}

amount problem_amount(const problem *p, double V)
{
    double moles = moles_given(p), M = molar_mass(p);
    if (isnan(moles))
        moles = molar(p, DATUM_VOLUME) / V;
    return (amount){moles, M > 0 ? moles * M : NAN, moles * V};
}

double problem_molar_flow(const problem *p)
{
    return molar(p, DATUM_FLOW);
}

static bool check_amounts(const problem *p, failure *why)
{
    const givens *s = &p->given;
    double unused;
    for (datum d = 0; d < DATUM_COUNT; d++)
        if (s->has[d] && !givens_molar(s, d, molar_mass(p), &unused, why))
            return false;
    return !(s->has[DATUM_MASS] && s->has[DATUM_MOLES]) ||
           failure_set(why, FAILURE_BAD_INPUT,
                       "give the mass or the moles, not both");
}

static bool explain_too_many(const problem *p, size_t count, failure *why)
{
    bool gives_V = p->given.has[DATUM_VOLUME] && !isnan(moles_given(p));
    text given = {0};
    givens_add(&p->given, DATUM_T, DATUM_VOLUME, &given);
    failure_set(why, FAILURE_BAD_INPUT,
                "two values fix a state, but there are %zu%s: %s; leave "
                "out the one%s to be found",
                count, gives_V ? ", as an amount with a volume gives V" : "",
                given.bytes + strlen(", "), count > 3 ? "s" : "");
    text_free(&given);
    return false;
}

static bool explain_too_few(const problem *p, size_t count, failure *why)
{
    const bool *has = p->given.has;
    bool has_moles = !isnan(moles_given(p));
    const char *missing = "T";
    if (has[DATUM_T])
        missing = "P";
    else if (count && !has[DATUM_P])
        missing = "a second value";
    return failure_set(
        why, FAILURE_BAD_INPUT,
        "%s is missing: give both T and P, as in -T 500 -P 10, or "
        "any two of -T, -P, -V, --rho, --quality, --H, --S and "
        "--U%s",
        missing,
        has[DATUM_VOLUME] != has_moles
            ? "; --volume gives V only with --mass or --moles"
            : "");
}

bool problem_pair(const problem *p, eos_given pair[2], failure *why)
{
    eos_given all[DATUM_COUNT];
    size_t count = 0;
    if (!check_amounts(p, why))
        return false;
    double other_V[] = {1 / molar(p, DATUM_RHO),
                        molar(p, DATUM_VOLUME) / moles_given(p)};
    for (eos_quantity q = 0; q < EOS_QUANTITY_COUNT; q++) {
        if (p->given.has[q])
            all[count++] = (eos_given){q, molar(p, (datum)q)};
        for (size_t k = 0; q == EOS_V && k < 2; k++)
            if (!isnan(other_V[k]))
                all[count++] = (eos_given){q, other_V[k]};
    }
    if (count > 2)
        return explain_too_many(p, count, why);
    if (count < 2)
        return explain_too_few(p, count, why);
    pair[0] = all[0];
    pair[1] = all[1];
    if (eos_are_independent(&p->system, all[0].what, all[1].what))
        return true;
    if (all[0].what == all[1].what)
        return failure_set(why, FAILURE_BAD_INPUT,
                           "both values give V, so they fix no state; put T or "
                           "P in place of one");
    return failure_set(why, FAILURE_NO_ANSWER,
                       "%s and %s fix no one state of an ideal gas, whose H "
                       "and U depend on T alone; give P or V in place of one",
                       datum_specs[all[0].what].symbol,
                       datum_specs[all[1].what].symbol);
}

/* The fluid whose Cp at T is the greatest part of the guesswork. */
static const eos_fluid *most_guessed(const problem *p, double T)
{
    const eos_fluid *worst = &p->system.component->fluid;
    double most = 0;
    for (size_t i = 0; i < p->system.n; i++) {
        const eos_fluid *f = &p->system.component[i].fluid;
        double guessed = p->z[i] * fabs(log(T / eos_nearest_cp_T(&f->cp, T)));
        if (p->z[i] > 0 && f->cp.formula && !(eos_ideal_cp(&f->cp, T) > EOS_R))
            return f;
        worst = guessed > most ? f : worst;
        most = fmax(most, guessed);
    }
    return worst;
}

/* T is where the trouble was met, or 0 if that is not known. */
static bool explain(const problem *p, eos_status status, double T, failure *why)
{
    if (failure_unless_ok(why, status))
        return true;
    if (status == EOS_NEEDS_CP)
        failure_set(why, why->kind,
                    "%s; give it with --cp, or give cp_a0 to cp_a4 in a "
                    "--fluids table",
                    why->message);
    if (status != EOS_OUTSIDE_CP_RANGE || T == 0)
        return false;
    const eos_fluid *f = most_guessed(p, T);
    if (f->cp.formula)
        return failure_set(
            why, why->kind,
            "at %s the formula for Cp gives %s, but no gas has "
            "a Cp below R",
            show_quantity(T, TEMPERATURE).text,
            show_quantity(eos_ideal_cp(&f->cp, T), MOLAR_ENTROPY).text);
    return failure_set(why, why->kind,
                       "%s is too far outside the range of the Cp data of %s, "
                       "%s to %s; --cp gives your own",
                       show_quantity(T, TEMPERATURE).text, f->name,
                       show_quantity(f->cp.T_min, TEMPERATURE).text,
                       show_quantity(f->cp.T_max, TEMPERATURE).text);
}

static shown show_given(const problem *p, eos_given g)
{
    return show_for(g.value, datum_specs[g.what].way[0], molar_mass(p));
}

static void add_why_none(const problem *p, eos_given a, eos_given b, text *out)
{
    eos_mixture mix;
    eos_mixture_at(&p->system, a.what == EOS_T ? a.value : 300, p->z, &mix);
    eos_critical top = p->system.component->critical;
    bool wet = a.what == EOS_QUALITY || b.what == EOS_QUALITY;
    if ((a.what == EOS_V && a.value <= mix.b) ||
        (b.what == EOS_V && b.value <= mix.b))
        text_addf(out, "; V must be more than b, the molecules' own volume, %s",
                  show_for(mix.b, MOLAR_VOLUME, molar_mass(p)).text);
    else if (wet && p->system.model->never_condenses)
        text_add(out, "; an ideal gas never condenses");
    else if (wet && p->system.n == 1)
        text_addf(out,
                  "; a quality needs a state under the dome, which ends at %s "
                  "and %s",
                  show_quantity(top.T, TEMPERATURE).text,
                  show_quantity(top.P, PRESSURE).text);
    else if (wet)
        text_add(out, "; `eoslab plot envelope` shows where it has two phases");
    else if (b.what == EOS_H || b.what == EOS_S || b.what == EOS_U)
        text_addf(
            out,
            " within reach of its Cp; H, S and U count from the ideal gas "
            "at %s, which is not where steam tables start",
            problem_show_reference().text);
}

static void add_states(const eos_streams *found, text *out)
{
    for (size_t k = 0; k < found->count; k++) {
        const eos_stream *s = &found->stream[k];
        text_addf(out, "%s%s and %s", k ? "; or " : ": ",
                  show_quantity(s->T, TEMPERATURE).text,
                  show_quantity(s->P, PRESSURE).text);
        if (s->flash.count == 2)
            text_addf(
                out, ", quality %s",
                show_quantity(s->flash.vapour_fraction, PURE_NUMBER).text);
    }
}

/* `status` tells whether there is a further state that was not worked out. */
static bool explain_count(const problem *p, eos_given a, eos_given b,
                          const eos_streams *found, eos_status status,
                          failure *why)
{
    text message = {0};
    text_addf(&message, "%s state has %s = %s and %s = %s",
              found->count ? "more than one" : "no", datum_specs[a.what].symbol,
              show_given(p, a).text, datum_specs[b.what].symbol,
              show_given(p, b).text);
    add_states(found, &message);
    if (found->count && status == EOS_THIRD_PHASE)
        text_add(&message, "; or one with three phases, which the kit cannot "
                           "work out");
    else if (found->count && status != EOS_OK)
        text_add(&message, "; or one that the search could not pin down");
    if (found->count)
        text_add(&message, ". Ask for the one that you mean by those values");
    else
        add_why_none(p, a, b, &message);
    failure_set(why, FAILURE_NO_ANSWER, "%s", message.bytes);
    text_free(&message);
    return false;
}

/* A pressure that was searched for is known only to this share of itself. */
#define SEARCH_SLACK 1e-9

/* States above `most_P` do not count. */
static bool the_state(const problem *p, eos_given a, eos_given b, double most_P,
                      eos_stream *state, failure *why)
{
    eos_streams found;
    eos_status status = eos_streams_from(&p->system, p->z, a, b, &found);
    size_t kept = 0;
    for (size_t k = 0; k < found.count; k++)
        if (found.stream[k].P <= most_P * (1 + SEARCH_SLACK))
            found.stream[kept++] = found.stream[k];
    if (status == EOS_OK && !kept)
        return failure_set(why, FAILURE_NO_ANSWER,
                           "a valve can only lower the pressure, but that "
                           "outlet is at %s",
                           show_quantity(found.stream[0].P, PRESSURE).text);
    found.count = kept;
    if (status == EOS_OK && kept == 1) {
        *state = found.stream[0];
        return true;
    }
    bool none = status == EOS_NO_SUCH_POINT || status == EOS_BAD_PRESSURE ||
                (status == EOS_OUTSIDE_CP_RANGE && a.what != EOS_T);
    return kept || none
               ? explain_count(p, a, b, &found, status, why)
               : explain(p, status, a.what == EOS_T ? a.value : 0, why);
}

bool problem_state(const problem *p, eos_stream *state, failure *why)
{
    eos_given pair[2] = {{EOS_T, p->T}, {EOS_P, p->P}};
    bool is_at_TP = p->T != 0 && p->P != 0 && !givens_goes_beyond_TP(&p->given);
    return (is_at_TP || problem_pair(p, pair, why)) &&
           the_state(p, pair[0], pair[1], INFINITY, state, why);
}

bool problem_resolve(problem *p, eos_stream *state, failure *why)
{
    if (!problem_pair(p, (eos_given[2]){0}, why) ||
        !problem_state(p, state, why))
        return false;
    p->T = state->T;
    p->P = state->P;
    return true;
}

eos_given problem_one_phase(const problem *p, const eos_stream *state)
{
    eos_given pair[2] = {0};
    if (state->flash.count != 2 || !problem_pair(p, pair, &(failure){0}) ||
        pair[1].what != EOS_V)
        return (eos_given){EOS_P, NAN};
    double held = pair[0].value, V = pair[1].value;
    if (pair[0].what == EOS_T)
        return (eos_given){EOS_P, eos_one_phase_P(&p->system, p->z, held, V)};
    return (eos_given){EOS_T, eos_one_phase_T(&p->system, p->z, held, V)};
}

/* What is given of the second state, in the order T, P, V. */
static bool second_givens(const problem *p, const eos_stream *in,
                          eos_given second[3], size_t *count, failure *why)
{
    *count = 0;
    for (eos_quantity q = EOS_T; q <= EOS_V; q++)
        if (p->given.has[DATUM_T2 + q])
            second[(*count)++] = (eos_given){q, molar(p, DATUM_T2 + q)};
    if (!p->given.has[DATUM_V2] || p->given.as[DATUM_V2] != TOTAL_VOLUME)
        return true;
    second[*count - 1].value /= problem_amount(p, in->V).moles;
    return !isnan(second[*count - 1].value) ||
           failure_set(why, FAILURE_BAD_INPUT,
                       "--V2 is a whole volume, so say how much there is, with "
                       "--volume, --mass or --moles");
}

static bool any_change(const problem *p, const eos_stream *in,
                       const eos_given *second, size_t count, eos_stream *out,
                       failure *why)
{
    eos_given a = second[0], b = second[count - 1];
    if (count == 1 && a.what == EOS_T)
        b = (eos_given){EOS_P, in->P};
    else if (count == 1)
        a = (eos_given){EOS_T, in->T};
    return the_state(p, a, b, INFINITY, out, why) &&
           explain(p, eos_check_cp(&p->system, out->T, p->z), out->T, why);
}

eos_status problem_outlet_at(const problem *p, device d, double efficiency,
                             const eos_stream *in, double P2, eos_stream *out)
{
    if (d == DEVICE_VALVE)
        return eos_throttle(&p->system, p->z, in, P2, out);
    return eos_compress(&p->system, p->z, in, P2, efficiency, out);
}

static bool outlet(const problem *p, device d, const eos_stream *in,
                   eos_given second, eos_stream *out, failure *why)
{
    double efficiency = givens_efficiency(&p->given);
    bool valve = d == DEVICE_VALVE;
    if (second.what == EOS_P) {
        if (valve && second.value > in->P)
            return failure_set(why, FAILURE_BAD_INPUT,
                               "a valve can only lower the pressure, but --P2 "
                               "is above the inlet's, %s",
                               show_quantity(in->P, PRESSURE).text);
        out->T = 0;
        eos_status status =
            problem_outlet_at(p, d, efficiency, in, second.value, out);
        if (status == EOS_BAD_TEMPERATURE) /* the search's T, not the user's */
            return failure_set(why, FAILURE_NO_ANSWER,
                               "no outlet was found, for the search ran out "
                               "of range: %s",
                               eos_status_message(status));
        return explain(p, status, out->T, why);
    }
    eos_given kept = {valve ? EOS_H : EOS_S, valve ? in->H : in->S};
    if (efficiency != 1)
        return failure_set(why, FAILURE_BAD_INPUT,
                           "an efficiency compares two outlets at one "
                           "pressure, so it needs --P2");
    if (!eos_are_independent(&p->system, second.what, kept.what))
        return failure_set(why, FAILURE_NO_ANSWER,
                           "an ideal gas leaves a valve at the same T whatever "
                           "the pressure; give --P2");
    return the_state(p, second, kept, valve ? in->P : INFINITY, out, why);
}

bool problem_outlet(const problem *p, device d, const eos_stream *in,
                    eos_stream *out, failure *why)
{
    eos_given second[3] = {0};
    size_t count = 0;
    if (!second_givens(p, in, second, &count, why))
        return false;
    if (p->given.has[DATUM_EFFICIENCY] && d != DEVICE_COMPRESSOR)
        return failure_set(why, FAILURE_BAD_INPUT,
                           "only a compressor or a turbine has an efficiency");
    if (p->given.has[DATUM_FLOW] && d == DEVICE_PISTON)
        return failure_set(why, FAILURE_BAD_INPUT,
                           "nothing flows past a piston; say how much there "
                           "is with --mass, --moles or --volume");
    if (d == DEVICE_NONE && (count == 0 || count == 3))
        return failure_set(why, FAILURE_BAD_INPUT,
                           "give the second state with one or two of --T2, "
                           "--P2 and --V2");
    if (d != DEVICE_NONE && count != 1)
        return failure_set(why, FAILURE_BAD_INPUT,
                           "give the second pressure with --P2, or else one of "
                           "--T2 and --V2%s",
                           count ? "; only a change of state takes two" : "");
    return explain(p, eos_check_cp(&p->system, in->T, p->z), in->T, why) &&
           (d == DEVICE_NONE ? any_change(p, in, second, count, out, why)
                             : outlet(p, d, in, second[0], out, why));
}

bool problem_process(problem *p, device d, eos_stream *in, eos_stream *out,
                     failure *why)
{
    return problem_resolve(p, in, why) && problem_outlet(p, d, in, out, why);
}
