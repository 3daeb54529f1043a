BATS_TESTS += tests/input/tables.bats
EXTRA_DIST += tests/data/fluids-1.csv
check_PROGRAMS += tests/input/numerals.test
tests_input_numerals_test_SOURCES = tests/input/numerals.c
check_PROGRAMS += tests/input/arithmetic.test
tests_input_arithmetic_test_SOURCES = tests/input/arithmetic.c
