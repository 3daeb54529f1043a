BATS_TESTS += tests/table/tables.bats
BATS_TESTS += tests/table/quotes.bats
