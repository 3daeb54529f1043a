BATS_TESTS += tests/plot/plots.bats
check_PROGRAMS += tests/plot/drawing.test
tests_plot_drawing_test_SOURCES = tests/plot/drawing.c tests/plot/looking.h
