/* Diagrams against bubble points, dew points and flashes. */
#include "cases.h"

enum { MOST_DOTS = 2 * EOS_MAX_MARKS };

typedef struct dot {
    double T, P, z, w; /* the first mole fraction of each phase */
    bool first, real, corner;
} dot;

typedef struct picture {
    const eos_system *system;
    bool mirrored; /* the fluids were given in the opposite order */
    size_t count;
    bool lost;
    dot dot[MOST_DOTS];
} picture;

static picture drawn, again;
static int corners_seen, inner_seen, lost_seen;

static void collect(const eos_mark *m, void *context)
{
    picture *p = context;
    assert_true(p->count < MOST_DOTS);
    p->dot[p->count++] = (dot){m->tie.T,
                               m->tie.P,
                               m->tie.z[p->mirrored],
                               m->tie.w[p->mirrored],
                               m->first,
                               m->real,
                               m->corner};
    p->lost = p->lost || m->lost;
    expect(isfinite(m->tie.z[0] + m->tie.w[0]) && m->tie.T > 0);
    if (m->lost && m->real) /* only ever between two dense phases */
        expect(eos_is_dense(p->system, m->tie.z, m->tie.V_feed) &&
               eos_is_dense(p->system, m->tie.w, m->tie.V_new));
    corners_seen += m->corner;
}

static picture *blank(picture *p, const eos_system *system)
{
    p->system = system;
    p->mirrored = p == &again;
    p->count = 0;
    p->lost = false;
    return p;
}

/* From the origin to the chord between two points. */
static double distance(double x0, double y0, double x1, double y1)
{
    double dx = x1 - x0, dy = y1 - y0;
    double t = -(x0 * dx + y0 * dy) / (dx * dx + dy * dy + 1e-300);
    t = t < 0 ? 0 : t > 1 ? 1 : t;
    return sqrt(pow(x0 + t * dx, 2) + pow(y0 + t * dy, 2));
}

/* Within 0.02 % of T, 0.2 % of P and 0.0005 of a mole fraction; z is NaN for
 * an envelope. */
static bool is_drawn(const picture *p, double T, double P, double z, bool real)
{
    for (const dot *b = p->dot + 1; b < p->dot + p->count; b++) {
        const dot *a = b - 1;
        double T0 = (a->T / T - 1) / 2e-4, P0 = (a->P / P - 1) / 2e-3;
        double T1 = (b->T / T - 1) / 2e-4, P1 = (b->P / P - 1) / 2e-3;
        if (b->first || b->real != real)
            continue;
        if (isnan(z) ? distance(T0, P0, T1, P1) < 1
                     : fmin(distance(T0 + P0, (a->z - z) / 5e-4, T1 + P1,
                                     (b->z - z) / 5e-4),
                            distance(T0 + P0, (a->w - z) / 5e-4, T1 + P1,
                                     (b->w - z) / 5e-4)) < 1)
            return true;
    }
    return false;
}

static bool on_map(const eos_system *system, const double *z, double T,
                   double P)
{
    return T > eos_frozen_T(system, z) && P > EOS_LOW_P && P < EOS_HIGHEST_P;
}

static void expect_drawn(const picture *p, double T, double P, double z,
                         bool real)
{
    size_t told = strlen(story);
    tell(" : %.9g K, %.9g Pa, z %.6g, real %d", T, P, z, real);
    expect(is_drawn(p, T, P, z, real));
    story[told] = '\0';
}

static const eos_system *mirror(const eos_system *system)
{
    static eos_system reversed;
    size_t last = system->n - 1;
    reversed = *system;
    for (size_t i = 0; i <= last; i++) {
        reversed.component[i] = system->component[last - i];
        for (size_t j = 0; j <= last; j++)
            reversed.kij[i][j] = system->kij[last - i][last - j];
    }
    return &reversed;
}

static int phases_at(const eos_system *system, const double *z, double T,
                     double P)
{
    eos_flash f;
    return eos_flash_at(system, T, P, z, NULL, &f) == EOS_OK ? (int)f.count : 3;
}

/* Wherever a flash passes from two phases to three. */
static void expect_inner_curves(const eos_system *system, const double *z,
                                double P)
{
    double T = fmax(150, eos_frozen_T(system, z));
    for (int i = 0; i < 40 && T < 650; i++, T *= 1.08) {
        double cold = T, hot = 1.08 * T;
        int before = phases_at(system, z, cold, P);
        if (before + phases_at(system, z, hot, P) != 5)
            continue;
        for (int halvings = 0; halvings < 16; halvings++) {
            double middle = (cold + hot) / 2;
            *(phases_at(system, z, middle, P) == before ? &cold : &hot) =
                middle;
        }
        if (before + phases_at(system, z, hot, P) != 5)
            continue;
        inner_seen++;
        expect_drawn(&drawn, cold, P, NAN, false);
    }
}

static void check_envelope(const eos_system *system, const double *z)
{
    static eos_points found;
    double backwards[EOS_MAX_COMPONENTS] = {0};
    for (size_t i = 0; i < system->n; i++)
        backwards[i] = z[system->n - 1 - i];
    tell_system(system, z);
    expect(eos_envelope(system, z, collect, blank(&drawn, system)) == EOS_OK);
    eos_envelope(mirror(system), backwards, collect,
                 blank(&again, mirror(system)));
    if (drawn.lost || again.lost) {
        lost_seen++;
        return;
    }
    for (int k = 0; k < 12; k++) {
        eos_question q = random_line(system, z);
        eos_boundary_points(&q, &found);
        for (const eos_point *p = found.point; p < found.point + found.count;
             p++)
            if (on_map(system, z, p->T, p->P))
                expect_drawn(&drawn, p->T, p->P, NAN, true);
    }
    for (int k = 0; k < 12 && drawn.count; k++) {
        const dot *d = &drawn.dot[(size_t)uniform(0, (double)drawn.count)];
        if (on_map(system, z, d->T, d->P))
            expect_drawn(&again, d->T, d->P, NAN, d->real);
    }
}

