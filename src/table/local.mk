libkit_a_SOURCES += \
	src/table/aligned.c \
	src/table/detect.c \
	src/table/footnotes.c \
	src/table/heading.c src/table/heading.h \
	src/table/internal.h \
	src/table/printed.c src/table/printed.h \
	src/table/table.c src/table/table.h \
	src/table/units.c
