libkit_a_SOURCES += \
	src/plot/axis.c src/plot/axis.h \
	src/plot/canvas.c src/plot/canvas.h \
	src/plot/clip.c src/plot/clip.h \
	src/plot/gnuplot.c src/plot/gnuplot.h \
	src/plot/isotherms.c \
	src/plot/kinds.c src/plot/kinds.h \
	src/plot/mixtures.c \
	src/plot/plot.c src/plot/plot.h \
	src/plot/properties.c \
	src/plot/saturation.c
