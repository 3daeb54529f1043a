libkit_a_SOURCES += \
	src/lab/assignment.c src/lab/assignment.h \
	src/lab/choice_question.c \
	src/lab/comparison.c src/lab/comparison.h \
	src/lab/conditions.c src/lab/conditions.h \
	src/lab/derivation_question.c \
	src/lab/lab_list.c src/lab/lab_list.h \
	src/lab/labfile.c src/lab/labfile.h \
	src/lab/labfile_check.c \
	src/lab/labfile_read.c \
	src/lab/names.c \
	src/lab/number_question.c \
	src/lab/question_kind.c src/lab/question_kind.h \
	src/lab/states.c src/lab/states.h \
	src/lab/template.c \
	src/lab/variant.c src/lab/variant.h \
	src/lab/words_question.c
