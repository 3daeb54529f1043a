check_PROGRAMS += tests/attempt/rounding.test tests/attempt/solvers.test
tests_attempt_rounding_test_SOURCES = tests/attempt/rounding.c
tests_attempt_solvers_test_SOURCES = tests/attempt/solvers.c
