/* The tutor's figures in performance.md are measured here. ROUNDS=10
 * takes ten times as many random values. */
#include "../library/fixtures.h"

#include "problem/parse.h"
#include "tutor/tutor.h"
#include "support/memory.h"
#include "support/number.h"

static problem subject;
static walk the_walk;

static sheet *set_up(problem_inputs typed)
{
    catalogue fluids;
    catalogue_init(&fluids);
    walk_close(&the_walk);
    subject = (problem){0};
    assert_true(problem_parse(&typed, &fluids, &subject, NULL, &(failure){0}));
    catalogue_free(&fluids);
    assert_true(problem_settle(&subject, &(failure){0}));
    walk_open(&the_walk, &subject, NOTATION_ASCII);
    return the_walk.sheet;
}

/* The same on every computer. */
static double between(double low, double high)
{
    static uint64_t seed = 1;
    seed = seed * 6364136223846793005U + 1442695040888963407U;
    return low + (high - low) * (double)(seed >> 11) / 9007199254740992.0;
}

static int rounds(void)
{
    const char *wanted = getenv("ROUNDS");
    return wanted && strtol(wanted, NULL, 10) > 0
               ? (int)strtol(wanted, NULL, 10)
               : 1;
}

static answer typed_as(const sheet_line *line, double si, int figures)
{
    answer c;
    char digits[40];
    snprintf(digits, sizeof digits, "%.*e", figures - 1,
             unit_in_usual(si, line->dimension));
    assert_true(answer_read(&c, line, digits, &(failure){0}));
    return c;
}

/* Within 10 %, a factor of 2, or a factor of 10. */
static const double widths[] = {1.1, 2, 10};
enum { LEAST_FIGURES = 3, FIGURE_COUNTS = 4 };

typedef struct tally {
    int tried, blamed;
} tally;

static void try_random_values(sheet *s, const char *name,
                              tally counts[][FIGURE_COUNTS])
{
    task t = {.walk = &the_walk,
              .line = sheet_find(s, name),
              .tolerance = USUAL_TOLERANCE};
    for (int k = 0; t.line && k < 12 * rounds(); k++) {
        int width = k % 3, figures = LEAST_FIGURES + k / 3 % FIGURE_COUNTS;
        char digits[40];
        verdict v;
        snprintf(
            digits, sizeof digits, "%.*e", figures - 1,
            unit_in_usual(task_value(&t) * pow(widths[width], between(-1, 1)),
                          t.line->dimension));
        assert_true(tutor_mark_typed(&t, digits, NULL, &(answer){0}, &v,
                                     &(failure){0}));
        counts[width][figures - LEAST_FIGURES].tried += !v.correct;
        counts[width][figures - LEAST_FIGURES].blamed += *v.mistake != '\0';
        assert_true(v.correct || v.is_close || *v.mistake ||
                    (v.at_count > 0 && *v.remark));
    }
}

/* Problems that are not simply T and P, and what each asks for. */
static const struct {
    const char *name;
    problem_inputs typed;
} questions[] = {
    {"P", {.fluid = "CO", .T = "223", .mass = "4", .volume = "31"}},
    {"T", {.eos = "pr", .fluid = "propane", .P = "50", .V = "0.3"}},
    {"mass", {.fluid = "butane", .T = "333", .P = "50", .volume = "20"}},
    {"quality", {.fluid = "ammonia", .T = "300", .V = "0.7"}},
    {"T2", {.fluid = "nitrogen", .T = "300", .P = "200", .P2 = "1"}},
    {"dS", {.fluid = "CO2", .T = "350", .P = "5", .T2 = "400", .P2 = "90"}},
    {"work",
     {.fluid = "r134a", .T = "280", .P = "2", .P2 = "9", .efficiency = "0.8"}}};

TEST(under_one_in_a_hundred_random_values_is_blamed_on_a_slip)
{
    static const problem_inputs cases[] = {
        {.fluid = "cyclohexane", .T = "455", .P = "8"},
        {.eos = "pr", .fluid = "propane", .T = "300", .P = "9"},
        {.eos = "rk", .fluid = "ammonia", .T = "350", .P = "30"},
        {.eos = "vdw", .fluid = "nitrogen", .T = "200", .P = "80"},
        {.eos = "pr",
         .mix = "methane=0.4,n-pentane=0.6",
         .kij = "methane:n-pentane=0.03",
         .T = "330",
         .P = "40"}};
    static const char *const names[] = {
        "Tr",         "m",          "alpha",
        "ac",         "a",          "b",
        "A",          "B",          "Z_liquid",
        "Z_vapour",   "V_liquid",   "V_vapour",
        "phi_liquid", "phi_vapour", "ln_phi_vapour",
        "H_dep",      "S_dep",      "Psat",
        "aij_1_2",    "Aprime_1",   "phi_liquid_1",
        "K_2",        "beta"};
    tally counts[COUNT_OF(widths)][FIGURE_COUNTS] = {0}, all = {0};
    for (size_t k = 0; k < COUNT_OF(cases); k++) {
        sheet *s = set_up(cases[k]);
        for (size_t n = 0; n < COUNT_OF(names); n++)
            try_random_values(s, names[n], counts);
    }
    for (size_t k = 0; k < COUNT_OF(questions); k++)
        try_random_values(set_up(questions[k].typed), questions[k].name,
                          counts);
    for (size_t w = 0; w < COUNT_OF(widths); w++) {
        for (int f = 0; f < FIGURE_COUNTS; f++) {
            printf("# within a factor of %g, %d figures: %d of %d blamed\n",
                   widths[w], LEAST_FIGURES + f, counts[w][f].blamed,
                   counts[w][f].tried);
            all.tried += counts[w][f].tried;
            all.blamed += counts[w][f].blamed;
        }
    }
    printf("# in all: %d of %d\n", all.blamed, all.tried);
    assert_true(all.tried > 800 && all.blamed < all.tried / 100.0);
}

