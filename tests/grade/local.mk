BATS_TESTS += tests/grade/class.bats
EXTRA_DIST += tests/grade/class.bash
