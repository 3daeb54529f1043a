/* Which fluid a word means, and which it must not be taken for. */
#include "../library/fixtures.h"

#include "fluids/catalogue.h"
#include "fluids/isomers.h"
#include "fluids/user_table.h"
#include "support/memory.h"

static void assert_means(const char *word, const eos_fluid *f)
{
    catalogue c;
    catalogue_init(&c);
    if (catalogue_find(&c, word, NULL) != f)
        fail_msg("%s does not mean %s", word, f->name);
}

TEST(every_released_word_means_the_same_fluid_in_the_same_place)
{
    FILE *file = open_data("names-1.txt");
    size_t count, place = 0;
    const eos_fluid *fluids = eos_fluids(&count);
    for (char line[256]; fgets(line, sizeof line, file);) {
        if (line[0] == '#')
            continue;
        for (char *word = strtok(line, " \n"); word; word = strtok(NULL, " \n"))
            assert_means(word, &fluids[place]);
        place++;
    }
    fclose(file);
    assert_int_equal(place, 52);
}

TEST(no_two_fluids_share_a_name_an_alias_or_a_cas_number)
{
    size_t count;
    const eos_fluid *fluids = eos_fluids(&count);
    for (const eos_fluid *f = fluids; f < fluids + count; f++) {
        char words[256];
        snprintf(words, sizeof words, "%s %s %s", f->name, f->cas, f->aliases);
        for (char *word = strtok(words, " "); word; word = strtok(NULL, " "))
            assert_means(word, f);
    }
}

static failure refusal_of(const char *word)
{
    catalogue c;
    failure why = {0};
    catalogue_init(&c);
    assert_null(catalogue_find(&c, word, &why));
    return why;
}

TEST(a_slip_of_the_fingers_gets_a_suggestion)
{
    const char *const cases[][2] = {
        {"tolune", "toluene?"},        {"amonia", "ammonia?"},
        {"flourine", "fluorine?"},     {"bensene", "benzene?"},
        {"hexanne", "n-hexane?"},      {"methan", "methane?"},
        {"isopropnol", "2-propanol?"}, {"carbon dioxde", "carbon-dioxide?"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        failure why = refusal_of(cases[i][0]);
        assert_non_null(strstr(why.message, cases[i][1]));
    }
}

TEST(another_substance_gets_none)
{
    const char *const others[] = {
        "2-pentanol",   "propanal",    "heptanol",    "o-cresol",
        "cymene",       "menthane",    "fluorene",    "ethanethiol",
        "diethylamine", "nitroethane", "naphthacene", "methyl linolenate",
        "1-butyne",     "chloride",    "r134",        "r1234",
        "C2H7",         "74-82-9",     "carbon",      "1,3-dioxane",
        "cyclohexenone"};
    for (size_t i = 0; i < COUNT_OF(others); i++) {
        failure why = refusal_of(others[i]);
        if (strstr(why.message, "did you mean"))
            fail_msg("%s", why.message);
    }
}

static bool gets_a_note(const char *word)
{
    catalogue c;
    text notes = {0};
    catalogue_init(&c);
    const eos_fluid *f = catalogue_find(&c, word, NULL);
    assert_non_null(f);
    isomers_add_note(word, f, &notes);
    bool names_it = strstr(text_string(&notes), f->name);
    text_free(&notes);
    return names_it;
}

TEST(a_word_that_isomers_share_gets_a_note)
{
    const char *const shared[] = {"C2H2F2", "c7h8o",   "C6H14",    "C2H2F4",
                                  "CH3NO2", "butanol", "R-1234ze", "DME"};
    const char *const sole[] = {"CO2",      "h2o",    "C3H8",   "C2H5OH",
                                "m-cresol", "butane", "64-17-5"};
    for (size_t i = 0; i < COUNT_OF(shared); i++)
        assert_true(gets_a_note(shared[i]));
    for (size_t i = 0; i < COUNT_OF(sole); i++)
        assert_false(gets_a_note(sole[i]));
}

TEST(a_users_row_says_what_it_was_laid_over)
{
    char csv[] = "name,Tc_K,Pc_bar,omega\nC7H8O,715,43,0.39\n";
    catalogue c;
    failure why;
    lines in;
    catalogue_init(&c);
    lines_from_file(&in, fmemopen(csv, strlen(csv), "r"), "own.csv");
    assert_true(user_table_read(&c, &in, &why));
    assert_non_null(strstr(c.notes, "C7H8O was taken to mean m-cresol"));
    assert_non_null(strstr(c.fluids->other_sources, "Cp: Poling"));
    catalogue_free(&c);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(
            every_released_word_means_the_same_fluid_in_the_same_place),
        cmocka_unit_test(no_two_fluids_share_a_name_an_alias_or_a_cas_number),
        cmocka_unit_test(a_slip_of_the_fingers_gets_a_suggestion),
        cmocka_unit_test(another_substance_gets_none),
        cmocka_unit_test(a_word_that_isomers_share_gets_a_note),
        cmocka_unit_test(a_users_row_says_what_it_was_laid_over),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
