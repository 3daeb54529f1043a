/* Seeded random cases, and the story of the one in hand for when it fails.
 * ROUNDS=n in the environment multiplies their number; SEED=n draws others. */
#ifndef TESTS_CASES_H
#define TESTS_CASES_H

#include "fixtures.h"

enum { HYDROCARBONS = 26, COMMON_FLUIDS = 52 }; /* the first so many built in */

static char story[8192]; /* as options to eoslab */

#define tell(...)                                                              \
    snprintf(story + strlen(story), sizeof story - strlen(story), __VA_ARGS__)

#ifndef expect
#define expect(condition)                                                      \
    do {                                                                       \
        if (!(condition))                                                      \
            fail_msg("%s\n%s", #condition, story);                             \
    } while (0)
#endif

static inline int from_environment(const char *name, int usual)
{
    const char *value = getenv(name);
    return value ? (int)strtol(value, NULL, 10) : usual;
}

static inline int rounds(int base)
{
    return base * from_environment("ROUNDS", 1);
}

static inline double uniform(double low, double high)
{
    static uint64_t seed;
    seed = seed ? seed : (uint64_t)from_environment("SEED", 20240501);
    seed = seed * 6364136223846793005U + 1442695040888963407U;
    return low + (high - low) * (double)(seed >> 11) / 9007199254740992.0;
}

static inline double log_uniform(double low, double high)
{
    return exp(uniform(log(low), log(high)));
}

/* Begins the story afresh; z may be NULL. */
static inline void tell_system(const eos_system *system, const double *z)
{
    snprintf(story, sizeof story, "--eos %s --mix ", system->model->name);
    for (size_t i = 0; i < system->n; i++)
        tell("%s%.20s=%.17g", i ? "," : "", system->component[i].fluid.name,
             z ? z[i] : 1);
    for (size_t i = 0; i < system->n; i++)
        for (size_t j = system->model->asymmetric_kij ? 0 : i; j < system->n;
             j++)
            if (system->kij[i][j] != 0)
                tell(" --kij %.20s:%.20s=%.17g",
                     system->component[i].fluid.name,
                     system->component[j].fluid.name, system->kij[i][j]);
}

/* SRK or PR for n different common fluids. Every other system has a light
 * fluid that is known for making second liquids; k_ij is 0 for a third. */
static inline eos_system *unlike_fluids(size_t n)
{
    static const char *const light[] = {"methane",  "carbon-dioxide", "ethane",
                                        "nitrogen", "ethylene",       "water"};
    eos_fluid fluids[EOS_MAX_COMPONENTS];
    size_t count, chosen = 0;
    const eos_fluid *all = eos_fluids(&count);
    if (uniform(0, 1) < 0.5)
        fluids[chosen++] = *eos_fluid_named(light[(int)uniform(0, 6)]);
    for (int draws = 0; chosen < n && draws < 1000; draws++) {
        bool taken = false;
        fluids[chosen] = all[(int)uniform(0, COMMON_FLUIDS)];
        for (size_t i = 0; i < chosen; i++)
            taken = taken || strcmp(fluids[i].name, fluids[chosen].name) == 0;
        chosen += !taken;
    }
    eos_system *system =
        system_of(uniform(0, 1) < 0.5 ? &eos_srk : &eos_pr, fluids, n);
    for (size_t i = 0; i < n; i++)
        for (size_t j = 0; j < i; j++)
            if (uniform(0, 1) < 0.67)
                assert_ok(eos_system_set_kij(system, i, j,
                                             round(uniform(-30, 150)) / 1000));
    return system;
}

/* Each amount is anywhere from a trace to the most. */
static inline void random_feed(size_t n, double *z)
{
    double sum = 0;
    for (size_t i = 0; i < n; i++)
        sum += z[i] =
            uniform(0, 1) < 0.6 ? uniform(0.05, 1) : log_uniform(1e-4, 0.1);
    for (size_t i = 0; i < n; i++)
        z[i] /= sum;
}

/* A line of given T or P, which often passes near a critical point. */
static inline eos_question random_line(const eos_system *system,
                                       const double *z)
{
    const eos_fluid *f =
        &system->component[(size_t)uniform(0, (double)system->n)].fluid;
    double draw = uniform(0, 1), Tc = fmax(f->Tc, 100);
    eos_question q = {system, z, EOS_EITHER, 0, 0};
    if (draw < 0.6)
        q.T = Tc * (draw < 0.3 ? uniform(0.95, 1.05) : uniform(0.5, 1.5));
    else
        q.P = draw < 0.8 ? f->Pc * uniform(0.7, 1.3) : log_uniform(2e4, 5e7);
    return q;
}

static inline void tell_line(const eos_question *q)
{
    tell_system(q->system, q->z);
    tell(q->T != 0 ? " -T %.17g" : " -P %.17gPa", q->T + q->P);
}

#endif
