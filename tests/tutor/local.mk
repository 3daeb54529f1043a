BATS_TESTS += tests/tutor/arithmetic.bats \
	tests/tutor/check.bats \
	tests/tutor/derivations.bats \
	tests/tutor/evidence.bats \
	tests/tutor/questions.bats tests/tutor/states.bats \
	tests/tutor/sums.bats
check_PROGRAMS += tests/tutor/arithmetic.test \
	tests/tutor/naming.test \
	tests/tutor/statistics.test
tests_tutor_arithmetic_test_SOURCES = tests/tutor/arithmetic.c
tests_tutor_naming_test_SOURCES = tests/tutor/naming.c
tests_tutor_statistics_test_SOURCES = tests/tutor/statistics.c
check_PROGRAMS += tests/tutor/readings.test
tests_tutor_readings_test_SOURCES = tests/tutor/readings.c

check_PROGRAMS += tests/tutor/rounding.test
tests_tutor_rounding_test_SOURCES = tests/tutor/rounding.c
