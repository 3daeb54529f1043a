check_PROGRAMS += tests/fluids/figures.test \
	tests/fluids/names.test
tests_fluids_figures_test_SOURCES = tests/fluids/figures.c
tests_fluids_names_test_SOURCES = tests/fluids/names.c
