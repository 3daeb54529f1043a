libkit_a_SOURCES += \
	src/compare/comparison.c src/compare/comparison.h
