/* Notes and printed workspaces. The honest ones are worked here, from Soave's
 * formulas and apart from the library, with every line rounded. */
#include "marking.h"

#include "support/number.h"

static const problem_inputs srk = {TOLUENE, .T = "500", .P = "10"},
                            boiling = {TOLUENE, .T = "500"};

typedef struct by_hand {
    text page;
    int figures;
} by_hand;

static double write_line(by_hand *h, const char *name, double value)
{
    text_addf(&h->page, "%s = %#.*g\n", name, h->figures, value);
    return number_round(value, h->figures);
}

static double root_from(double Z, double A, double B)
{
    for (int k = 0; k < 200; k++)
        Z -= (Z * Z * Z - Z * Z + (A - B - B * B) * Z - A * B) /
             (3 * Z * Z - 2 * Z + A - B - B * B);
    return Z;
}

/* Returns ln φ. */
static double work_phase(by_hand *h, const char *phase, double A, double B,
                         double RT_over_P)
{
    char *names[] = {text_format("Z_%s", phase), text_format("V_%s", phase),
                     text_format("ln_phi_%s", phase),
                     text_format("phi_%s", phase)};
    double Z = write_line(h, names[0], root_from(*phase == 'l' ? B : 1, A, B));
    write_line(h, names[1], Z * RT_over_P);
    double ln_phi = write_line(
        h, names[2],
        number_round(Z - 1, h->figures) - number_round(log(Z - B), h->figures) -
            number_round(A / B * log(1 + B / Z), h->figures));
    write_line(h, names[3], exp(ln_phi));
    for (size_t k = 0; k < COUNT_OF(names); k++)
        free(names[k]);
    return ln_phi;
}

/* Toluene, at a state where it has both roots. */
static char *worked_by_hand(double T, double P, int figures)
{
    by_hand h = {.figures = figures};
    double R = number_round(0.08314, figures),
           Tr = write_line(&h, "Tr", T / 593),
           m = write_line(&h, "m",
                          0.480 + 1.574 * 0.263 - 0.176 * 0.263 * 0.263),
           alpha = write_line(
               &h, "alpha",
               pow(1 + m * (1 - number_round(sqrt(Tr), figures)), 2)),
           ac = write_line(&h, "ac", 0.42748 * R * R * 593 * 593 / 41),
           a = write_line(&h, "a", ac * alpha),
           b = write_line(&h, "b", 0.08664 * R * 593 / 41),
           A = write_line(&h, "A", a * P / (R * T * R * T)),
           B = write_line(&h, "B", b * P / (R * T));
    work_phase(&h, "liquid", A, B, R * T / P);
    work_phase(&h, "vapour", A, B, R * T / P);
    return text_take(&h.page);
}

TEST(honest_pages_to_three_or_four_figures_are_not_blamed)
{
    const char *rounds = getenv("ROUNDS");
    int pages = rounds ? 100 * (int)strtol(rounds, NULL, 10) : 100, blamed = 0;
    for (int k = 0; k < pages; k++) {
        double T = 380 + round(160.0 * k / pages),
               P = number_round(
                   41 * exp(6.8 * (1 - 593 / T)) * (0.8 + 0.05 * (k % 7)), 3);
        char *page = worked_by_hand(T, P, 3 + k % 2);
        number T_typed = number_exact(T), P_typed = number_exact(P);
        marked(
            page,
            (problem_inputs){TOLUENE, .T = T_typed.digits, .P = P_typed.digits},
            NULL);
        if (!page_marks_are_correct(&marks))
            print_message("%g K, %g bar, line %d of\n%s", T, P,
                          marks.faults ? marks.faults->line : 0, page);
        blamed += !page_marks_are_correct(&marks);
        free(page);
    }
    assert_true(100 * blamed < pages);
}

