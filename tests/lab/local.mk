BATS_TESTS += tests/lab/files.bats \
	tests/lab/homework.bats \
	tests/lab/rules.bats
