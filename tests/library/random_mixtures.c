/* Properties that every answer must have, over seeded random mixtures. */
#include "cases.h"

/* Draws from the first `choice` built-in fluids. */
static eos_system *random_system(size_t n, size_t choice, double k_most,
                                 double *z)
{
    static eos_fluid fluids[COMMON_FLUIDS];
    size_t count;
    memcpy(fluids, eos_fluids(&count), sizeof fluids);
    const eos_model *model = eos_models[(size_t)uniform(0, 6)];
    double sum = 0;
    for (size_t i = 0; i < n; i++) {
        size_t j = (size_t)uniform((double)i, (double)choice);
        eos_fluid chosen = fluids[j];
        fluids[j] = fluids[i];
        fluids[i] = chosen;
        sum += z[i] =
            i > 1 && uniform(0, 1) < 0.15 ? 0 : pow(uniform(0.02, 1), 2);
    }
    eos_system *system = system_of(model, fluids, n);
    for (size_t i = 0; i < n; i++)
        z[i] /= sum;
    for (size_t i = 0; i < 2; i++)
        assert_ok(eos_system_set_kij(system, i, 1 - i,
                                     uniform(-k_most / 3, k_most) *
                                         (model->asymmetric_kij ? 300 : 1)));
    tell_system(system, z);
    return system;
}

/* G/RT of a phase, found afresh; also its ln f. */
static double gibbs(const eos_system *system, double T, double P,
                    const double *x, double *ln_f)
{
    eos_state state = state_at(system, T, P, x);
    double sum = 0;
    for (size_t i = 0; i < system->n; i++) {
        ln_f[i] =
            x[i] > 0 ? log(x[i]) + eos_stable_phase(&state)->ln_phi[i] : 0;
        sum += x[i] * ln_f[i];
    }
    return sum;
}

/* No composition, among many tried blindly, lies below the tangent plane. */
static void expect_stable(const eos_system *system, double T, double P,
                          const double *x)
{
    double ln_f[EOS_MAX_COMPONENTS], other[EOS_MAX_COMPONENTS];
    gibbs(system, T, P, x, ln_f);
    for (int trial = 0; trial < 60; trial++) {
        double w[EOS_MAX_COMPONENTS], sum = 0, plane = 0,
                                      spread = uniform(0, 6);
        for (size_t i = 0; i < system->n; i++)
            sum += w[i] = x[i] * exp(uniform(-spread, spread));
        for (size_t i = 0; i < system->n; i++)
            plane += (w[i] /= sum) * ln_f[i];
        expect(gibbs(system, T, P, w, other) - plane > -2e-7);
    }
}

/* Returns the number of phases; 3 if the kit declined for that reason. */
static size_t check_flash(const eos_system *system, double T, double P,
                          const double *z, eos_flash *f)
{
    size_t told = strlen(story);
    tell(" flash -T %.17g -P %.17gPa", T, P);
    eos_status status = eos_flash_at(system, T, P, z, NULL, f);
    expect(status == EOS_OK || (status == EOS_THIRD_PHASE && system->n > 2));
    if (status == EOS_OK)
        expect_stable(system, T, P, f->x);
    if (status == EOS_OK && f->count == 2) {
        double ln_f[3][EOS_MAX_COMPONENTS];
        double split = (1 - f->beta) * gibbs(system, T, P, f->x, ln_f[0]) +
                       f->beta * gibbs(system, T, P, f->y, ln_f[1]);
        expect(split < gibbs(system, T, P, z, ln_f[2]) + 1e-12);
        expect(f->beta > 0 && f->beta < 1);
        for (size_t i = 0; i < system->n; i++) {
            expect(fabs(ln_f[0][i] - ln_f[1][i]) < 1e-8);
            expect(fabs((1 - f->beta) * f->x[i] + f->beta * f->y[i] - z[i]) <
                   1e-12);
        }
    }
    story[told] = '\0';
    return status == EOS_OK ? f->count : 3;
}

