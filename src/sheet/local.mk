libkit_a_SOURCES += \
	src/sheet/assemble.c \
	src/sheet/book_equations.c src/sheet/book_equations.h \
	src/sheet/book_tables.c src/sheet/book_tables.h \
	src/sheet/custom_lines.c src/sheet/custom_lines.h \
	src/sheet/dimensions.c src/sheet/dimensions.h \
	src/sheet/evaluate.c src/sheet/evaluate.h \
	src/sheet/line_unit.c src/sheet/line_unit.h \
	src/sheet/meanings.c src/sheet/meanings.h \
	src/sheet/names.c \
	src/sheet/overlay.c src/sheet/overlay.h \
	src/sheet/polynomial.c src/sheet/polynomial.h \
	src/sheet/presence.c src/sheet/presence.h \
	src/sheet/print.c src/sheet/print.h \
	src/sheet/problem_flags.c src/sheet/problem_flags.h \
	src/sheet/reference.c src/sheet/reference.h \
	src/sheet/reference_internal.h \
	src/sheet/reference_mixture.c \
	src/sheet/reference_states.c \
	src/sheet/sheet.c src/sheet/sheet.h \
	src/sheet/slip_keys.c src/sheet/slip_keys.h \
	src/sheet/solver_kinds.c src/sheet/solver_kinds.h \
	src/sheet/spellings.c src/sheet/spellings.h \
	src/sheet/value_kinds.c src/sheet/value_kinds.h \
	src/sheet/working_units.c src/sheet/working_units.h
