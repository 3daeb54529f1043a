book_edition_SOURCES = $(WEAVE_SOURCES) \
	src/weave/edition/edition.c src/weave/edition/edition.h \
	src/weave/edition/main.c \
	src/weave/edition/note_latex.c \
	src/weave/edition/notes.c src/weave/edition/notes.h
book_edition_LDADD = $(WEAVE_LDADD)
book_edition_LDFLAGS = -static
$(book_edition_OBJECTS): | $(BUILT_SOURCES)
