/* Scripts: each of pages/ is right as it stands, and each fault that is put
 * into one is found at its own line and at no other. */
#include "marking.h"

static const problem_inputs srk = {TOLUENE, .T = "500", .P = "10"},
                            peng = {TOLUENE, .eos = "pr", .T = "500",
                                    .P = "10"},
                            boiling = {TOLUENE, .T = "500"},
                            propane = {.eos = "pr",
                                       .Tc = "369.8",
                                       .Pc = "42.48",
                                       .omega = "0.152",
                                       .T = "400",
                                       .P = "20"},
                            kwong = {.eos = "rk",
                                     .Tc = "369.8",
                                     .Pc = "41.92atm",
                                     .T = "423",
                                     .P = "22"},
                            waals = {.eos = "vdw",
                                     .Tc = "425.2",
                                     .Pc = "38",
                                     .T = "500",
                                     .P = "31"},
                            butane = {.Tc = "425.1",
                                      .Pc = "37.96",
                                      .omega = "0.2",
                                      .T = "350",
                                      .P = "9.4573"},
                            blend = {.mix = "methane=0.7,propane=0.3",
                                     .Tc = "methane=190.6;propane=369.8",
                                     .Pc = "methane=46;propane=42.48",
                                     .omega = "methane=0.011;propane=0.152",
                                     .kij = "methane:propane=0",
                                     .T = "350",
                                     .P = "20"};

TEST(right_scripts_are_right_in_any_units_grouping_and_method)
{
    assert_marks(PAGE("srk_bar.m", NULL), srk, "right");
    assert_marks(PAGE("pr_si.py", NULL), propane, "right");
    assert_marks(PAGE("rk_fzero.m", NULL), kwong, "right");
    assert_marks(PAGE("vdw_newton.py", NULL), waals, "right");
    assert_marks(PAGE("smith.m", NULL), butane, "right");
    assert_marks(PAGE("cardano.py", NULL), srk, "right");
    assert_marks(PAGE("psat.m", NULL), boiling, "right");
    assert_marks(PAGE("function_only.m", NULL), peng, "right");
    assert_marks(PAGE("mixture.py", NULL), blend, "right");
}

TEST(rounded_constants_and_other_forms_are_no_faults)
{
    assert_marks(PAGE("srk_bar.m", "0.42748", "0.427", "0.08664", "0.0866",
                      "0.08314", "0.0831"),
                 srk, "right");
    assert_marks(PAGE("srk_bar.m", "0.42748", "0.42747", "log(1 + B/Z_vap)",
                      "-log(Z_vap/(Z_vap + B))"),
                 srk, "right");
    assert_marks(PAGE("srk_bar.m", "0.08314", "8.314", "41;", "4.1e6;",
                      "P = 10", "P = 1e6"),
                 srk, "right");
    assert_marks(PAGE("srk_bar.m", "(1 - sqrt(Tr)))^2", "(1 - sqrt(Tr)))",
                      "a*alpha", "a*alpha^2"),
                 srk, "right");
}

TEST(a_faulty_line_is_blamed_and_those_after_it_are_not)
{
    assert_marks(PAGE("srk_bar.m", "(1 + m*(1 - sqrt(Tr)))^2",
                      "(1 + m)*(1 - sqrt(Tr))^2"),
                 srk, "wrong 9:alpha");
    assert_marks(PAGE("srk_bar.m", "1.574", "1.564"), srk, "wrong 8:m");
    assert_mistake("1.564");
    assert_marks(PAGE("srk_bar.m", "(R*T)^2", "(R*T)"), srk, "wrong 12:A");
    assert_marks(PAGE("srk_bar.m", "-A*B]", "A*B]"), srk, "wrong 14:Z");
    assert_marks(PAGE("srk_bar.m", "Z_vap*R*T", "Z_vap*0.08214*T"), srk,
                 "wrong 18:V_vapour");
    assert_marks(PAGE("srk_bar.m", "- log(Z_vap - B)", "+ log(Z_vap - B)"), srk,
                 "wrong 19:ln_phi_vapour");
    assert_marks(PAGE("pr_si.py", "np.log(Z - B)", "np.log(Z - B / Z)"),
                 propane, "wrong 26:S_dep_vapour");
    assert_marks(PAGE("function_only.m", "(1 - sqrt(T/Tc))", "(1 - T/Tc)"),
                 peng, "wrong 5:a");
    assert_marks(PAGE("mixture.py", "j in range(2)", "j in range(i, 2)"), blend,
                 "wrong 15:a");
}

