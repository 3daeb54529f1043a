check_PROGRAMS += tests/sheet/equations.test \
	tests/sheet/formulas.test \
	tests/sheet/printing.test
tests_sheet_equations_test_SOURCES = tests/sheet/equations.c
tests_sheet_formulas_test_SOURCES = tests/sheet/formulas.c
tests_sheet_printing_test_SOURCES = tests/sheet/printing.c
EXTRA_DIST += tests/sheet/calculus.h \
	tests/sheet/definitions.h \
	tests/sheet/glossary.h \
	tests/sheet/sheets.h
BATS_TESTS += tests/sheet/misspelt.bats
