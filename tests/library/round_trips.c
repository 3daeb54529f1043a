/* A mixture at or near its bubble or dew point is found again from every two of
 * its values, and as the outlet of a valve, a compressor and a turbine. Each
 * state is built from a tie line by the lever rule, so no flash has a part in
 * what is expected. */
#include "cases.h"

typedef struct family {
    const char *names;
    double kij;         /* of the first two */
    double least, most; /* of each later fluid in the liquid */
} family;

static const family families[] = {
    {"benzene toluene", 0, 0.05, 0.95}, /* narrow-boiling */
    {"carbon-dioxide nitrogen", 0, 1e-10, 1e-2},
    {"r32 r125", 0, 0.1, 0.6},
    {"carbon-dioxide ethane", 0.13, 0.2, 0.5}, /* azeotropic */
    {"methane n-decane", 0.04, 1e-9, 1e-3},
    {"nitrogen oxygen argon", 0, 1e-3, 0.3},
    {"propane ethane", 0, 1e-12, 0.1},
    {"propylene propane", 0, 0.05, 0.95},
    {"hydrogen-sulfide propane", 0.06, 0.05, 0.3},
    {"r134a r32 r125", 0, 0.05, 0.4},
    {"water methanol", -0.08, 1e-8, 1e-2},
};
enum { FAMILIES = sizeof families / sizeof *families };

typedef struct tally {
    int asked, refused, left_out, wrong;
} tally;

typedef struct trip {
    const eos_system *system;
    double z[EOS_MAX_COMPONENTS];
    eos_stream state;
    tally *tally;
} trip;

static void complain(const trip *t, int *count, const char *how,
                     eos_status status)
{
    tell_system(t->system, t->z);
    print_message("%s -T %.17g --quality %.17g (%.9g Pa): %s: %s\n", story,
                  t->state.T, t->state.flash.beta, t->state.P, how,
                  status == EOS_OK ? "another state"
                                   : eos_status_message(status));
    ++*count;
}

/* As near as the library tells two states apart. */
static bool is_the_state(const trip *t, const eos_stream *s)
{
    return fabs(s->T / t->state.T - 1) < 2e-6 &&
           fabs(s->V / t->state.V - 1) < 2e-5;
}

static eos_given given_of(const eos_stream *s, eos_quantity what)
{
    return (eos_given){what, eos_value_of(s, what)};
}

/* Equal fugacities, by the formulas for one phase; and the material balance, as
 * nearly as a quality beside 1 can state it. */
static bool is_in_equilibrium(const trip *t, const eos_stream *s)
{
    const eos_flash *f = &s->flash;
    if (f->count == 1)
        return true;
    eos_state dense = state_at(t->system, s->T, s->P, f->x);
    eos_state light = state_at(t->system, s->T, s->P, f->y);
    for (size_t i = 0; i < t->system->n; i++) {
        double sum = (1 - f->beta) * f->x[i] + f->beta * f->y[i];
        double mismatch = log(f->y[i] / f->x[i]) - dense.phase[0].ln_phi[i] +
                          light.phase[light.count - 1].ln_phi[i];
        if (!(fabs(sum - t->z[i]) < 1e-7 * t->z[i] + 1e-15 &&
              fabs(mismatch) < 1e-7))
            return false;
    }
    return true;
}

static void find_again(const trip *t, eos_quantity a, eos_quantity b)
{
    const char pair[] = {"TPVqHSU"[a], '-', "TPVqHSU"[b], '\0'};
    eos_given first = given_of(&t->state, a), second = given_of(&t->state, b);
    eos_streams found;
    eos_status status =
        eos_streams_from(t->system, t->z, first, second, &found);
    bool seen = false, sound = true;
    for (size_t k = 0; k < found.count; k++) {
        const eos_stream *s = &found.stream[k];
        seen = seen || is_the_state(t, s);
        sound = sound && is_in_equilibrium(t, s) &&
                fabs(eos_miss(s, first)) + fabs(eos_miss(s, second)) < 2e-6;
    }
    t->tally->asked++;
    if (status != EOS_OK)
        complain(t, &t->tally->refused, pair, status);
    else if (!sound)
        complain(t, &t->tally->wrong, pair, status);
    else if (!seen)
        complain(t, &t->tally->left_out, pair, status);
}

