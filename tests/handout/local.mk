BATS_TESTS += tests/handout/handouts.bats
