BATS_TESTS += tests/portable/portable.bats
