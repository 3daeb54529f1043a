libkit_a_SOURCES += \
	src/tablecheck/cell.c src/tablecheck/cell.h \
	src/tablecheck/columns.c src/tablecheck/columns.h \
	src/tablecheck/compare.c \
	src/tablecheck/diagnose.c \
	src/tablecheck/guess_units.c src/tablecheck/guess_units.h \
	src/tablecheck/hypothesis.c src/tablecheck/hypothesis.h \
	src/tablecheck/hypothesis_fit.c \
	src/tablecheck/layout.c \
	src/tablecheck/other_columns.c src/tablecheck/other_columns.h \
	src/tablecheck/own_values.c src/tablecheck/own_values.h \
	src/tablecheck/plot.c \
	src/tablecheck/read.c \
	src/tablecheck/report.h \
	src/tablecheck/report_cause.c \
	src/tablecheck/report_columns.c \
	src/tablecheck/report_rows.c \
	src/tablecheck/report_search.c \
	src/tablecheck/report_unmarked.c \
	src/tablecheck/results.h \
	src/tablecheck/review.c src/tablecheck/review.h \
	src/tablecheck/search.c src/tablecheck/search.h \
	src/tablecheck/search_numbers.c \
	src/tablecheck/suspects.c src/tablecheck/suspects.h \
	src/tablecheck/work_row.c
