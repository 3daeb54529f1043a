check_PROGRAMS += tests/support/numerals.test \
	tests/support/saving.test \
	tests/support/support.test
tests_support_numerals_test_SOURCES = tests/support/numerals.c
tests_support_saving_test_SOURCES = tests/support/saving.c
tests_support_support_test_SOURCES = tests/support/support.c
