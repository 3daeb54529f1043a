check_PROGRAMS += tests/attempt/solvers.test
tests_attempt_solvers_test_SOURCES = tests/attempt/solvers.c
