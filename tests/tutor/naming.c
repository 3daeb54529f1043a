/* How many of the slips in tests/data the tutor names rightly, from the wrong
 * line's own value. */
#include "../library/fixtures.h"

#include "problem/parse.h"
#include "support/memory.h"
#include "tutor/tutor.h"

/* A row of one of the files. */
typedef struct example {
    char options[200], quantity[32], value[64], slip[120], right_name[120];
} example;

static bool read_example(FILE *file, example *e)
{
    char line[600];
    do {
        if (!fgets(line, sizeof line, file))
            return false;
    } while (*line == '#');
    if (sscanf(line, "%199[^|]| %31s | %63[^|]| %119[^|]| %119[^\n]",
               e->options, e->quantity, e->value, e->slip, e->right_name) != 5)
        fail_msg("not five columns: %s", line);
    e->slip[strlen(e->slip) - 1] = '\0'; /* the space before the bar */
    return true;
}

/* The result points into `options`, which is cut into words. */
static problem_inputs inputs_of(char *options)
{
    problem_inputs typed = {0};
    const struct {
        const char *option, **value;
    } known[] = {{"--eos", &typed.eos},     {"--fluid", &typed.fluid},
                 {"--Tc", &typed.Tc},       {"--Pc", &typed.Pc},
                 {"--omega", &typed.omega}, {"--Vc", &typed.Vc},
                 {"--mix", &typed.mix},     {"--kij", &typed.kij},
                 {"-T", &typed.T},          {"-P", &typed.P}};
    for (char *word = strtok(options, " "); word; word = strtok(NULL, " ")) {
        size_t k = 0;
        while (k < COUNT_OF(known) && strcmp(word, known[k].option) != 0)
            k++;
        if (k < COUNT_OF(known))
            *known[k].value = strtok(NULL, " ");
        else
            fail_msg("unknown option %s", word);
    }
    return typed;
}

/* As `eoslab check` does. */
static void mark(example *e, verdict *v)
{
    static problem subject;
    problem_inputs typed = inputs_of(e->options);
    catalogue fluids;
    failure why;
    walk w;
    catalogue_init(&fluids);
    subject = (problem){0};
    assert_true(problem_parse(&typed, &fluids, &subject, NULL, &why));
    assert_true(problem_settle(&subject, &why));
    walk_open(&w, &subject, NOTATION_UNICODE);
    task t = {.walk = &w,
              .line = tutor_which_line(w.sheet, e->quantity, e->value, &why),
              .tolerance = USUAL_TOLERANCE,
              .constants_given = typed.Tc && typed.Pc};
    assert_non_null(t.line);
    assert_true(tutor_mark_typed(&t, e->value, NULL, &(answer){0}, v, &why));
    walk_close(&w);
    catalogue_free(&fluids);
}

static bool is_listed(const char *slip, const char *const *list)
{
    for (; *list; list++)
        if (strcmp(*list, slip) == 0)
            return true;
    return false;
}

/* Returns how many are named rightly. `known_wrong` ends with NULL, and must
 * list just those that are named wrongly. */
static int named_rightly(const char *set, int size,
                         const char *const *known_wrong)
{
    FILE *file = open_data(set);
    int rightly = 0, wrongly = 0, unnamed = 0;
    for (example e; read_example(file, &e);) {
        verdict v;
        mark(&e, &v);
        bool right = strstr(v.mistake, e.right_name) != NULL;
        bool wrong = *v.mistake && !right;
        if (wrong != is_listed(e.slip, known_wrong))
            fail_msg("\"%s\" is %s named wrongly: %s", e.slip,
                     wrong ? "now" : "no longer", v.mistake);
        rightly += right;
        wrongly += wrong;
        unnamed += !*v.mistake;
    }
    fclose(file);
    printf("# %s: %d named rightly, %d wrongly, %d not at all\n", set, rightly,
           wrongly, unnamed);
    assert_int_equal(rightly + wrongly + unnamed, size);
    return rightly;
}

TEST(nine_in_ten_invented_slips_are_named_rightly)
{
    /* Each is told its power of ten, with the wrong unit or with none. */
    static const char *const known_wrong[] = {
        "b left in L/mol with SI for the rest", "P in MPa with the rest in bar",
        "R = 0.08314 for an answer in J/(mol K)", NULL};
    int named = named_rightly("invented-slips.txt", 102, known_wrong) +
                named_rightly("invented-slips-2.txt", 104, known_wrong);
    assert_true(named >= 0.9 * (102 + 104));
}

/* The tutor must not be changed to fit this set, or it measures nothing. */
TEST(nine_in_ten_held_back_slips_are_named_rightly)
{
    /* Blamed on T squared in Tr, which in RK gives the same A. */
    static const char *const known_wrong[] = {
        "T^2.5 in the denominator although a already holds the temperature "
        "factor",
        NULL};
    assert_true(named_rightly("held-back-slips.txt", 95, known_wrong) >=
                0.9 * 95);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(nine_in_ten_invented_slips_are_named_rightly),
        cmocka_unit_test(nine_in_ten_held_back_slips_are_named_rightly),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
