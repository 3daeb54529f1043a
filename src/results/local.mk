libkit_a_SOURCES += \
	src/results/accounts.c \
	src/results/fitting.c \
	src/results/headings.c src/results/headings.h \
	src/results/marking.c \
	src/results/pairs.c \
	src/results/picture.c \
	src/results/reading.c src/results/results.h \
	src/results/review.c src/results/review.h \
	src/results/search.c src/results/search.h \
	src/results/symptoms.c \
	src/results/theory.c src/results/theory.h \
	src/results/units.c src/results/units.h \
	src/results/wording.h \
	src/results/working.c