/* A sixth is needed to rule out a slip that fitted by chance, or for the U of
 * SBC, which has four inputs of its own. */
enum { MOST_QUESTIONS = 6, MISLED, TOO_SMALL_TO_SEE };

/* A student gets `first` wrong by a factor that no slip explains, works on
 * correctly, and answers the tutor's questions. Returns how many it asked. */
static int questions_to_find(const sheet_line *first, const sheet_line *last,
                             double factor)
{
    sheet *s = the_walk.sheet;
    task t = {.walk = &the_walk,
              .line = last,
              .tolerance = USUAL_TOLERANCE,
              .constants_given = true};
    attempt *student = attempt_open(s);
    static answer_set own;
    verdict v = {0};
    own.count = 0;
    attempt_give(student, first, sheet_value(s, first) * factor);
    double reached = attempt_value(student, last);
    bool shows = fabs(reached - task_value(&t)) >
                 0.004 * fabs(task_value(&t)) + tolerance_floor(s, last);
    while (shows && own.count <= 8) {
        answer c = typed_as(last, reached, 7);
        tutor_mark(&t, &c.value, &own, &v);
        if (!v.ask)
            break;
        c = typed_as(v.ask, attempt_value(student, v.ask), 7);
        answer_set_put(&own, &c);
    }
    attempt_close(student);
    bool by_chance = *v.mistake && (v.at_count != 1 || v.at[0] != first);
    if (shows && !by_chance &&
        (own.count > MOST_QUESTIONS || v.at_count != 1 || v.at[0] != first))
        fail_msg("%s: %s x %g, seen in %s: %zu questions led to %s",
                 subject.system.model->name, first->name, factor, last->name,
                 own.count, v.at_count ? v.at[0]->name : "nothing");
    return !shows ? TOO_SMALL_TO_SEE : by_chance ? MISLED : (int)own.count;
}

/* Tries every line that leads to this one, or with one round every ninth. */
static void hold_dialogues(sheet *s, const char *end, int *dialogues)
{
    static int turn;
    const sheet_line *last = sheet_find(s, end);
    if (!last)
        return;
    bool *upstream = memory_zeroed(s->count, sizeof *upstream);
    sheet_mark_upstream(s, last, upstream);
    for (const sheet_line *first = s->lines; first < s->lines + s->count;
         first++) {
        if (!upstream[line_index(s, first)] || !*first->name || first->given ||
            isnan(sheet_value(s, first)) || (rounds() == 1 && ++turn % 9))
            continue;
        dialogues[questions_to_find(
            first, last,
            between(0, 1) < 0.5 ? between(1.02, 1.3) : between(0.7, 0.98))]++;
    }
    free(upstream);
}

TEST(five_questions_find_the_first_wrong_line)
{
    static const char *const ends[] = {
        "phi_liquid",   "f_vapour", "V_vapour", "H_dep_vapour",
        "S_dep_liquid", "H_vap",    "dmu"};
    int dialogues[TOO_SMALL_TO_SEE + 1] = {0};
    for (size_t k = 0; k < COUNT_OF(questions); k++)
        hold_dialogues(set_up(questions[k].typed), questions[k].name,
                       dialogues);
    for (size_t m = 0; m < EOS_MODEL_COUNT; m++) {
        sheet *s = set_up((problem_inputs){
            .eos = eos_models[m]->name, .T = "500", .P = m % 2 ? "17" : "12"});
        for (size_t e = 0; e < COUNT_OF(ends); e++)
            hold_dialogues(s, ends[e], dialogues);
    }
    for (int asked = 0; asked <= MOST_QUESTIONS; asked++)
        printf("# found after %d questions: %d\n", asked, dialogues[asked]);
    printf("# misled by a coincidence: %d\n", dialogues[MISLED]);
    assert_true(dialogues[MISLED] < dialogues[3] / 15 + 1);
    assert_true(dialogues[6] < dialogues[3] / 25 + 2);
    assert_true(dialogues[3] + dialogues[4] > 20);
}

static int close_walk(void **state)
{
    (void)state;
    walk_close(&the_walk);
    return 0;
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(five_questions_find_the_first_wrong_line),
        cmocka_unit_test(
            under_one_in_a_hundred_random_values_is_blamed_on_a_slip),
    };
    return cmocka_run_group_tests(tests, NULL, close_walk);
}
