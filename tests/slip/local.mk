check_PROGRAMS += tests/slip/rules.test
tests_slip_rules_test_SOURCES = tests/slip/rules.c
