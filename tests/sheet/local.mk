check_PROGRAMS += tests/sheet/formulas.test
tests_sheet_formulas_test_SOURCES = tests/sheet/formulas.c
