/* Bubble and dew points against flashes, along whole lines of T or P. */
#include "cases.h"

static int points_seen, dense_seen;

static double sought(const eos_question *q, const eos_point *point)
{
    return q->T != 0 ? point->P : point->T;
}

static bool splits(const eos_question *q, double at)
{
    eos_flash f;
    eos_status status = eos_flash_at(q->system, q->T != 0 ? q->T : at,
                                     q->T != 0 ? at : q->P, q->z, NULL, &f);
    size_t told = strlen(story);
    tell(" at %.17g", at);
    expect(status == EOS_OK || (status == EOS_THIRD_PHASE && q->system->n > 2));
    story[told] = '\0';
    return status != EOS_OK || f.count == 2;
}

/* From the side where the feed is a thin gas, each point changes whether it
 * splits, and nothing else does. */
static void expect_parity(const eos_question *q, const eos_points *found,
                          double at)
{
    bool odd = false;
    for (size_t k = 0; k < found->count; k++) {
        double point = sought(q, &found->point[k]);
        if (fabs(point / at - 1) < 1e-7)
            return;
        odd ^= q->T != 0 ? point < at : point > at;
    }
    bool two = splits(q, at);
    size_t told = strlen(story);
    tell(" at %.17g", at);
    expect(two == odd);
    story[told] = '\0';
}

static void check_line(const eos_question *q)
{
    static eos_points found;
    tell_line(q);
    eos_status status = eos_boundary_points(q, &found);
    expect(status == EOS_OK || status == EOS_NO_SUCH_POINT);
    double low = q->T != 0 ? 1e3 : eos_frozen_T(q->system, q->z);
    double high = q->T != 0 ? EOS_HIGHEST_P : 800;
    for (int i = 0; i < 120; i++)
        expect_parity(q, &found,
                      low * pow(high / low, (i + uniform(0, 1)) / 120));
    for (size_t k = 0; k < found.count; k++) {
        double at = sought(q, &found.point[k]);
        if (at < low || at > high)
            continue;
        expect_parity(q, &found, at * (1 + 1e-5));
        expect_parity(q, &found, at * (1 - 1e-5));
        if (k + 1 < found.count)
            expect_parity(q, &found, (at + sought(q, &found.point[k + 1])) / 2);
        points_seen++;
        dense_seen += found.point[k].vapour.label == EOS_LIQUID;
    }
}

TEST(a_flash_splits_between_the_points_and_nowhere_else)
{
    for (int i = 0; i < rounds(150); i++) {
        double z[EOS_MAX_COMPONENTS] = {0};
        const eos_system *system =
            unlike_fluids(i % 8 < 4 ? 2 : (size_t)i % 4 + 3);
        random_feed(system->n, z);
        for (int k = 0; k < 4; k++) {
            eos_question q = random_line(system, z);
            check_line(&q);
        }
    }
    print_message("# %d points, %d of two liquids\n", points_seen, dense_seen);
    assert_true(points_seen > 500 && dense_seen > 20);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_flash_splits_between_the_points_and_nowhere_else),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
