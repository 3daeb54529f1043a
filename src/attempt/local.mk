libkit_a_SOURCES += \
	src/attempt/attempt.c src/attempt/attempt.h \
	src/attempt/rounding.c src/attempt/rounding.h \
	src/attempt/solvers.c src/attempt/solvers.h \
	src/attempt/solvers_nested.c
