BATS_TESTS += tests/problem/homework.bats \
	tests/problem/states.bats
check_PROGRAMS += tests/problem/bare_values.test
tests_problem_bare_values_test_SOURCES = tests/problem/bare_values.c
