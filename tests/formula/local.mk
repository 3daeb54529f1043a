check_PROGRAMS += tests/formula/tree.test
tests_formula_tree_test_SOURCES = tests/formula/tree.c
EXTRA_DIST += tests/data/invented-slips.txt tests/data/invented-slips-2.txt \
	tests/data/held-back-slips.txt
