libkit_a_SOURCES += \
	src/slip/derived.c \
	src/slip/internal.h \
	src/slip/listed.c \
	src/slip/miscopied.c \
	src/slip/slip.c src/slip/slip.h
