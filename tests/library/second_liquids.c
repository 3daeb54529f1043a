/* Mixtures with a second liquid, whose answers are known. The values are from a
 * convex hull of the Gibbs energy on 160,001 compositions, or from a scan of
 * the tangent-plane distance, by programs that share no code with the kit. */
#include "fixtures.h"

static const eos_system *pair(const eos_model *model, const char *names,
                              double kij)
{
    eos_system *system = named(model, names);
    assert_ok(eos_system_set_kij(system, 0, 1, kij));
    return system;
}

static void assert_split(const eos_system *system, double z1, double T,
                         double bars, double vapour, double x1)
{
    eos_flash f;
    assert_ok(
        eos_flash_at(system, T, bars * 1e5, (double[]){z1, 1 - z1}, NULL, &f));
    assert_int_equal(f.count, 2);
    assert_within(f.vapour_fraction, vapour, 1e-5);
    assert_within(f.x[0], x1, 1e-5);
}

static const eos_points *points_at(const eos_system *system, const double *z,
                                   eos_kind kind, double T, double bars)
{
    static eos_points found;
    assert_ok(eos_boundary_points(
        &(eos_question){system, z, kind, T, bars * 1e5}, &found));
    return &found;
}

TEST(a_liquid_close_to_the_vapour_is_found)
{
    const char *names = "hydrogen-sulfide methane";
    assert_split(pair(&eos_srk, names, 0), 0.02, 192.5, 44, 0.82399, 0.05014);
    assert_split(pair(&eos_srk, names, 0.08), 0.0187, 190, 40.53, 0.97727,
                 0.06700);
    assert_split(pair(&eos_pr, names, 0.08), 0.03, 190, 40.25, 0.77634,
                 0.07072);
}

TEST(no_dew_point_is_reported_where_the_feed_has_split_already)
{
    const eos_points *dew =
        points_at(pair(&eos_srk, "hydrogen-sulfide methane", 0.08),
                  (double[]){0.0187, 0.9813}, EOS_DEW, 190, 0);
    assert_int_equal(dew->count, 1);
    assert_within(dew->point[0].P, 21.9453e5, 5);
}

TEST(a_point_is_kept_though_both_phases_are_dense)
{
    const eos_system *system = pair(&eos_pr, "carbon-dioxide n-dodecane", 0.11);
    const eos_points *found =
        points_at(system, (double[]){0.8, 0.2}, EOS_BUBBLE, 313, 0);
    assert_int_equal(found->count, 2);
    assert_within(found->point[0].P, 106.996e5, 50);
    assert_within(found->point[1].P, 621.34e5, 500);
    assert_true(eos_both_dense(system, &found->point[0]));
    found = points_at(pair(&eos_srk, "methane hydrogen-sulfide", 0.08),
                      (double[]){0.5, 0.5}, EOS_BUBBLE, 260, 0);
    assert_within(found->point[0].P, 151.0e5, 5e3);
}

TEST(a_flash_reaches_a_phase_that_holds_almost_none_of_a_component)
{
    eos_system *system = named(&eos_pr, "water n-dodecane propane");
    eos_flash f;
    assert_ok(eos_system_set_kij(system, 0, 1, 0.13));
    assert_ok(eos_flash_at(system, 88, 29e5, (double[]){0.25, 1e-4, 0.7499},
                           NULL, &f));
    assert_within(f.x[0], 1, 1e-12); /* all the water, and nothing else */
    assert_within(f.beta, 0.75, 1e-9);
}

TEST(a_lopsided_mixing_rule_hides_no_liquid)
{
    eos_system *system = named(&eos_tcc, "oxygen r22 r32");
    const double y[] = {0.99905973363803557, 0.00076667602967849164,
                        0.0001735903322856677};
    assert_ok(eos_system_set_kij(system, 0, 1, 3.2953078637546533));
    assert_ok(eos_system_set_kij(system, 1, 0, 8.8748923413731973));
    assert_close(
        points_at(system, y, EOS_DEW, 153.12772649504072, 0)->point[0].P,
        411143.94, 1e-7);

    eos_flash
        f; /* a grid of 1201 compositions dips to -0.149 at 73 % of propane */
    system = named(&eos_tcc, "propane n-nonane");
    assert_ok(eos_system_set_kij(system, 0, 1, 11.173));
    assert_ok(eos_system_set_kij(system, 1, 0, -2.68));
    assert_ok(
        eos_flash_at(system, 130, 3.128e5, (double[]){0.161, 0.839}, NULL, &f));
    assert_int_equal(f.count, 2);
}