/* A tie line that is drawn is the one that a flash finds. */
static void expect_true_tie(const eos_system *system, const dot *d)
{
    double middle = (d->z + d->w) / 2;
    eos_flash f;
    if (d->corner || fabs(d->z - d->w) < 2e-3)
        return;
    size_t told = strlen(story);
    tell(" : %.17g K, %.17g Pa, z %.17g", d->T, d->P, middle);
    expect(eos_flash_at(system, d->T, d->P, (double[]){middle, 1 - middle},
                        NULL, &f) == EOS_OK &&
           fabs(fabs(f.x[0] - f.y[0]) - fabs(d->z - d->w)) < 1e-4);
    story[told] = '\0';
}

static void check_binary(const eos_system *system, double T, double P)
{
    static eos_points found;
    const double half[EOS_MAX_COMPONENTS] = {0.5, 0.5};
    tell_line(&(eos_question){system, half, EOS_EITHER, T, P});
    eos_binary_diagram(system, T, P, collect, blank(&drawn, system));
    eos_binary_diagram(mirror(system), T, P, collect,
                       blank(&again, mirror(system)));
    expect(!drawn.lost && !again.lost);
    for (int k = 0; k < 12; k++) {
        double z[EOS_MAX_COMPONENTS] = {0};
        random_feed(2, z);
        eos_boundary_points(&(eos_question){system, z, EOS_EITHER, T, P},
                            &found);
        for (const eos_point *p = found.point; p < found.point + found.count;
             p++) {
            if (!on_map(system, half, p->T, p->P))
                continue;
            expect_drawn(&drawn, p->T, p->P, z[0], true);
            expect_drawn(&again, p->T, p->P, z[0], true);
        }
    }
    for (int k = 0; k < 12 && drawn.count; k++)
        expect_true_tie(system,
                        &drawn.dot[(size_t)uniform(0, (double)drawn.count)]);
}

TEST(every_point_lies_on_the_envelope_in_either_order)
{
    for (int i = 0; i < rounds(60); i++) {
        double z[EOS_MAX_COMPONENTS] = {0};
        const eos_system *system =
            unlike_fluids(i % 8 < 4 ? 2 : (size_t)i % 4 + 3);
        random_feed(system->n, z);
        check_envelope(system, z);
    }
    print_message("# %d of %d envelopes have a gap\n", lost_seen, rounds(60));
    assert_true(corners_seen > 20 && lost_seen <= rounds(60) / 30);
}

TEST(the_oil_of_a_wet_gas_is_drawn_inside_its_water_line)
{
    static const char *const gases[] = {
        "water methane propane", "water methane propane n-hexane",
        "water methane carbon-dioxide n-decane", "water propane n-butane",
        "water nitrogen methane ethane n-pentane n-octane"};
    for (int i = 0; i < rounds(15); i++) {
        const eos_system *system =
            named(i % 2 ? &eos_pr : &eos_srk, gases[i % 5]);
        double z[EOS_MAX_COMPONENTS] = {0}, sum = 0;
        for (size_t k = 0; k < system->n; k++)
            sum += z[k] = k == 0   ? log_uniform(1e-5, 1)
                          : k == 1 ? 1
                                   : log_uniform(3e-3, 0.3);
        for (size_t k = 0; k < system->n; k++)
            z[k] /= sum;
        check_envelope(system, z);
        for (int k = 0; k < 4 && !drawn.lost; k++)
            expect_inner_curves(system, z, log_uniform(2e4, 1e7));
    }
    assert_true(inner_seen > rounds(30));
    /* This one's water line has an inflexion in the middle of a step. */
    const double z[] = {0.13084642537059754, 0.86234145855024835,
                        0.0068121160791542864};
    const eos_system *system = named(&eos_pr, "water propane n-butane");
    static eos_points found;
    assert_ok(eos_envelope(system, z, collect, blank(&drawn, system)));
    assert_ok(eos_boundary_points(
        &(eos_question){system, z, EOS_DEW, 0, 97.8e5}, &found));
    expect_drawn(&drawn, found.point->T, found.point->P, NAN, true);
}

TEST(every_point_lies_on_a_binary_s_diagram_in_either_order)
{
    corners_seen = 0;
    for (int i = 0; i < rounds(40); i++) {
        const eos_system *system = unlike_fluids(2);
        eos_question q = random_line(system, NULL);
        check_binary(system, q.T, q.P);
    }
    assert_true(corners_seen > 10);
}

/* The gas becomes as rich in oxygen, by volume, as the oil: its X passes zero.
 */
TEST(a_compressed_gas_over_an_oil_is_not_taken_for_a_critical_point)
{
    check_binary(named(&eos_srk, "n-heptane oxygen"), 156.744, 0);
    expect(is_drawn(&drawn, 156.744, 125.693e5, 0.18234, true));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_point_lies_on_the_envelope_in_either_order),
        cmocka_unit_test(
            a_compressed_gas_over_an_oil_is_not_taken_for_a_critical_point),
        cmocka_unit_test(the_oil_of_a_wet_gas_is_drawn_inside_its_water_line),
        cmocka_unit_test(
            every_point_lies_on_a_binary_s_diagram_in_either_order),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
