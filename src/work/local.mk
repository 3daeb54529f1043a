libkit_a_SOURCES += \
	src/work/filetype.c src/work/filetype.h \
	src/work/hint.c src/work/hint.h \
	src/work/internal.h \
	src/work/mark.c src/work/mark.h \
	src/work/match.c \
	src/work/parse.c \
	src/work/read.c src/work/read.h \
	src/work/rtf.c src/work/rtf.h \
	src/work/tries.c src/work/tries.h \
	src/work/unread.c \
	src/work/write.c src/work/write.h
