BATS_TESTS += tests/work/course.bats \
	tests/work/edited.bats \
	tests/work/student.bats
