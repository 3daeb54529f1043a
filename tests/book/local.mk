BATS_TESTS += tests/book/terminal.bats
