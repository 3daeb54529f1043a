libkit_a_SOURCES += \
	src/problem/bare_values.c src/problem/bare_values.h \
	src/problem/composition.c src/problem/composition.h \
	src/problem/custom_fluid.c src/problem/custom_fluid.h \
	src/problem/defaults.c \
	src/problem/device.c src/problem/device.h \
	src/problem/givens.c src/problem/givens.h \
	src/problem/inputs.c src/problem/inputs.def src/problem/inputs.h \
	src/problem/parse.c src/problem/parse.h \
	src/problem/problem.c src/problem/problem.h \
	src/problem/published_kij.c src/problem/published_kij.h \
	src/problem/solve.c src/problem/solve.h \
	src/problem/unused.c src/problem/unused.h \
	src/problem/tie_lines.c src/problem/tie_lines.h \
	src/problem/warnings.c src/problem/warnings.h
