libkit_a_SOURCES += \
	src/formula/formula.c src/formula/formula.h \
	src/formula/functions.c src/formula/functions.h