static eos_status pass(const trip *t, bool valve, const eos_stream *in,
                       double P, eos_stream *out)
{
    return valve ? eos_throttle(t->system, t->z, in, P, out)
                 : eos_compress(t->system, t->z, in, P, 1, out);
}

/* To another pressure with the same H or S, and back again. */
static void there_and_back(const trip *t, bool valve, double ratio)
{
    const char *how = valve ? "valve" : "compressor";
    eos_stream there, back;
    eos_status status = pass(t, valve, &t->state, ratio * t->state.P, &there);
    if (status == EOS_OK)
        status = pass(t, valve, &there, t->state.P, &back);
    t->tally->asked++;
    if (status != EOS_OK)
        complain(t, &t->tally->refused, how, status);
    else if (!is_in_equilibrium(t, &there) || !is_the_state(t, &back))
        complain(t, &t->tally->wrong, how, status);
}

/* T and P are left out: they fix no quality in a feed that boils sharply. The
 * quality with V, H, S or U is slow, so a short run takes those in turn. */
static void go_every_way(const trip *t, int turn)
{
    const eos_quantity slow[] = {EOS_V, EOS_H, EOS_S, EOS_U};
    for (eos_quantity b = EOS_V; b < EOS_QUANTITY_COUNT; b++)
        for (eos_quantity a = 0; a < b; a++)
            if (a <= EOS_P || (a != EOS_QUALITY && b != EOS_QUALITY))
                find_again(t, a, b);
    for (int k = 0; k < 4; k++)
        if (rounds(1) > 1 || k == turn % 4)
            find_again(t, slow[k], EOS_QUALITY);
    for (int valve = 0; valve < 2; valve++) {
        there_and_back(t, valve, uniform(0.6, 0.999));
        there_and_back(t, valve, uniform(1.001, 1.5));
    }
}

/* The state in which a share `beta` of the vapour stands over the liquid. */
static void build(trip *t, const double *x, double T, double beta)
{
    eos_point tie;
    assert_ok(eos_boundary_point(
        &(eos_question){t->system, x, EOS_BUBBLE, T, 0}, NULL, &tie));
    for (size_t i = 0; i < t->system->n; i++)
        t->z[i] = (1 - beta) * tie.x[i] + beta * tie.y[i];
    eos_flash_of_point(&tie, beta, &t->state.flash);
    assert_ok(eos_add_up(t->system, t->z, T, tie.P, &t->state));
}

static double some_quality(int k)
{
    double small = k % 3 ? log_uniform(1e-6, 1e-2) : 0;
    return k % 2 ? 1 - small : small;
}

static void assert_all_found(const tally *all)
{
    print_message("%d asked: %d refused, %d left out, %d wrong\n", all->asked,
                  all->refused, all->left_out, all->wrong);
    assert_int_equal(all->refused + all->left_out + all->wrong, 0);
}

TEST(states_at_the_edges_of_the_envelope_are_found_again)
{
    const eos_model *models[] = {&eos_pr, &eos_srk, &eos_rk, &eos_als,
                                 &eos_vdw};
    tally all = {0};
    for (int k = 0; k < rounds(6); k++) {
        const family *f = &families[k % FAMILIES];
        eos_system *system = named(models[k % 5], f->names);
        assert_ok(eos_system_set_kij(system, 0, 1, f->kij));
        double x[EOS_MAX_COMPONENTS] = {1}, Tc = INFINITY;
        for (size_t i = 0; i < system->n; i++) {
            if (i > 0)
                x[0] -= x[i] = log_uniform(f->least, f->most);
            Tc = i > 0 && f->most <= 1e-2
                     ? Tc
                     : fmin(Tc, system->component[i].critical.T);
        }
        trip t = {.system = system, .tally = &all};
        build(&t, x, Tc * uniform(0.7, f->kij > 0.05 ? 0.92 : 0.99),
              some_quality(k));
        go_every_way(&t, k);
    }
    assert_all_found(&all);
}

