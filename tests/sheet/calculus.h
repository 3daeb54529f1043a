/* Derivatives and integrals of a phase's properties, done numerically. */
#ifndef TESTS_CALCULUS_H
#define TESTS_CALCULUS_H

#include "../library/fixtures.h"

/* One phase of one or two components, or a direction in which it changes. */
typedef struct sample {
    double T, V, n[2];
} sample;

/* The energies are the whole sample's, and the departures are per mole. */
typedef enum property {
    OF_P,
    OF_H,
    OF_S,
    OF_U,
    OF_F,
    OF_G,
    OF_H_DEP,
    OF_U_DEP,
    OF_MU_1,
    OF_MU_2,
    OF_NB,  /* n b */
    OF_NNA, /* n² a */
    PROPERTY_COUNT
} property;

static const eos_system *substance;
static sample here;

/* Of one pure component. */
static inline double ideal_mu(size_t i, double T, double P)
{
    double x[2] = {i == 0, i == 1};
    eos_energy e = eos_phase_energy(substance, T, P, x, &(eos_phase){0});
    return e.H - T * e.S;
}

static inline double property_of(sample s, property which)
{
    double n = s.n[0] + s.n[1], x[2] = {s.n[0] / n, s.n[1] / n};
    double RT = EOS_R * s.T, all[PROPERTY_COUNT] = {0};
    eos_mixture mix;
    eos_phase phase;
    eos_mixture_at(substance, s.T, x, &mix);
    double P = substance->model->pressure(&mix, s.V / n);
    if (which == OF_P)
        return P;
    substance->model->describe(&mix, P, P * s.V / (n * RT), &phase);
    eos_energy e = eos_phase_energy(substance, s.T, P, x, &phase);
    all[OF_H] = n * e.H;
    all[OF_S] = n * e.S;
    all[OF_U] = n * e.H - P * s.V;
    all[OF_F] = all[OF_U] - s.T * all[OF_S];
    all[OF_G] = all[OF_H] - s.T * all[OF_S];
    all[OF_H_DEP] = phase.H_dep;
    all[OF_U_DEP] = phase.H_dep - P * s.V / n + RT;
    for (size_t i = 0; i < 2 && i < substance->n; i++)
        all[OF_MU_1 + i] =
            ideal_mu(i, s.T, P) + RT * (log(x[i]) + phase.ln_phi[i]);
    all[OF_NB] = n * mix.b;
    all[OF_NNA] = n * n * mix.a;
    return all[which];
}

typedef struct path {
    sample from, direction;
    property which;
} path;

static inline double along(double t, void *context)
{
    const path *p = context;
    const sample *a = &p->from, *d = &p->direction;
    sample moved = {a->T + t * d->T,
                    a->V + t * d->V,
                    {a->n[0] + t * d->n[0], a->n[1] + t * d->n[1]}};
    return property_of(moved, p->which);
}

/* The direction should be about as large as the sample's own T, V and n. */
static inline double change_of(property which, sample from, sample direction)
{
    return derivative(along, &(path){from, direction, which}, 0, 3e-4);
}

static inline double by_T(property which, sample s)
{
    return change_of(which, s, (sample){.T = s.T}) / s.T;
}

static inline double by_V(property which, sample s)
{
    return change_of(which, s, (sample){.V = s.V}) / s.V;
}

static inline double by_n(property which, sample s)
{
    return change_of(which, s, (sample){.n = {1, 0}});
}

typedef double integrand(sample s);

static inline double over_density(double density, void *context)
{
    integrand *const *f = context;
    sample s = here;
    s.V = 1 / density;
    return (*f)(s)*s.V * s.V;
}

/* Of f dV, from one volume to another. Either may be INFINITY. */
static inline double integral(integrand *f, double from, double to)
{
    return quadrature(over_density, (void *)&f, 1 / to, 1 / from);
}

#endif
