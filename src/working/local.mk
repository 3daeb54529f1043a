libkit_a_SOURCES += \
	src/working/blame.c src/working/blame.h \
	src/working/cubic.c src/working/cubic.h \
	src/working/explain.c src/working/explain.h \
	src/working/marks.c src/working/marks.h \
	src/working/names.c src/working/names.h \
	src/working/note_marks.c src/working/note_marks.h \
	src/working/notes.c src/working/notes.h \
	src/working/page_units.c src/working/page_units.h \
	src/working/program.c src/working/program.h \
	src/working/replay.c src/working/replay.h \
	src/working/search.c src/working/search.h \
	src/working/stated.c src/working/stated.h \
	src/working/targets.c src/working/targets.h \
	src/working/working.c src/working/working.h
