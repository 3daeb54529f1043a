libkit_a_SOURCES += \
	src/tablecheck/cell.c src/tablecheck/cell.h \
	src/tablecheck/columns.c src/tablecheck/columns.h \
	src/tablecheck/compare.c \
	src/tablecheck/guess_units.c src/tablecheck/guess_units.h \
	src/tablecheck/hypothesis.c src/tablecheck/hypothesis.h \
	src/tablecheck/hypothesis_fit.c \
	src/tablecheck/other_columns.c src/tablecheck/other_columns.h \
	src/tablecheck/plot.c \
	src/tablecheck/read.c \
	src/tablecheck/report.h \
	src/tablecheck/report_cause.c \
	src/tablecheck/report_rows.c \
	src/tablecheck/report_unmarked.c \
	src/tablecheck/results.h \
	src/tablecheck/review.c src/tablecheck/review.h \
	src/tablecheck/search.c src/tablecheck/search.h \
	src/tablecheck/search_pairs.c \
	src/tablecheck/work_row.c
