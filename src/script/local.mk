libkit_a_SOURCES += \
	src/script/arrays.c \
	src/script/builtins.c \
	src/script/evaluate.c \
	src/script/follow.c src/script/follow.h \
	src/script/follower.h \
	src/script/parse_expression.c \
	src/script/parse_statement.c \
	src/script/parser.h \
	src/script/sample.c src/script/sample.h \
	src/script/syntax.h \
	src/script/tokens.c src/script/tokens.h \
	src/script/trace.c src/script/trace.h
