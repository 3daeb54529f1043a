BATS_TESTS += tests/problem/homework.bats \
	tests/problem/states.bats
