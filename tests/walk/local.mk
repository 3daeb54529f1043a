check_PROGRAMS += tests/walk/questions.test
tests_walk_questions_test_SOURCES = tests/walk/questions.c
