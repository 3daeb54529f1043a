BATS_TESTS += tests/grade/class.bats tests/grade/grade.bats
EXTRA_DIST += tests/grade/class.bash
