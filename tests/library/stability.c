/* Flashes against brute force, where the search for a new phase is hardest. */
#include "brute_force.h"
#include "cases.h"

static int flashes[4]; /* by the number of phases found */

/* Returns that number. The tangent at a true answer lies under the surface. */
static size_t check_flash(surface *s, const double *z, eos_flash *f)
{
    const eos_system *system = s->iso.system;
    tell_system(system, z);
    tell(" -T %.17g -P %.17gPa", s->iso.T, s->P);
    eos_status status = eos_flash_at(system, s->iso.T, s->P, z, NULL, f);
    size_t count = status == EOS_OK ? f->count : 3;
    flashes[count]++;
    if (status != EOS_OK) {
        expect(status == EOS_THIRD_PHASE && system->n == 3);
        expect(system->n == 3 && has_three_phases(s, z));
        return count;
    }
    expect(depth_under_tangent(s, f->x) < 1e-9);
    for (size_t i = 0; i < system->n && count == 2; i++) {
        expect(fabs(log(f->K[i]) + f->phase[1].ln_phi[i] -
                    f->phase[0].ln_phi[i]) < 1e-8);
        expect(fabs((1 - f->beta) * f->x[i] + f->beta * f->y[i] - z[i]) <
               1e-12);
    }
    return count;
}

/* Flashes a feed just inside and just outside each end of a tie line. */
static void check_ends(surface *s, const eos_flash *tie)
{
    eos_flash f;
    for (int k = 0; k < 4; k++) {
        const double *end = k % 2 ? tie->y : tie->x;
        const double *other = k % 2 ? tie->x : tie->y;
        double share = (k < 2 ? 1 : -1) * log_uniform(1e-3, 0.3),
               z[EOS_MAX_COMPONENTS] = {0}, sum = 0;
        for (size_t i = 0; i < s->iso.system->n; i++)
            sum += z[i] =
                end[i] *
                fmax(0.5, fmin(2, 1 + share * (other[i] / end[i] - 1)));
        for (size_t i = 0; i < s->iso.system->n; i++)
            z[i] /= sum;
        check_flash(s, z, &f);
    }
}

/* Feeds that run from nearly pure `rich` to nearly none of it. */
static void check_surface(const eos_system *system, double T, double P,
                          size_t rich, int feeds)
{
    surface *s = surface_at(system, T, P);
    eos_flash f;
    for (int k = 0; k < feeds; k++) {
        double z[EOS_MAX_COMPONENTS] = {0}, sum = 0;
        double rest = exp(-9 + 12 * (k + uniform(0, 1)) / feeds);
        for (size_t i = 0; i < system->n; i++)
            sum += z[i] = i == rich ? 1 : rest * log_uniform(0.1, 3);
        for (size_t i = 0; i < system->n; i++)
            z[i] /= sum;
        if (check_flash(s, z, &f) == 2 && k % 4 == 0)
            check_ends(s, &f);
    }
}

/* Near the line on which component i boils, continued past its Tc. */
static void check_near_critical(size_t n, int states, int feeds)
{
    const eos_system *system = unlike_fluids(n);
    for (size_t i = 0; i < n; i++) {
        const eos_fluid *f = &system->component[i].fluid;
        for (int k = 0; k < states && f->Tc > 50; k++) {
            double T = f->Tc * uniform(0.95, 1.05);
            check_surface(system, T,
                          eos_shortcut_pressure(f, T) * uniform(0.8, 1.1), i,
                          feeds);
        }
    }
}

TEST(pairs_near_each_critical_temperature)
{
    for (int i = 0; i < rounds(40); i++)
        check_near_critical(2, 10, 24);
    assert_true(flashes[1] > 1000 && flashes[2] > 1000);
}

TEST(triples_near_each_critical_temperature)
{
    for (int i = 0; i < rounds(15); i++)
        check_near_critical(3, 3, 24);
    assert_true(flashes[3] > 0);
}

/* The pressure at which the lighter phase of this feed's split changes most
 * abruptly, which is the three-phase pressure if there is one; or 0. */
static double jump_between(const eos_system *system, double T, const double *z,
                           double low, double high)
{
    double jump = 0;
    for (int halvings = 0; halvings < 24; halvings++) {
        double P[] = {low, (low + high) / 2, high}, packing[3];
        for (int k = 0; k < 3; k++) {
            eos_flash f;
            if (eos_flash_at(system, T, P[k], z, NULL, &f) != EOS_OK)
                return P[k];
            packing[k] = eos_packing(system, f.y, f.phase[f.count - 1].V);
        }
        jump = fabs(packing[2] - packing[0]);
        if (fabs(packing[1] - packing[0]) > fabs(packing[2] - packing[1]))
            high = P[1];
        else
            low = P[1];
    }
    return jump > 1e-3 ? low : 0;
}

static int check_three_phase_line(size_t n)
{
    const eos_system *system = unlike_fluids(n);
    size_t light = 0;
    for (size_t i = 1; i < n; i++)
        if (system->component[i].fluid.Tc < system->component[light].fluid.Tc)
            light = i;
    const eos_fluid *f = &system->component[light].fluid;
    int found = 0;
    for (int k = 0; k < 4 && f->Tc > 50; k++) {
        double T = f->Tc * uniform(k ? 0.94 : 0.6, k ? 1.1 : 0.95),
               z[EOS_MAX_COMPONENTS] = {0};
        double guess = eos_shortcut_pressure(f, T), rest = uniform(0.03, 0.4);
        double second = n == 2 ? 1 : uniform(0.02, 0.98);
        z[light] = 1 - rest;
        z[(light + n - 1) % n] = rest * (1 - second);
        z[(light + 1) % n] = rest * second;
        double P = jump_between(system, T, z, 0.3 * guess, 1.3 * guess);
        for (int side = -1; side <= 1 && P > 0; side += 2, found++)
            check_surface(system, T, P * (1 + side * log_uniform(1e-5, 2e-2)),
                          light, 32);
    }
    return found;
}

TEST(pairs_and_triples_around_three_phase_lines)
{
    int pairs = 0, triples = 0;
    for (int i = 0; i < rounds(80); i++)
        pairs += check_three_phase_line(2);
    for (int i = 0; i < rounds(12); i++)
        triples += check_three_phase_line(3);
    assert_true(pairs > 50 && triples > 10);
    print_message("# flashes of 1, 2 and 3 phases: %d, %d, %d\n", flashes[1],
                  flashes[2], flashes[3]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(pairs_near_each_critical_temperature),
        cmocka_unit_test(triples_near_each_critical_temperature),
        cmocka_unit_test(pairs_and_triples_around_three_phase_lines),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
