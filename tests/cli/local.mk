BATS_TESTS += tests/cli/commands.bats \
	tests/cli/fit.bats \
	tests/cli/mixtures.bats