/* The phase has a bubble or dew point at T and P, asked either way. */
static void expect_point(const eos_system *system, eos_kind kind,
                         const double *z, double T, double P)
{
    for (int by_T = 0; by_T < 2; by_T++) {
        eos_question q = {system, z, kind, by_T ? T : 0, by_T ? 0 : P};
        eos_points found;
        size_t told = strlen(story), matches = 0;
        tell(" then %s by %s at %.17g K %.17g Pa of", kind ? "dew" : "bubble",
             by_T ? "T" : "P", T, P);
        for (size_t i = 0; i < system->n; i++)
            tell(" %.17g", z[i]);
        expect(eos_boundary_points(&q, &found) == EOS_OK);
        for (size_t k = 0; k < found.count; k++)
            matches += fabs(found.point[k].T / T - 1) +
                           fabs(found.point[k].P / P - 1) <
                       1e-6;
        expect(matches == 1);
        story[told] = '\0';
    }
}

static int survey(size_t n, size_t choice, double k_most)
{
    double z[EOS_MAX_COMPONENTS] = {0}, Tc = 0;
    const eos_system *system = random_system(n, choice, k_most, z);
    for (size_t i = 0; i < n; i++)
        Tc += z[i] * system->component[i].fluid.Tc;
    for (int attempt = 0; attempt < 12; attempt++) {
        double T = fmax(Tc * uniform(0.5, 1.15), 150),
               P = exp(uniform(log(2e3), log(2e7)));
        eos_flash f;
        if (check_flash(system, T, P, z, &f) == 2 && f.vapour_fraction > 0) {
            expect_point(system, EOS_BUBBLE, f.x, T, P);
            expect_point(system, EOS_DEW, f.y, T, P);
            return 1;
        }
    }
    return 0;
}

TEST(bubble_dew_and_flash_agree_for_hydrocarbons)
{
    int splits = 0, count = rounds(150);
    for (int i = 0; i < count; i++)
        splits += survey(2 + (size_t)i % 5, HYDROCARBONS, 0.05);
    assert_true(splits > count / 3);
}

TEST(and_for_any_fluids_however_unlike)
{
    int splits = 0, count = rounds(150);
    for (int i = 0; i < count; i++)
        splits += survey(2 + (size_t)i % 3, COMMON_FLUIDS, 0.12);
    assert_true(splits > count / 3);
}

TEST(and_for_fifty_components)
{
    int splits = 0;
    for (int i = 0; i < 9 && !splits; i++)
        splits += survey(50, COMMON_FLUIDS, 0.05);
    assert_int_equal(splits, 1);
}

/* A little below a critical temperature, the bubble point is close to it. */
TEST(and_beside_the_critical_point)
{
    int tried = 0, count = rounds(60);
    for (int i = 0; i < count; i++) {
        double z[EOS_MAX_COMPONENTS] = {0}, middle[EOS_MAX_COMPONENTS];
        const eos_system *system =
            random_system(2 + (size_t)i % 4, HYDROCARBONS, 0.05, z);
        eos_critical c;
        eos_points found;
        eos_flash f;
        if (eos_mixture_critical(system, z, &c) != EOS_OK)
            continue;
        eos_question q = {system, z, EOS_BUBBLE,
                          c.T * (1 - pow(10, uniform(-3, -2))), 0};
        tell(" bubble -T %.17g", q.T);
        eos_status status = eos_boundary_points(&q, &found);
        if (status == EOS_NO_SUCH_POINT)
            continue; /* the bubble curve may lie on the hotter side */
        expect(status == EOS_OK);
        const eos_point *p = &found.point[found.count - 1];
        double share = uniform(0.05, 0.95);
        for (size_t k = 0; k < system->n; k++)
            middle[k] = z[k] + share * (p->y[k] - z[k]);
        double gap = 0;
        for (size_t k = 0; k < system->n; k++)
            gap = fmax(gap, fabs(p->y[k] - z[k]));
        expect(check_flash(system, p->T, p->P, middle, &f) == 2);
        expect(fabs(f.beta - share) * gap < (gap > 2e-3 ? 1e-6 : 2e-5));
        expect_point(system, EOS_DEW, p->y, p->T, p->P);
        tried++;
    }
    assert_true(tried > count * 0.9);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(bubble_dew_and_flash_agree_for_hydrocarbons),
        cmocka_unit_test(and_for_any_fluids_however_unlike),
        cmocka_unit_test(and_for_fifty_components),
        cmocka_unit_test(and_beside_the_critical_point),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
