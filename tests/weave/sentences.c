/* The book is read, without TeX, as it would be printed for each fluid. All
 * that it asks for must be there, and its words must agree with its numbers.
 * SWEEP=1 tries every fluid at every awkward state. */
#include "computed.h"

#include <glob.h>

#include "support/file.h"

static text source;
static computed common, own;
static char *this_case;

#define expect(holds)                                                          \
    do {                                                                       \
        if (!(holds))                                                          \
            fail_msg("%s: %s", this_case, #holds);                             \
    } while (0)

static const char *fetch(const char *kind, const char *name)
{
    const char *latex = look_up(&own, kind, name);
    latex = latex ? latex : look_up(&common, kind, name);
    if (!latex)
        fail_msg("%s: there is no %s called %s", this_case, kind, name);
    return latex ? latex : "";
}

static bool fact(const char *name)
{
    return *fetch("fact", name) == '1';
}

static double val(const char *name)
{
    return number_in(fetch("val", name));
}

/* Just past the group in braces that starts at s. */
static const char *skip_group(const char *s)
{
    int depth = 0;
    do {
        depth += (*s == '{') - (*s == '}');
    } while (*++s && depth > 0);
    return s;
}

static void read_text(const char *s, const char *end)
{
    static const char *const macros[][2] = {{"\\val{", "val"},
                                            {"\\qty{", "qty"},
                                            {"\\worked{", "worked"},
                                            {"\\booktable{", "table"},
                                            {"\\when{", "fact"}};
    for (; (s = memchr(s, '\\', (size_t)(end - s))); s++) {
        for (size_t k = 0; k < COUNT_OF(macros); k++) {
            size_t length = strlen(macros[k][0]);
            if (strncmp(s, macros[k][0], length) != 0)
                continue;
            const char *yes = skip_group(s + length - 1);
            char *name =
                text_format("%.*s", (int)(yes - s - length - 1), s + length);
            const char *latex = fetch(macros[k][1], name);
            if (strstr(latex, "nan}") || strstr(latex, "inf}") ||
                strstr(latex, "nan\\") || strstr(latex, "inf\\"))
                fail_msg("%s: %s is %s", this_case, name, latex);
            free(name);
            if (k + 1 == COUNT_OF(macros)) {
                const char *no = skip_group(yes);
                s = skip_group(no) - 1;
                read_text(*latex == '1' ? yes : no, *latex == '1' ? no : s);
            }
            break;
        }
    }
}

/* Each choice of words, against the figures that are printed beside it. */
static void check_choices(void)
{
    expect(fact("alpha_above_1") ? val("alpha") >= 1 : val("alpha") <= 1);
    expect(fact("H_dep_negative") == (val("H_dep") < 0));
    expect(fact("three_roots") == (look_up(&own, "val", "Z_middle") != NULL));
    expect(fact("own_T") == (val("T") == val("trial.T")));
    expect(fact("own_state") == (fact("own_T") && val("P") == val("trial.P")));
    expect(fact("trial.vapour_stable") == (val("step.mismatch") > 0));
    expect(fact("trial.vapour_stable") == (val("trial.P") < val("sat.Psat")));
    expect(fact("sat.tension") == (val("sat.P_spinodal_liquid") < 0));
    expect(fact("pr.shrinks") ==
           (val("pr.V_sat_liquid") < val("sat.V_sat_liquid")));
    if (fact("tcc.closes"))
        expect(fact("tcc.above_Zc") == (val("tcc.Z_star") > val("Zc")));
    if (fact("sat.has_real")) {
        double bulk =
            100 * (val("sat.V_sat_liquid") / val("sat.V_real_liquid") - 1);
        double high = 100 * (val("sat.Psat") / val("sat.Psat_real") - 1);
        assert_within(val("sat.V_off") * (fact("sat.bulky") ? 1 : -1), bulk,
                      0.05 * fabs(bulk) + 0.01);
        assert_within(val("sat.P_off") * (fact("sat.P_high") ? 1 : -1), high,
                      0.05 * fabs(high) + 0.01);
    }
}

/* What the text says of every fluid. */
static void check_sayings(void)
{
    expect(val("squeeze.gas") > 2 * val("squeeze.liquid"));
    expect(val("step.after") < val("step.before"));
    expect(val("newton.first") >
           val("trial.Z_vapour") - 1e-5); /* falls short */
    expect(fabs(val("trial.Z_liquid") + val("trial.Z_middle") +
                val("trial.Z_vapour") - 1) < 2e-5);
    expect(fabs(val("h") - val("s") - val("ln_phi")) <
           2e-4 * (fabs(val("h")) + fabs(val("s"))));
    expect(fabs(val("clapeyron.H") / val("sat.H_vap") - 1) < 2e-3);
    expect(fabs(val("virial.Z") / val("trial.Z_vapour") - 1) < 0.5);
    expect(strstr(fetch("table", "slips"), "math{-") == NULL);
}

static void read_for_case(problem_inputs typed)
{
    writer w = open_writer();
    problem *p = writer_problem(&w, typed);
    this_case =
        text_format("%s at %g K and %g bar", p->system.component->fluid.name,
                    p->T, plot_bar(p->P));
    values_write_pure_fluid(&w, p);
    own = close_writer(&w);
    read_text(source.bytes, source.bytes + source.length);
    check_choices();
    check_sayings();
    computed_free(&own);
    free(this_case);
    free(p);
}

/* A reduced value of 0 is left to the book. */
static void read_for(const eos_fluid *f, double Tr, double Pr)
{
    number T = number_rounded(Tr * f->Tc, 4),
           P = number_rounded(plot_bar(Pr * f->Pc), 4);
    read_for_case((problem_inputs){.fluid = f->name,
                                   .T = Tr > 0 ? T.digits : NULL,
                                   .P = Pr > 0 ? P.digits : NULL});
}

TEST(the_book_is_true_of_a_fluid_that_has_only_three_numbers)
{
    read_for_case((problem_inputs){.Tc = "512", .Pc = "38", .omega = "0.31"});
}

TEST(the_book_is_true_of_every_fluid)
{
    size_t count;
    const eos_fluid *fluids = eos_fluids(&count);
    for (size_t i = 0; i < count; i++)
        read_for(&fluids[i], 0, 0);
}

TEST(the_book_is_true_at_awkward_states)
{
    static const double states[][2] = {{0.3, 0.02}, {0.51, 0.001}, {0.7, 1e-5},
                                       {0.8, 5},    {0.954, 0},    {0.979, 0.1},
                                       {0.995, 0},  {1.6, 2},      {12, 20}};
    static const char *const awkward[] = {"helium",  "hydrogen",
                                          "methane", "carbon-dioxide",
                                          "water",   "n-dodecane"};
    size_t count;
    const eos_fluid *fluids = eos_fluids(&count);
    bool all = getenv("SWEEP");
    for (size_t i = 0; i < (all ? count : COUNT_OF(awkward)); i++)
        for (size_t k = 0; k < COUNT_OF(states); k++)
            read_for(all ? &fluids[i] : eos_fluid_named(awkward[i]),
                     states[k][0], states[k][1]);
}

TEST(the_example_mixture_is_worked_between_its_bubble_and_dew_points)
{
    static const char *const mixtures[][2] = {
        {NULL, NULL},
        {"benzene,toluene", NULL},
        {"nitrogen=0.79,oxygen=0.21", NULL},
        {"CO2,ethane", "CO2:ethane=0.13"},
        {"methane=0.9,n-decane=0.1", NULL},
        {"hydrogen=0.05,propane=0.95", NULL},
        {"methane=80,ethane=8,propane=5,n-butane=4,n-pentane=2,n-hexane=1",
         "published"}};
    for (size_t k = 0; k < COUNT_OF(mixtures); k++) {
        writer w = open_writer();
        w.mix = mixtures[k][0];
        w.kij = mixtures[k][1];
        this_case = text_format("mixture %zu", k);
        values_write_mixture(&w);
        own = close_writer(&w);
        expect(fact("mix.has_kij") == (mixtures[k][1] != NULL));
        expect(val("rachford.bubble") > 1 && val("rachford.dew") > 1);
        double beta = val("mix.beta");
        expect(val("rachford.first") > 0 && val("rachford.first") < 1);
        expect(fabs(val("rachford.second") - beta) <=
               fabs(val("rachford.guess") - beta));
        computed_free(&own);
        free(this_case);
    }
}

static int read_source(void **unused)
{
    const char *top = getenv("TOP_SRCDIR");
    glob_t files;
    failure why;
    (void)unused;
    char *pattern = text_format("%s/doc/*/*.[nt][we]*", top ? top : "..");
    assert_int_equal(glob(pattern, 0, NULL, &files), 0);
    for (size_t i = 0; i < files.gl_pathc; i++) {
        text one = {0};
        assert_true(file_read(files.gl_pathv[i], 1 << 20, &one, &why));
        text_add(&source, text_string(&one));
        text_free(&one);
    }
    char *data = text_format("%s/data/co2-decane.csv", top ? top : "..");
    writer w = open_writer();
    values_write_all_but_the_fluid(&w, data);
    common = close_writer(&w);
    globfree(&files);
    free(pattern);
    free(data);
    return 0;
}

static int forget_source(void **unused)
{
    (void)unused;
    computed_free(&common);
    text_free(&source);
    return 0;
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_book_is_true_of_every_fluid),
        cmocka_unit_test(
            the_book_is_true_of_a_fluid_that_has_only_three_numbers),
        cmocka_unit_test(the_book_is_true_at_awkward_states),
        cmocka_unit_test(
            the_example_mixture_is_worked_between_its_bubble_and_dew_points)};
    return cmocka_run_group_tests(tests, read_source, forget_source);
}
