# Built and run by build-aux/sanitize, with clang.
EXTRA_PROGRAMS += tests/fuzz/parsers.fuzz
tests_fuzz_parsers_fuzz_SOURCES = tests/fuzz/parsers.c
tests_fuzz_parsers_fuzz_LDFLAGS = -no-install -XCClinker -fsanitize=fuzzer
$(tests_fuzz_parsers_fuzz_OBJECTS): | $(BUILT_SOURCES)
EXTRA_DIST += tests/fuzz/seeds tests/fuzz/sums tests/fuzz/results