/* Three liquids are about to merge here, so G is flatter than ever. */
TEST(bubble_and_flash_agree_beside_a_very_flat_critical_point)
{
    const eos_system *system = pair(&eos_als, "toluene ethylene", 0.04976215);
    const eos_point *p = points_at(system, (double[]){0.11568144, 0.88431856},
                                   EOS_BUBBLE, 311.3635, 0)
                             ->point;
    double z1 = p->x[0] + 0.1 * (p->y[0] - p->x[0]);
    eos_flash f;
    assert_ok(
        eos_flash_at(system, p->T, p->P, (double[]){z1, 1 - z1}, NULL, &f));
    assert_within(f.beta, 0.1, 0.005);
}

/* A first split into two liquids is undercut most by a third, but the answer
 * has a vapour. The liquid is from the hull of tests/library/brute_force.h. */
TEST(the_cheapest_drop_is_not_the_only_one_tried)
{
    eos_system *system = named(&eos_pr, "nitrogen isobutene hydrogen-sulfide");
    const double z[] = {0.98590383, 0.0094838, 0.00461237};
    eos_flash f;
    assert_ok(eos_system_set_kij(system, 0, 2, 0.098));
    assert_ok(eos_flash_at(system, 107.96155483, 1300099.914, z, NULL, &f));
    assert_within(f.x[0], 0.1586, 1e-4);
    assert_within(f.vapour_fraction, 0.98325, 1e-5);
}

TEST(the_first_dew_of_a_wet_gas_is_water)
{
    const eos_system *gas = named(&eos_srk, "methane propane n-hexane water");
    const double z[] = {0.9, 0.08, 0.018, 0.002};
    assert_within(points_at(gas, z, EOS_DEW, 0, 1)->point[0].T, 264.24, 0.005);
    assert_within(points_at(gas, z, EOS_DEW, 0, 150)->point[0].T, 309.46,
                  0.005);
}

TEST(two_liquids_are_not_sought_below_every_triple_point)
{
    const eos_system *system = pair(&eos_pr, "benzene n-hexane", 0.02);
    const double z[] = {0.5, 0.5};
    eos_flash f;
    assert_ok(eos_flash_at(system, 130, 1e5, z, NULL, &f));
    assert_int_equal(f.count, 2);
    assert_int_equal(points_at(system, z, EOS_EITHER, 0, 1)->count, 2);
}

/* The compositions are of tests/data/tie-lines.txt's critical point at 310 K.
 */
TEST(a_split_is_seen_though_its_phases_differ_by_a_few_parts_in_10000)
{
    const eos_fluid fluids[] = {
        {.Tc = 190.564, .Pc = 45.992e5, .omega = 0.01142},
        {.Tc = 425.125, .Pc = 37.96e5, .omega = 0.200810094644}};
    const eos_system *system = system_of(&eos_srk, fluids, 2);
    const double z[] = {0.7538610566637927, 1 - 0.7538610566637927};
    eos_critical critical;
    eos_flash f;
    assert_ok(eos_mixture_critical(system, z, &critical));
    assert_close(critical.T, 310, 1e-7);
    assert_ok(eos_flash_at(system, 310, critical.P * (1 - 2e-7), z, NULL, &f));
    assert_int_equal(f.count, 2);
    assert_true(f.y[0] - f.x[0] < 4e-4);
    assert_within(f.beta, 0.5, 0.02);
    assert_ok(eos_flash_at(system, 310, critical.P * (1 + 2e-7), z, NULL, &f));
    assert_int_equal(f.count, 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_liquid_close_to_the_vapour_is_found),
        cmocka_unit_test(
            no_dew_point_is_reported_where_the_feed_has_split_already),
        cmocka_unit_test(a_point_is_kept_though_both_phases_are_dense),
        cmocka_unit_test(
            a_flash_reaches_a_phase_that_holds_almost_none_of_a_component),
        cmocka_unit_test(a_lopsided_mixing_rule_hides_no_liquid),
        cmocka_unit_test(
            bubble_and_flash_agree_beside_a_very_flat_critical_point),
        cmocka_unit_test(the_cheapest_drop_is_not_the_only_one_tried),
        cmocka_unit_test(the_first_dew_of_a_wet_gas_is_water),
        cmocka_unit_test(two_liquids_are_not_sought_below_every_triple_point),
        cmocka_unit_test(
            a_split_is_seen_though_its_phases_differ_by_a_few_parts_in_10000),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
