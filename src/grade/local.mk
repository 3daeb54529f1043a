libkit_a_SOURCES += \
	src/grade/common_mistakes.c src/grade/common_mistakes.h \
	src/grade/copied_answers.c src/grade/copied_answers.h \
	src/grade/grade.c src/grade/grade.h \
	src/grade/gradebook.c src/grade/gradebook.h \
	src/grade/lms_filenames.c src/grade/lms_filenames.h \
	src/grade/match_students.c src/grade/match_students.h \
	src/grade/roster.c src/grade/roster.h \
	src/grade/roster_columns.c src/grade/roster_columns.h \
	src/grade/score.c src/grade/score.h \
	src/grade/submissions.c src/grade/submissions.h
