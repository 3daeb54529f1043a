libkit_a_SOURCES += \
	src/walk/boundary.c \
	src/walk/builder.c src/walk/builder.h \
	src/walk/layout.c src/walk/layout.h \
	src/walk/mixture.c \
	src/walk/plan.c \
	src/walk/process.c \
	src/walk/pure.c \
	src/walk/saturation.c \
	src/walk/state.c \
	src/walk/steps.h \
	src/walk/walk.c src/walk/walk.h
