BATS_TESTS += tests/cli/commands.bats \
	tests/cli/fit.bats \
	tests/cli/mixtures.bats

# It has the whole program inside it, but for main.
check_PROGRAMS += tests/cli/options.test
tests_cli_options_test_SOURCES = tests/cli/options.c
PROGRAM_PARTS = $(filter-out src/main.$(OBJEXT),$(eoslab_OBJECTS))
tests_cli_options_test_LDADD = $(PROGRAM_PARTS) $(LDADD) $(CURSES_LIBS)
tests_cli_options_test_DEPENDENCIES = $(PROGRAM_PARTS) libkit.a libeoslab.la
