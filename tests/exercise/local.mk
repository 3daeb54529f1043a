BATS_TESTS += tests/exercise/exercise.bats
