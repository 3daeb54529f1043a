BATS_TESTS += tests/install/bootstrap.bats
