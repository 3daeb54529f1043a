/* The built-in figures are those of the tables that they were taken from, which
 * data/ names. No physical check can see a wrong last digit, so each table is
 * held to a sum worked from the source: that of the figures' cube roots, in
 * which small figures count too. After a deliberate change, add the difference
 * of the cube roots. */
#include "../library/fixtures.h"

#include "fluids/measurements.h"
#include "support/memory.h"

#define assert_sum(got, want) assert_within(got, want, 1e-9)

/* Fluids are only ever added at the end. */
enum { FLUIDS_SUMMED = 228 };

static double sum_of(const double *figures, size_t count)
{
    double sum = 0;
    for (size_t k = 0; k < count; k++)
        sum += cbrt(figures[k]);
    return sum;
}

TEST(each_fluids_constants_are_its_sources)
{
    size_t count;
    const eos_fluid *fluids = eos_fluids(&count);
    double critical = 0, antoine = 0, cp = 0;
    assert_true(count >= FLUIDS_SUMMED);
    for (const eos_fluid *f = fluids; f < fluids + FLUIDS_SUMMED; f++) {
        const eos_antoine *a = &f->antoine;
        critical += sum_of((double[]){f->Tc, f->Pc / 1e5, f->Vc * 1e3, f->omega,
                                      f->M * 1e3, f->T_triple},
                           6);
        antoine += sum_of((double[]){a->A, a->B, a->C, a->T_min, a->T_max}, 5);
        cp += sum_of(f->cp.a, 5) + cbrt(f->cp.T_min) + cbrt(f->cp.T_max);
    }
    assert_sum(critical, 5135.54116050105);
    assert_sum(antoine, 5197.10357671174);
    assert_sum(cp, 3650.12633502608);
}

TEST(the_real_fluids_saturation_is_its_sources)
{
    size_t count, points = 0;
    const eos_fluid *fluids = eos_fluids(&count);
    double sum = 0;
    for (const eos_fluid *f = fluids; f < fluids + FLUIDS_SUMMED; f++) {
        for (size_t k = 0; k < f->real_count; k++) {
            const eos_real_point *p = &f->real[k];
            sum += sum_of((double[]){p->T, p->P / 1e5, p->V_liquid * 1e3,
                                     p->V_vapour * 1e3},
                          4);
        }
        points += f->real_count;
    }
    assert_int_equal(points, 1554);
    assert_sum(sum, 18431.9627122367);
}

static const eos_heat_capacity *cp_of(const char *name)
{
    return &eos_fluid_named(name)->cp;
}

TEST(a_heat_capacity_is_right_or_outside_its_range)
{
    static const struct {
        const char *fluid;
        double T, Cp, error;
    } known[] = {{"hydrogen", 20, 20.786, 0.001},  /* 2.5 R: no rotation */
                 {"hydrogen", 77, 21.42, 0.001},   /* Leachman's equation */
                 {"hydrogen", 300, 28.846, 0.001}, /* the TRC tables */
                 {"hydrogen", 2000, 34.225, 0.005},
                 {"deuterium", 50, 24.911, 0.001},  /* Richardson's equation */
                 {"deuterium", 300, 29.201, 0.001}, /* the TRC tables */
                 {"r13i1", 298.15, 70.9, 0.005},    /* JANAF */
                 {"r13i1", 600, 92.0, 0.005}};
    for (size_t k = 0; k < COUNT_OF(known); k++)
        assert_close(eos_ideal_cp(cp_of(known[k].fluid), known[k].T),
                     known[k].Cp, known[k].error);

    /* So cold, a light linear molecule rotates but does not vibrate. */
    const char *const linear[] = {
        "nitrogen",         "oxygen",   "carbon-monoxide", "hydrogen-chloride",
        "hydrogen-bromide", "chlorine", "acetylene"};
    for (size_t k = 0; k < COUNT_OF(linear); k++) {
        const eos_heat_capacity *cp = cp_of(linear[k]);
        assert_close(eos_ideal_cp(cp, cp->T_min), 3.5 * EOS_R, 0.05);
    }
}

static double sum_of_kij(const char *model, int expected_count)
{
    FILE *file = open_data("../../data/kij.txt");
    double sum = 0;
    int count = 0;
    for (char line[256]; fgets(line, sizeof line, file);) {
        char own[8], kij[32];
        if (sscanf(line, "kij %7s %*s %*s %31s", own, kij) != 2 ||
            strcmp(own, model) != 0)
            continue;
        sum += cbrt(strtod(kij, NULL));
        count++;
    }
    fclose(file);
    assert_int_equal(count, expected_count);
    return sum;
}

TEST(the_published_kij_are_their_sources)
{
    assert_sum(sum_of_kij("srk", 105), 24.2117256670368);
    assert_sum(sum_of_kij("pr", 228), 57.5085986133257);
}

TEST(the_measured_sets_are_their_sources)
{
    static const struct {
        const char *name, *fluids;
        size_t count;
        double sum;
    } sets[] = {
        {"acetone-methanol", "acetone methanol", 12, 642.467865619451},
        {"benzene-toluene", "benzene toluene", 13, 718.502942817589},
        {"co2-ethane", "carbon-dioxide ethane", 23, 3024.05343345821},
        {"methane-propane", "methane propane", 26, 4500.64294644799},
        /* This sum is of the kit's own copy: no other was to hand. */
        {"co2-decane", "carbon-dioxide n-decane", 12, 2736.54158120828}};
    for (size_t k = 0; k < COUNT_OF(sets); k++) {
        measurements m = {0};
        text notes = {0};
        failure why;
        lines in;
        double sum = 0;
        assert_true(measurements_open(&in, sets[k].name, &notes, &why));
        assert_true(measurements_read(&in, named(&eos_pr, sets[k].fluids), 0, 0,
                                      &m, &why));
        for (const eos_datum *d = m.data; d < m.data + m.count; d++)
            sum += sum_of((double[]){d->T, d->P, d->x, d->y}, 4);
        assert_int_equal(m.count, sets[k].count);
        assert_sum(sum, sets[k].sum);
        free(m.data);
        text_free(&notes);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_fluids_constants_are_its_sources),
        cmocka_unit_test(the_real_fluids_saturation_is_its_sources),
        cmocka_unit_test(a_heat_capacity_is_right_or_outside_its_range),
        cmocka_unit_test(the_published_kij_are_their_sources),
        cmocka_unit_test(the_measured_sets_are_their_sources),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
