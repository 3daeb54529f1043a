BATS_TESTS += tests/weave/book.bats \
	tests/weave/editions.bats
check_PROGRAMS += tests/weave/exercises.test \
	tests/weave/sentences.test
tests_weave_exercises_test_SOURCES = tests/weave/exercises.c $(BOOK_VALUES_C)
tests_weave_sentences_test_SOURCES = tests/weave/sentences.c $(BOOK_VALUES_C)
EXTRA_DIST += tests/weave/computed.h
