BATS_TESTS += tests/plot/plots.bats tests/plot/screen.bats
check_PROGRAMS += tests/plot/drawing.test
tests_plot_drawing_test_SOURCES = tests/plot/drawing.c tests/plot/looking.h
check_PROGRAMS += tests/plot/areas.test tests/plot/pure.test
tests_plot_areas_test_SOURCES = tests/plot/areas.c
tests_plot_pure_test_SOURCES = tests/plot/pure.c
check_PROGRAMS += tests/plot/units.test
tests_plot_units_test_SOURCES = tests/plot/units.c
