libkit_a_SOURCES += \
	src/formula/formula.c src/formula/formula.h \
	src/formula/functions.c src/formula/functions.h \
	src/formula/latex.c src/formula/latex.h \
	src/formula/print.c src/formula/print.h \
	src/formula/render.c src/formula/render.h \
	src/formula/respell.c src/formula/respell.h \
	src/formula/rewrite.c src/formula/rewrite.h \
	src/formula/scanner.c src/formula/scanner.h \
	src/formula/signs.c src/formula/signs.h \
	src/formula/symbols.c src/formula/symbols.h \
	src/formula/typed.c src/formula/typed.h \
	src/formula/typed_value.c
