BATS_TESTS += tests/units/choice.bats
check_PROGRAMS += tests/units/units.test
tests_units_units_test_SOURCES = tests/units/units.c
