BATS_TESTS += tests/compare/compare.bats
