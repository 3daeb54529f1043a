BATS_TESTS += tests/verify/verify.bats
