BATS_TESTS += tests/tablecheck/results.bats
EXTRA_DIST += tests/tablecheck/student.awk
BATS_TESTS += tests/tablecheck/names.bats
