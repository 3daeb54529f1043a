book_text_SOURCES = $(WEAVE_SOURCES) \
	src/weave/text/blocks.c \
	src/weave/text/converter.h \
	src/weave/text/expand.c \
	src/weave/text/main.c \
	src/weave/text/maths.c \
	src/weave/text/primitives.c \
	src/weave/text/structure.c
book_text_LDADD = $(WEAVE_LDADD)
book_text_LDFLAGS = -static
$(book_text_OBJECTS): | $(BUILT_SOURCES)
EXTRA_DIST += src/weave/text/macros.tex
