libkit_a_SOURCES += \
	src/plot/axis.c src/plot/axis.h \
	src/plot/canvas.c src/plot/canvas.h \
	src/plot/clip.c src/plot/clip.h \
	src/plot/frame.c src/plot/frame.h \
	src/plot/gnuplot.c src/plot/gnuplot.h \
	src/plot/plot.c src/plot/plot.h \
	src/plot/regions.c \
	src/plot/script.c src/plot/script.h \
	src/plot/units.c src/plot/units.h

include src/plot/kinds/local.mk
