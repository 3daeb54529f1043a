BATS_TESTS += tests/lab/homework.bats \
	tests/lab/instructor.bats
BATS_TESTS += tests/lab/rules.bats