TEST(a_line_with_no_telling_name_is_known_by_its_use)
{
    assert_marks(PAGE("pr_si.py", "np.sqrt(T / T_c)", "T / T_c"), propane,
                 "wrong 10:alpha");
    assert_marks(PAGE("pr_si.py", "-a0 * k", "a0 * k"), propane,
                 "wrong 12:a_dot");
    assert_marks(PAGE("pr_si.py", "- 2 * B", "+ 2 * B"), propane, "wrong 21:Z");
    assert_marks(PAGE("cardano.py", "a0 = -A*B", "a0 = -A*B/2"), srk,
                 "wrong 9:Z");
}

TEST(a_fault_inside_a_solver_or_a_loop_is_found)
{
    assert_marks(PAGE("rk_fzero.m", "(v + b)", "(v - b)"), kwong, "wrong 9:V");
    assert_marks(PAGE("rk_fzero.m", "Tc^2.5", "Tc^2"), kwong, "wrong 7:a_rk");
    assert_marks(PAGE("vdw_newton.py", "- a * b", "+ a * b"), waals,
                 "wrong 10:V");
    assert_marks(PAGE("vdw_newton.py", "range(50)", "range(2)", "V = R * T / P",
                      "V = 4 * R * T / P"),
                 waals, "wrong 12:V");
    assert_marks(PAGE("smith.m", "1 + beta - Z", "1 - beta - Z"), butane,
                 "wrong 11:Z");
}

TEST(several_faults_are_found_at_once_and_an_R_that_cancels_comes_last)
{
    assert_marks(PAGE("srk_bar.m", "0.08314", "0.08134", "V = Z_vap*R*T/P;", "",
                      "sqrt(Tr)", "Tr", "1.574", "1.564"),
                 srk, "wrong 9:alpha 8:m 4:R");
}

TEST(the_pages_constants_and_state_are_held_to_the_problem)
{
    assert_marks(PAGE("srk_bar.m", "593", "539"), srk, "wrong 3:Tc");
    assert_marks(PAGE("srk_bar.m", "T = 500", "T = 226.85"), srk, "wrong 5:T");
    assert_mistake("°C");
    assert_marks(PAGE("srk_bar.m", "P = 10", "P = 1000"), srk, "wrong 6:P");
    /* Where the options name only a fluid, they may be another table's. */
    assert_marks(PAGE("srk_bar.m", "593", "591.75"),
                 ((problem_inputs){.fluid = "toluene", .T = "500", .P = "10"}),
                 "right");
}

TEST(a_root_or_a_Z_under_the_wrong_name_is_a_fault)
{
    assert_marks(PAGE("srk_bar.m", "min(r)", "r(2)"), srk, "wrong 16:Z_liquid");
    assert_mistake("middle");
    assert_marks(PAGE("srk_bar.m", "V = Z_vap*R*T/P", "volume = Z_vap"), srk,
                 "wrong 18:V_vapour");
    assert_marks(PAGE("srk_bar.m", "V = Z_vap*R*T/P", "volume = Z_liq"), srk,
                 "wrong 18:V_liquid");
}

TEST(faults_of_the_search_are_told_apart)
{
    assert_marks(PAGE("psat.m", "1e-6", "0.02"), boiling, "wrong 7:Psat");
    assert_mistake("too loose");
    assert_marks(PAGE("psat.m", "abs(fl/fv - 1)", "fv/fl - 1"), boiling,
                 "wrong 7:Psat ?10");
    assert_mistake("no abs");
    assert_marks(PAGE("psat.m", "fl = f(1)", "fl = f(3)"), boiling,
                 "wrong 7:Psat ?10");
    assert_mistake("One root");
    assert_marks(
        PAGE("srk_bar.m", "P = 10; ", "Psat = Pc*exp(6*(1 - Tc/T)); P = Psat;"),
        boiling, "wrong 6:Psat");
    assert_mistake("guess");
}

TEST(what_is_not_followed_is_listed_and_never_blamed)
{
    assert_marks(
        PAGE("srk_bar.m", "roots([1 -1 A-B-B^2 -A*B])", "my_cubic(A, B)"), srk,
        "unmarked ?14 ?18 ?19 ?20");
    assert_marks(PAGE("srk_bar.m", "V = Z_vap*R", "n = 2.5; V = n*Z_vap*R"),
                 srk, "unmarked ?18");
    assert_marks(PAGE("srk_bar.m", "V = Z_vap*R", "V = 2.5*Z_vap*R"), srk,
                 "unmarked ?18");
    assert_marks(PAGE("srk_bar.m", "phi = exp(lnphi);", "phi = exp(lnphi)) $;"),
                 srk, "unmarked ?20");
}

