check_PROGRAMS += tests/library/boundaries.test \
	tests/library/capacities.test \
	tests/library/definitions.test \
	tests/library/diagrams.test \
	tests/library/equilibrium.test \
	tests/library/hard_cases.test \
	tests/library/hot_gases.test \
	tests/library/pairs.test \
	tests/library/process.test \
	tests/library/published.test \
	tests/library/random_mixtures.test \
	tests/library/round_trips.test \
	tests/library/saturation.test \
	tests/library/second_liquids.test \
	tests/library/slopes.test \
	tests/library/stability.test
tests_library_boundaries_test_SOURCES = tests/library/boundaries.c
tests_library_capacities_test_SOURCES = tests/library/capacities.c
tests_library_definitions_test_SOURCES = tests/library/definitions.c
tests_library_diagrams_test_SOURCES = tests/library/diagrams.c
tests_library_equilibrium_test_SOURCES = tests/library/equilibrium.c
tests_library_hard_cases_test_SOURCES = tests/library/hard_cases.c
tests_library_hot_gases_test_SOURCES = tests/library/hot_gases.c
tests_library_pairs_test_SOURCES = tests/library/pairs.c
tests_library_process_test_SOURCES = tests/library/process.c
tests_library_published_test_SOURCES = tests/library/published.c
tests_library_random_mixtures_test_SOURCES = tests/library/random_mixtures.c
tests_library_round_trips_test_SOURCES = tests/library/round_trips.c
tests_library_saturation_test_SOURCES = tests/library/saturation.c
tests_library_second_liquids_test_SOURCES = tests/library/second_liquids.c
tests_library_slopes_test_SOURCES = tests/library/slopes.c
tests_library_stability_test_SOURCES = tests/library/stability.c
EXTRA_DIST += tests/library/brute_force.h \
	tests/library/cases.h \
	tests/library/fixtures.h