TEST(notes_and_workspaces_are_read_as_people_and_programs_write_them)
{
    assert_marks(PAGE("notes.txt", NULL), srk, "right");
    assert_marks(PAGE("workspace.txt", NULL), srk, "close");
    assert_marks(
        "alpha: 1.1494\nb    104.19\n1. so Z_L ≈ 0.04068; Z_V = 0.8349\n", srk,
        "right");
    assert_marks("a = 25.35\nalpha = 1.149\nA = 0.1686\n", srk, "right");
    assert_marks("vbar = 3.471\n", srk, "right");
}

TEST(only_the_faulty_line_is_blamed)
{
    const char *page = "Tr = 0.8432\nm = 0.8818\nalpha = 1.2957\nac = 25.35\na "
                       "= 32.84\nb = 0.1042\n"
                       "A = 0.1900\nB = 0.02506\nZ = 0.8027\nV = 3.337\n";
    assert_marks(page, srk, "wrong 3:alpha");
    assert_mistake("square root");
    assert_marks(PAGE("notes.txt", "3.48 L", "3.84 L"), srk,
                 "wrong 13:V_vapour");
    assert_marks("Tc = 539\nTr = 0.9276\n", srk, "wrong 1:Tc");
}

TEST(a_page_may_give_its_own_states)
{
    const problem_inputs fluid = {TOLUENE};
    assert_marks("T = 500 K\nP = 10 bar\nZ = 0.8349\nT = 550 K\nTr = "
                 "0.9275\nalpha = 1.149\n",
                 fluid, "wrong 6:alpha");
    assert_marks("T = 500 K\nalpha = 1.149\nZ = 0.8349\n", fluid,
                 "unmarked ?3");
}

TEST(an_iteration_is_marked_by_its_last_value)
{
    assert_marks("Z = 1\nZ = 0.875\nZ = 0.839\nZ = 0.8349\n", srk, "right");
    assert_marks("Z = 1\nZ = 0.875\n", srk, "wrong 2:Z_vapour");
}

/* The values are from root_from and the formula above, at each pressure. */
TEST(faults_of_the_search_are_told_apart)
{
    for (int k = 0; k < 2; k++) {
        double P = k ? 8 : 11.6;
        char *lines = worked_by_hand(500, P, 5),
             *page = text_format("Psat = %.3f\n%s", P, lines);
        assert_marks(page, boiling, "wrong 1:Psat");
        assert_mistake(k ? "not finished" : "too loose");
        free(lines);
        free(page);
    }
    assert_marks("Psat = 25.0\nZ_liquid = 0.0990\nZ_vapour = 0.0990\n", boiling,
                 "wrong 1:Psat");
    assert_mistake("One root");
    assert_marks("Psat = 11.200\n", boiling, "wrong 1:Psat");
    assert_string_equal(marks.faults->mistake, "");
    assert_non_null(strstr(marks.wanted.bytes, "phi_liquid"));
}

TEST(what_cannot_be_placed_keeps_a_page_from_being_right)
{
    assert_marks("Tr = 0.8432\nzeta = 7.777\n", srk, "unmarked ?2");
    assert_marks("Tr = 0.8432\nalpha = see above\n", srk, "unmarked ?2");
    assert_marks("Nothing here.\n", srk, "unmarked");
    assert_string_equal(
        marked("Tr = 0.8432\nzeta = 7.777\n", srk, "zeta=alpha"),
        "wrong 2:alpha");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(honest_pages_to_three_or_four_figures_are_not_blamed),
        cmocka_unit_test(
            notes_and_workspaces_are_read_as_people_and_programs_write_them),
        cmocka_unit_test(only_the_faulty_line_is_blamed),
        cmocka_unit_test(a_page_may_give_its_own_states),
        cmocka_unit_test(an_iteration_is_marked_by_its_last_value),
        cmocka_unit_test(faults_of_the_search_are_told_apart),
        cmocka_unit_test(what_cannot_be_placed_keeps_a_page_from_being_right)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
