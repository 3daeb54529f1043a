/* A state that is known is found again from every two of its values. */
#include "cases.h"

static void find_again(const eos_system *system, const double *z,
                       const eos_stream *s)
{
    bool wet = s->flash.count == 2;
    for (eos_quantity a = 0; a < EOS_QUANTITY_COUNT; a++) {
        for (eos_quantity b = 0; b < a; b++) {
            eos_streams found;
            bool seen = false;
            if ((!wet && (a == EOS_QUALITY || b == EOS_QUALITY)) ||
                (wet && a == EOS_P && system->n == 1) ||
                !eos_are_independent(system, a, b))
                continue;
            eos_given first = {a, eos_value_of(s, a)},
                      second = {b, eos_value_of(s, b)};
            eos_status status =
                eos_streams_from(system, z, first, second, &found);
            tell_system(system, z);
            tell(" -T %.17g -P %.17gPa, quality %g, by %d and %d: status %d, "
                 "%zu found",
                 s->T, s->P, s->flash.vapour_fraction, a, b, status,
                 found.count);
            for (const eos_stream *f = found.stream;
                 f < found.stream + found.count; f++) {
                expect(fabs(eos_miss(f, first)) + fabs(eos_miss(f, second)) <
                       2e-6);
                seen |= fabs(f->T / s->T - 1) < 1e-6 &&
                        fabs(f->V / s->V - 1) < 1e-4 &&
                        fabs(f->P - s->P) < 1e-4 * s->P + 1;
            }
            expect(seen);
        }
    }
}

static eos_stream only(const eos_system *system, const double *z, eos_given a,
                       eos_given b)
{
    eos_streams found;
    assert_ok(eos_streams_from(system, z, a, b, &found));
    assert_int_equal(found.count, 1);
    return found.stream[0];
}

TEST(a_pure_fluid_by_every_model)
{
    static const char *const names[] = {"propane", "water", "nitrogen",
                                        "toluene", "carbon-dioxide"};
    for (int k = 0; k < rounds(80); k++) {
        int m = k % (EOS_MODEL_COUNT + 1);
        const eos_system *system = named(
            m < EOS_MODEL_COUNT ? eos_models[m] : &eos_ideal_gas, names[k % 5]);
        const eos_fluid *f = &system->component->fluid;
        eos_given T = {EOS_T, f->Tc * uniform(0.5, 1.6)};
        eos_stream s = only(system, NULL, T,
                            (eos_given){EOS_P, f->Pc * log_uniform(1e-3, 10)});
        find_again(system, NULL, &s);
        if (m == EOS_MODEL_COUNT)
            continue;
        T.value = system->component->critical.T * (1 - log_uniform(1e-4, 0.5));
        s = only(
            system, NULL, T,
            (eos_given){EOS_QUALITY, fmax(0, fmin(1, uniform(-0.2, 1.2)))});
        find_again(system, NULL, &s);
    }
}

TEST(a_mixture_in_one_phase_or_two)
{
    static const char *const names[] = {"methane n-butane", "propane n-pentane",
                                        "nitrogen methane"};
    for (int k = 0; k < rounds(2); k++) {
        const eos_system *system =
            named(k % 2 ? &eos_pr : &eos_srk, names[k % 3]);
        double x = uniform(0.1, 0.9), z[EOS_MAX_COMPONENTS] = {x, 1 - x};
        eos_given P = {EOS_P, log_uniform(2e5, 3e6)};
        eos_stream s =
            only(system, z, P, (eos_given){EOS_QUALITY, uniform(0, 1)});
        if (k % 2)
            s = only(system, z, P, (eos_given){EOS_T, s.T * uniform(0.7, 1.5)});
        find_again(system, z, &s);
    }
}

TEST(a_quality_occurs_twice_in_the_retrograde_region)
{
    const eos_system *system = named(&eos_srk, "methane n-butane");
    const double z[] = {0.8, 0.2};
    double least = 1;
    eos_flash flash;
    eos_streams found;
    for (int bar = 20; bar < 130; bar++) {
        assert_ok(eos_flash_at(system, 310, 1e5 * bar, z, NULL, &flash));
        least = flash.count == 2 ? fmin(least, flash.vapour_fraction) : least;
    }
    eos_given T = {EOS_T, 310};
    assert_ok(eos_streams_from(system, z, T,
                               (eos_given){EOS_QUALITY, least + 1e-6}, &found));
    assert_int_equal(found.count, 2);
    assert_int_equal(eos_streams_from(system, z, T,
                                      (eos_given){EOS_QUALITY, least - 1e-3},
                                      &found),
                     EOS_NO_SUCH_POINT);
}

TEST(the_critical_point_is_found_from_its_volume)
{
    const eos_system *system = named(&eos_pr, "propane");
    eos_critical c = system->component->critical;
    eos_given V = {EOS_V, c.V};
    assert_close(only(system, NULL, (eos_given){EOS_T, c.T}, V).P, c.P, 1e-10);
    assert_close(only(system, NULL, (eos_given){EOS_P, c.P}, V).T, c.T, 1e-10);
}

TEST(given_constants_are_the_models_own)
{
    const eos_model *models[] = {&eos_vdw, &eos_rk, &eos_srk, &eos_pr,
                                 &eos_als};
    eos_fluid f = {.omega = 0.2};
    for (size_t m = 0; m < 5; m++) {
        assert_ok(eos_fluid_from_constants(models[m], 0.9, 8e-5, false, &f));
        const eos_component *c = system_of(models[m], &f, 1)->component;
        assert_close(c->a_c, 0.9, 1e-14);
        assert_close(c->b, 8e-5, 1e-14);
        assert_int_equal(
            eos_fluid_from_constants(models[m], 18, 8e-5, true, &f) == EOS_OK,
            m == 1);
    }
    assert_int_equal(eos_fluid_from_constants(&eos_sbc, 0.9, 8e-5, false, &f),
                     EOS_BAD_PARAMETERS);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_pure_fluid_by_every_model),
        cmocka_unit_test(a_mixture_in_one_phase_or_two),
        cmocka_unit_test(a_quality_occurs_twice_in_the_retrograde_region),
        cmocka_unit_test(the_critical_point_is_found_from_its_volume),
        cmocka_unit_test(given_constants_are_the_models_own),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
