BATS_TESTS += tests/install/bootstrap.bats tests/install/building.bats
