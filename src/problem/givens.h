/* The numbers that a problem states, each kept as it was given: a volume typed
 * per kilogram stays per kilogram. */
#ifndef PROBLEM_GIVENS_H
#define PROBLEM_GIVENS_H

#include "eoslab.h"
#include "problem/device.h"
#include "problem/inputs.h"
#include "support/text.h"
#include "units/quantity.h"

/* The order has meaning, and runs of it are looped over. T to RHO each help to
 * fix the state, and T to U are the library's eos_quantity. MASS to VOLUME say
 * how much there is. The rest describe a process, with T2, P2 and V2 in the
 * order of T, P and V. givens.c asserts all this. */
typedef enum datum {
    DATUM_T,
    DATUM_P,
    DATUM_V,
    DATUM_QUALITY,
    DATUM_H,
    DATUM_S,
    DATUM_U,
    DATUM_RHO,
    DATUM_MASS,
    DATUM_MOLES,
    DATUM_VOLUME,
    DATUM_FLOW,
    DATUM_T2,
    DATUM_P2,
    DATUM_V2,
    DATUM_EFFICIENCY,
    DATUM_COUNT
} datum;

/* The rows of the inputs that are data. */
extern const input_spec datum_specs[DATUM_COUNT];

typedef struct givens {
    bool has[DATUM_COUNT];
    double si[DATUM_COUNT];
    dimension as[DATUM_COUNT];
    bool has_device;
    device device;
} givens;

/* Both check the value's range, and change nothing when they fail. `bare` is
 * the unit of a number that has none, or NULL for the usual one. */
bool givens_read(givens *s, datum which, const char *typed, const unit *bare,
                 decimal_mark mark, failure *why);
bool givens_set(givens *s, datum which, double si, dimension as, failure *why);

bool givens_read_device(givens *s, const char *typed, failure *why);
/* 1 unless it is given. */
double givens_efficiency(const givens *s);

/* In moles or per mole, however it was given. M is 0 if it is not known. */
bool givens_molar(const givens *s, datum which, double M, double *value,
                  failure *why);

/* Whether anything but T and P has a part in fixing the first state. */
bool givens_goes_beyond_TP(const givens *s);
/* Whether it says nothing but T and P, or less. */
bool givens_is_plain(const givens *s);
bool givens_has_process(const givens *s);
/* Whether it speaks of mass, of an amount or of a density. */
bool givens_has_amounts(const givens *s);
/* Whether it says how much there is: a mass, moles or a whole volume. */
bool givens_says_how_much(const givens *s);
bool givens_has_energy(const givens *s);

/* ", T = 300 K, mass = 4 kg": the data from `first` to `last` that it has. */
void givens_add(const givens *s, datum first, datum last, text *out);

#endif
