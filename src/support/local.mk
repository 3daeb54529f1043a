libkit_a_SOURCES += \
	src/support/bundle.c src/support/bundle.h \
	src/support/cells.c src/support/cells.h \
	src/support/display.c src/support/display.h \
	src/support/failure.c src/support/failure.h \
	src/support/file.c src/support/file.h \
	src/support/greek.c src/support/greek.h \
	src/support/keyfile.c src/support/keyfile.h \
	src/support/latex.c src/support/latex.h \
	src/support/leftovers.c src/support/leftovers.h \
	src/support/lines.c src/support/lines.h \
	src/support/lock.c src/support/lock.h \
	src/support/memory.c src/support/memory.h \
	src/support/names.c src/support/names.h \
	src/support/number.c src/support/number.h \
	src/support/numeral.c src/support/numeral.h \
	src/support/page.c src/support/page.h \
	src/support/page_tighten.c \
	src/support/palette.c src/support/palette.h \
	src/support/process.c src/support/process.h \
	src/support/shell.c src/support/shell.h \
	src/support/sweeper.c src/support/sweeper.h \
	src/support/text.c src/support/text.h \
	src/support/words.c src/support/words.h
