BATS_TESTS += tests/table/tables.bats
