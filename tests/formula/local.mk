check_PROGRAMS += tests/formula/tree.test
tests_formula_tree_test_SOURCES = tests/formula/tree.c
