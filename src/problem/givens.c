#include "problem/givens.h"

#include <math.h>

#define IS_LIBRARYS(name) ((int)DATUM_##name == (int)EOS_##name)
_Static_assert(IS_LIBRARYS(T) && IS_LIBRARYS(P) && IS_LIBRARYS(V) &&
                   IS_LIBRARYS(QUALITY) && IS_LIBRARYS(H) && IS_LIBRARYS(S) &&
                   IS_LIBRARYS(U) && (int)DATUM_RHO == (int)EOS_QUANTITY_COUNT,
               "the data that fix a state come first");
_Static_assert(DATUM_MASS == DATUM_RHO + 1 && DATUM_MASS < DATUM_MOLES &&
                   DATUM_MOLES < DATUM_VOLUME && DATUM_FLOW == DATUM_VOLUME + 1,
               "the amounts come next");
_Static_assert(DATUM_T2 == DATUM_FLOW + 1 && DATUM_P2 == DATUM_T2 + DATUM_P &&
                   DATUM_V2 == DATUM_T2 + DATUM_V &&
                   DATUM_V2 < DATUM_EFFICIENCY,
               "the second state follows the order of the first");

const input_spec datum_specs[DATUM_COUNT] = {
#define DATUM(ID, field, key, ...) [DATUM_##ID] = {INPUT_##ID, __VA_ARGS__},
#include "problem/inputs.def"
};

/* Within these, a product or a ratio of three values cannot overflow. */
#define LARGEST_VALUE 1e100
#define SMALLEST_VALUE 1e-100

/* What the value should have been, or NULL if it will do. */
static const char *fault_of(datum which, double si, dimension as)
{
    if (as == TEMPERATURE)
        return eos_check_T(si) ? eos_status_message(EOS_BAD_TEMPERATURE) : NULL;
    if (as == PRESSURE)
        return eos_check_P(si) ? eos_status_message(EOS_BAD_PRESSURE) : NULL;
    if (which == DATUM_QUALITY)
        return si >= 0 && si <= 1
                   ? NULL
                   : "a quality lies between 0 and 1, or 0 % and 100 %";
    if (which == DATUM_EFFICIENCY)
        return si > 0 && si <= 1 ? NULL
                                 : eos_status_message(EOS_BAD_EFFICIENCY);
    if (!(fabs(si) < LARGEST_VALUE))
        return "that is too large";
    if (!datum_specs[which].is_signed && si <= SMALLEST_VALUE)
        return "it must be above zero";
    return NULL;
}

bool givens_set(givens *s, datum which, double si, dimension as, failure *why)
{
    const char *fault = fault_of(which, si, as);
    if (fault)
        return failure_set(why, FAILURE_BAD_INPUT, "%s is %s, but %s",
                           datum_specs[which].symbol,
                           show_quantity(si, as).text, fault);
    s->has[which] = true;
    s->si[which] = si;
    s->as[which] = as;
    return true;
}

static bool reads_as(const char *typed, dimension d, decimal_mark mark,
                     quantity *q)
{
    return quantity_read_as(typed, unit_usual(d), mark, q, &(failure){0});
}

bool givens_read(givens *s, datum which, const char *typed, const unit *bare,
                 decimal_mark mark, failure *why)
{
    const input_spec *spec = &datum_specs[which];
    quantity q = {0};
    failure first = {0};
    bool ok = quantity_read_as(typed, bare ? bare : unit_usual(spec->way[0]),
                               mark, &q, &first);
    for (size_t k = 0; !ok && k < input_way_count(spec); k++)
        ok = reads_as(typed, spec->way[k], mark, &q);
    if (ok)
        return givens_set(s, which, q.si, q.unit->dimension, why);
    bool is_total = which == DATUM_V && reads_as(typed, TOTAL_VOLUME, mark, &q);
    return failure_set(why, first.kind, "%s: %s%s", spec->symbol, first.message,
                       is_total ? "; a vessel's whole volume is --volume" : "");
}

bool givens_read_device(givens *s, const char *typed, failure *why)
{
    if (!device_read(typed, &s->device, why))
        return false;
    s->has_device = true;
    return true;
}

double givens_efficiency(const givens *s)
{
    return s->has[DATUM_EFFICIENCY] ? s->si[DATUM_EFFICIENCY] : 1;
}

static int power_of_mass(dimension d)
{
    if (d == SPECIFIC_VOLUME || d == SPECIFIC_ENERGY || d == SPECIFIC_ENTROPY)
        return -1;
    return d == MASS_DENSITY || d == TOTAL_MASS || d == MASS_FLOW;
}

bool givens_molar(const givens *s, datum which, double M, double *value,
                  failure *why)
{
    int power = power_of_mass(s->as[which]);
    if (power && !(M > 0))
        return failure_set(why, FAILURE_BAD_INPUT,
                           "%s is given by mass, but the molar mass is not "
                           "known; give it with --M, as in --M 44g/mol",
                           datum_specs[which].symbol);
    *value = s->si[which];
    if (power > 0)
        *value /= M;
    else if (power < 0)
        *value *= M;
    return true;
}

bool givens_has_energy(const givens *s)
{
    return s->has[DATUM_H] || s->has[DATUM_S] || s->has[DATUM_U];
}

bool givens_goes_beyond_TP(const givens *s)
{
    const bool *has = s->has;
    return has[DATUM_V] || has[DATUM_RHO] || has[DATUM_QUALITY] ||
           givens_has_energy(s) ||
           (has[DATUM_VOLUME] && (has[DATUM_MASS] || has[DATUM_MOLES]));
}

bool givens_says_how_much(const givens *s)
{
    return s->has[DATUM_MASS] || s->has[DATUM_MOLES] || s->has[DATUM_VOLUME];
}

bool givens_has_process(const givens *s)
{
    bool any = s->has_device;
    for (datum d = DATUM_FLOW; d < DATUM_COUNT; d++)
        any = any || s->has[d];
    return any;
}

bool givens_is_plain(const givens *s)
{
    for (datum d = DATUM_V; d < DATUM_COUNT; d++)
        if (s->has[d])
            return false;
    return !s->has_device;
}

bool givens_has_amounts(const givens *s)
{
    for (datum d = 0; d <= DATUM_VOLUME; d++)
        if (s->has[d] && (d >= DATUM_RHO || power_of_mass(s->as[d])))
            return true;
    return false;
}

void givens_add(const givens *s, datum first, datum last, text *out)
{
    for (datum d = first; d <= last; d++)
        if (s->has[d])
            text_addf(out, ", %s = %s", datum_specs[d].symbol,
                      show_quantity(s->si[d], s->as[d]).text);
}
