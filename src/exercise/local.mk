libkit_a_SOURCES += \
	src/exercise/c_pitfalls.c \
	src/exercise/c_tokens.c src/exercise/c_tokens.h \
	src/exercise/run.c src/exercise/run.h
