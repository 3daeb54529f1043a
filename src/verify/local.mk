libkit_a_SOURCES += \
	src/verify/giveaways.c src/verify/giveaways.h \
	src/verify/verify.c src/verify/verify.h
