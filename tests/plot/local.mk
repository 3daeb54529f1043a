BATS_TESTS += tests/plot/plots.bats \
	tests/plot/screen.bats
check_PROGRAMS += tests/plot/areas.test \
	tests/plot/charts.test \
	tests/plot/drawing.test \
	tests/plot/pure.test \
	tests/plot/units.test
tests_plot_areas_test_SOURCES = tests/plot/areas.c
tests_plot_charts_test_SOURCES = tests/plot/charts.c
tests_plot_drawing_test_SOURCES = tests/plot/drawing.c
tests_plot_pure_test_SOURCES = tests/plot/pure.c
tests_plot_units_test_SOURCES = tests/plot/units.c
EXTRA_DIST += tests/plot/looking.h
