BATS_TESTS += tests/tablecheck/results.bats tests/tablecheck/unmarked.bats
EXTRA_DIST += tests/tablecheck/student.awk
BATS_TESTS += tests/tablecheck/names.bats
BATS_TESTS += tests/tablecheck/printed.bats
