BATS_TESTS += tests/tui/book.bats \
	tests/tui/labs.bats \
	tests/tui/terminals.bats \
	tests/tui/walk.bats
