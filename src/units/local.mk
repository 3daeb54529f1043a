libkit_a_SOURCES += \
	src/units/choice.c src/units/choice.h \
	src/units/headings.c src/units/headings.h \
	src/units/parse.c src/units/parse.h \
	src/units/quantity.c src/units/quantity.h \
	src/units/show.c src/units/show.h \
	src/units/symbols.c src/units/symbols.h \
	src/units/unit.c src/units/unit.h
