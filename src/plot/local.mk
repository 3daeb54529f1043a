libkit_a_SOURCES += \
	src/plot/areas.c \
	src/plot/axis.c src/plot/axis.h \
	src/plot/canvas.c src/plot/canvas.h \
	src/plot/clip.c src/plot/clip.h \
	src/plot/cubic.c \
	src/plot/frame.c src/plot/frame.h \
	src/plot/potentials.c \
	src/plot/pure.c src/plot/pure.h \
	src/plot/regions.c \
	src/plot/script.c src/plot/script.h \
	src/plot/gnuplot.c src/plot/gnuplot.h \
	src/plot/isotherms.c \
	src/plot/kinds.c src/plot/kinds.h \
	src/plot/mixtures.c \
	src/plot/plot.c src/plot/plot.h \
	src/plot/properties.c \
	src/plot/saturation.c
