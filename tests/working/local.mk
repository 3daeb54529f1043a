BATS_TESTS += tests/working/command.bats
check_PROGRAMS += tests/working/notes.test tests/working/programs.test
tests_working_notes_test_SOURCES = tests/working/notes.c tests/working/marking.h
tests_working_programs_test_SOURCES = tests/working/programs.c tests/working/marking.h
EXTRA_DIST += tests/working/pages