TEST(another_model_on_the_same_page_is_no_fault)
{
    assert_marks(PAGE("srk_bar.m", "fprintf",
                      "a = 27*R^2*Tc^2/(64*Pc);\nb = R*Tc/(8*Pc);\n"
                      "V = max(roots([P, -(P*b + R*T), a, -a*b]));\nfprintf"),
                 srk, "unmarked ?21 ?22 ?23");
}

TEST(a_name_that_only_looks_like_a_line_is_not_blamed)
{
    assert_marks(PAGE("rk_fzero.m", "T = 423;", "T = 423; w = 0.152;"), kwong,
                 "unmarked ?5");
    assert_marks(PAGE("mixture.py", "T = 350", "T = 350; M = [16.04, 30.7]"),
                 blend, "right");
    assert_marks(
        PAGE("srk_bar.m", "phi = exp(lnphi);", "f = Z_vap^3 - Z_vap^2 + 0.1;"),
        srk, "unmarked ?20");
    assert_marks(PAGE("pr_si.py", "def parameters", "def roots", "= parameters",
                      "= roots"),
                 propane, "right");
}

TEST(the_pressure_at_a_given_volume_is_marked)
{
    const problem_inputs vessel = {
        .eos = "vdw", .a = "2.3026", .b = "0.043067", .T = "273", .V = "0.25"};
    const char *start =
        "V = 0.25;\nT = 273;\nR = 0.083145;\na = 2.3026;\nb = 0.043067;\n";
    char *right = text_format("%sP = R*T/(V - b) - a/V^2\n", start),
         *wrong = text_format("%sP = R*T/(V - b) - a/V\n", start);
    assert_marks(right, vessel, "right");
    assert_marks(wrong, vessel, "wrong 6:P");
    free(right);
    free(wrong);
}

TEST(means_settles_a_name_that_nothing_else_does)
{
    const char *page =
        PAGE("pr_si.py", "S_dep = R * np.log(Z - B)",
             "answer = R * np.log(Z + B)", "H_dep, S_dep", "H_dep");
    assert_string_equal(marked(page, propane, NULL), "unmarked ?26");
    assert_string_equal(marked(page, propane, "answer=S_dep"),
                        "wrong 26:S_dep_vapour");
}

TEST(endless_loops_calls_and_lists_are_bounded)
{
    static const char *const pages[] = {
        "x = 1;\nwhile 1\n x = x*2 + x;\nend\n",
        "def f(x):\n    return f(x + 1) + f(x + 2)\ny = f(1)*f\n",
        "x = [1 2];\nfor i = 1:1e9\n x = [x x]*i;\nend\n",
        "import a\nx = [1]\nx.append(x)\nx.append(x)\ny = -x*x\n"};
    for (size_t k = 0; k < COUNT_OF(pages); k++)
        assert_true(strncmp(marked(pages[k], srk, NULL), "unmarked", 8) == 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(
            right_scripts_are_right_in_any_units_grouping_and_method),
        cmocka_unit_test(rounded_constants_and_other_forms_are_no_faults),
        cmocka_unit_test(a_faulty_line_is_blamed_and_those_after_it_are_not),
        cmocka_unit_test(a_line_with_no_telling_name_is_known_by_its_use),
        cmocka_unit_test(a_fault_inside_a_solver_or_a_loop_is_found),
        cmocka_unit_test(
            several_faults_are_found_at_once_and_an_R_that_cancels_comes_last),
        cmocka_unit_test(the_pages_constants_and_state_are_held_to_the_problem),
        cmocka_unit_test(a_root_or_a_Z_under_the_wrong_name_is_a_fault),
        cmocka_unit_test(faults_of_the_search_are_told_apart),
        cmocka_unit_test(what_is_not_followed_is_listed_and_never_blamed),
        cmocka_unit_test(another_model_on_the_same_page_is_no_fault),
        cmocka_unit_test(a_name_that_only_looks_like_a_line_is_not_blamed),
        cmocka_unit_test(the_pressure_at_a_given_volume_is_marked),
        cmocka_unit_test(means_settles_a_name_that_nothing_else_does),
        cmocka_unit_test(endless_loops_calls_and_lists_are_bounded)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
