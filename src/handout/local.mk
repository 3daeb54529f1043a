libkit_a_SOURCES += \
	src/handout/handout.c src/handout/handout.h \
	src/handout/latex.c \
	src/handout/pdf_split.c src/handout/pdf_split.h \
	src/handout/plain_to_latex.c src/handout/plain_to_latex.h \
	src/handout/solution.c src/handout/solution.h
