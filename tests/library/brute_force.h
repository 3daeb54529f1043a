/* True equilibrium by brute force: the Gibbs energy on a grid of compositions,
 * and its lower convex hull. Nothing iterates, so nothing can settle in a wrong
 * minimum. For two components or three. */
#ifndef TESTS_BRUTE_FORCE_H
#define TESTS_BRUTE_FORCE_H

#include "fixtures.h"

enum { LINE_POINTS = 1201, SIDE_POINTS = 101, MOST_POINTS = 60000 };

typedef struct grid_point {
    double x[3], G; /* G/RT, on the better root */
} grid_point;

typedef struct surface {
    eos_isotherm iso;
    double P;
    size_t count;
    grid_point point[MOST_POINTS];
} surface;

static inline grid_point point_at(const surface *s, const double *amounts)
{
    size_t n = s->iso.system->n == 2 ? 2 : 3;
    grid_point p = {{0}, 0};
    eos_phase phase;
    double sum = amounts[0] + amounts[1] + (n == 3 ? amounts[2] : 0);
    for (size_t i = 0; i < n; i++) {
        p.x[i] = amounts[i] / sum;
        p.G += p.x[i] * log(p.x[i]);
    }
    eos_phase_of(&s->iso, p.x, s->P, EOS_STABLEST, &phase);
    p.G += phase.G_dep / (EOS_R * s->iso.T);
    return p;
}

static inline void add_point(surface *s, const double *amounts)
{
    assert_true(s->count < MOST_POINTS);
    s->point[s->count++] = point_at(s, amounts);
}

/* Ratios of amounts from e^-18 to e^18, most closely spaced near 1. */
static inline double ratio_at(int k, int count)
{
    return exp(sinh(2.7 * (2.0 * k / (count - 1) - 1)) * 18 / sinh(2.7));
}

/* Overwrites the surface that it last returned. */
static inline surface *surface_at(const eos_system *system, double T, double P)
{
    static surface s;
    eos_isotherm_at(system, T, &s.iso);
    s.P = P;
    s.count = 0;
    for (int k = 0; k < LINE_POINTS && system->n == 2; k++)
        add_point(&s, (double[]){ratio_at(k, LINE_POINTS), 1, 0});
    for (int k = 0; k < SIDE_POINTS && system->n == 3; k++)
        for (int l = 0; l < SIDE_POINTS; l++)
            add_point(&s, (double[]){ratio_at(k, SIDE_POINTS),
                                     ratio_at(l, SIDE_POINTS), 1});
    return &s;
}

/* How far the surface dips below the plane sum(x mu). */
static inline double deepest(const surface *s, const double *mu, size_t *where)
{
    double most = -INFINITY;
    for (size_t k = 0; k < s->count; k++) {
        const grid_point *p = &s->point[k];
        double depth =
            p->x[0] * mu[0] + p->x[1] * mu[1] + p->x[2] * mu[2] - p->G;
        if (depth > most) {
            *where = k;
            most = depth;
        }
    }
    return most;
}

/* The same for the tangent at x. A phase is stable if this is not above 0. */
static inline double depth_under_tangent(const surface *s, const double *x)
{
    eos_phase phase;
    double mu[3] = {0};
    size_t where = 0;
    eos_phase_of(&s->iso, x, s->P, EOS_STABLEST, &phase);
    for (size_t i = 0; i < s->iso.system->n; i++)
        mu[i] = log(x[i]) + phase.ln_phi[i];
    return deepest(s, mu, &where);
}

/* The shares of three points that make up the composition x. */
static inline void shares_of(const grid_point corner[3], const double *x,
                             double *share)
{
    eos_matrix M;
    for (size_t i = 0; i < 3; i++) {
        for (size_t k = 0; k < 3; k++)
            M[i][k] = corner[k].x[i];
        M[i][3] = x[i];
    }
    assert_true(eos_solve_linear(3, 1, M));
    for (size_t k = 0; k < 3; k++)
        share[k] = M[k][3];
}

/* One move of the simplex method: takes in the deepest point, if there is any
 * below the plane of the corners, and keeps z inside them. */
static inline bool lower_facet(const surface *s, const double *z,
                               grid_point corner[3])
{
    eos_matrix M;
    double share[3], share_of_new[3], least = INFINITY;
    size_t where = 0, leaving = 0;
    for (size_t k = 0; k < 3; k++) {
        memcpy(M[k], corner[k].x, sizeof corner[k].x);
        M[k][3] = corner[k].G;
    }
    assert_true(eos_solve_linear(3, 1, M));
    if (deepest(s, (double[]){M[0][3], M[1][3], M[2][3]}, &where) < 1e-12)
        return false;
    shares_of(corner, z, share);
    shares_of(corner, s->point[where].x, share_of_new);
    for (size_t k = 0; k < 3; k++) {
        if (share_of_new[k] > 1e-12 && share[k] / share_of_new[k] < least) {
            least = share[k] / share_of_new[k];
            leaving = k;
        }
    }
    corner[leaving] = s->point[where];
    return true;
}

/* Whether the hull's facet above z joins three phases: the surface must then
 * rise between each pair of corners. The grid is refined round them. */
static inline bool has_three_phases(surface *s, const double *z)
{
    grid_point corner[3];
    size_t coarse = s->count;
    for (size_t k = 0; k < 3; k++)
        corner[k] =
            point_at(s, (double[]){k == 0 ? 1 : 1e-40, k == 1 ? 1 : 1e-40,
                                   k == 2 ? 1 : 1e-40});
    for (int level = 0; level < 14; level++) {
        double step = 0.2 / pow(2, level);
        for (int move = 0; move < 200 && lower_facet(s, z, corner); move++)
            continue;
        for (int k = 0; k < 3; k++)
            for (int i = -8; i <= 8; i++)
                for (int j = -8; j <= 8; j++)
                    add_point(s, (double[]){corner[k].x[0] * exp(i * step),
                                            corner[k].x[1] * exp(j * step),
                                            corner[k].x[2]});
    }
    s->count = coarse;
    int humps = 0;
    for (size_t k = 0; k < 3; k++) {
        const grid_point *a = &corner[k], *b = &corner[(k + 1) % 3];
        double middle[] = {a->x[0] + b->x[0], a->x[1] + b->x[1],
                           a->x[2] + b->x[2]};
        humps += point_at(s, middle).G > (a->G + b->G) / 2 + 1e-13;
    }
    return humps == 3;
}

#endif
