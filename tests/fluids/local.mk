check_PROGRAMS += tests/fluids/names.test
tests_fluids_names_test_SOURCES = tests/fluids/names.c