/* From a warm start to two cold liquids, across a band of three phases. */
TEST(three_phases_on_the_way_are_not_blamed)
{
    const eos_system *system = named(&eos_pr, "water n-hexane n-butane");
    const double z[] = {0.4, 0.3, 0.3};
    eos_stream cold, out;
    assert_ok(eos_stream_at(system, 300, 5e5, z, &cold));
    assert_int_equal(eos_stream_at(system, 360, 5e5, z, &out), EOS_THIRD_PHASE);
    for (int start = 360; start <= 500; start += 70) {
        eos_given H = {EOS_H, cold.H};
        assert_ok(eos_stream_at_P(system, z, 5e5, H, start, &out));
        assert_close(out.T, 300, 1e-8);
    }
    eos_given within = {EOS_H, cold.H + 15000};
    assert_int_equal(eos_stream_at_P(system, z, 5e5, within, 500, &out),
                     EOS_THIRD_PHASE);
}

TEST(a_jump_is_a_third_phase_only_where_one_is_seen)
{
    const eos_system *system = named(&eos_pr, "water n-hexane");
    const double z[] = {0.5, 0.5};
    eos_stream liquids, out;
    assert_ok(eos_stream_at(system, 330, 1e5, z, &liquids));
    assert_int_equal(liquids.flash.count, 2);
    assert_int_equal(eos_jump_status(system, &liquids), EOS_NOT_CONVERGED);
    eos_given boiling = {EOS_H, liquids.H + 10000};
    assert_int_equal(eos_stream_at_P(system, z, 1e5, boiling, 400, &out),
                     EOS_THIRD_PHASE);
}

/* The feed has three phases when cold, which is nothing to the question. */
TEST(a_value_out_of_reach_is_not_blamed_on_a_third_phase)
{
    const eos_system *system = named(&eos_pr, "water n-hexane methane");
    eos_streams found;
    assert_int_equal(eos_streams_from(system, (double[]){0.4, 0.3, 0.3},
                                      (eos_given){EOS_V, 1e-3},
                                      (eos_given){EOS_H, 1e8}, &found),
                     EOS_NO_SUCH_POINT);
}

TEST(an_azeotrope_boils_at_one_temperature)
{
    eos_system *system = named(&eos_pr, "carbon-dioxide ethane");
    assert_ok(eos_system_set_kij(system, 0, 1, 0.13));
    tally all = {0};
    trip t = {.system = system, .tally = &all};
    double low = 0.3, high = 0.9;
    for (int halvings = 0; halvings < 50; halvings++) {
        double x = (low + high) / 2;
        build(&t, (double[]){x, 1 - x}, 250, 0.4);
        *(t.state.flash.K[0] > 1 ? &low : &high) = x;
    }
    assert_close(t.state.flash.K[0], 1, 1e-12);
    go_every_way(&t, 1);
    assert_all_found(&all);
}

/* Even at its own dew point, a flash of this feed may give a quality of 0.99.
 */
TEST(a_quality_is_found_within_the_rounding_of_a_flash)
{
    tally all = {0};
    trip t = {.system = named(&eos_tcc, "propane ethane"), .tally = &all};
    for (int T = 270; T < 300; T++) {
        build(&t, (double[]){1 - 2e-12, 2e-12}, T, 0.9996);
        find_again(&t, EOS_T, EOS_QUALITY);
        find_again(&t, EOS_P, EOS_QUALITY);
    }
    assert_all_found(&all);
}

/* The oil makes a mist of the gas, and hides the kink at which it condenses. */
TEST(two_states_beside_the_dew_point_of_an_oily_gas)
{
    eos_system *system = named(&eos_als, "methane n-decane");
    assert_ok(eos_system_set_kij(system, 0, 1, 0.04));
    tally all = {0};
    trip t = {.system = system, .tally = &all};
    build(&t, (double[]){1 - 1e-5, 1e-5}, 134.2, 1 - 1.4e-6);
    find_again(&t, EOS_H, EOS_U);
    assert_all_found(&all);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(states_at_the_edges_of_the_envelope_are_found_again),
        cmocka_unit_test(three_phases_on_the_way_are_not_blamed),
        cmocka_unit_test(a_jump_is_a_third_phase_only_where_one_is_seen),
        cmocka_unit_test(a_value_out_of_reach_is_not_blamed_on_a_third_phase),
        cmocka_unit_test(an_azeotrope_boils_at_one_temperature),
        cmocka_unit_test(a_quality_is_found_within_the_rounding_of_a_flash),
        cmocka_unit_test(two_states_beside_the_dew_point_of_an_oily_gas),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
