libkit_a_SOURCES += \
	src/plot/areas.c \
	src/plot/axis.c src/plot/axis.h \
	src/plot/binary.c \
	src/plot/canvas.c src/plot/canvas.h \
	src/plot/borders.c \
	src/plot/charts.c \
	src/plot/path.c src/plot/path.h \
	src/plot/clip.c src/plot/clip.h \
	src/plot/cubic.c \
	src/plot/diagram.c src/plot/diagram.h \
	src/plot/envelope.c \
	src/plot/frame.c src/plot/frame.h \
	src/plot/gnuplot.c src/plot/gnuplot.h \
	src/plot/isotherms.c \
	src/plot/kinds.c src/plot/kinds.h \
	src/plot/plot.c src/plot/plot.h \
	src/plot/potentials.c \
	src/plot/properties.c \
	src/plot/pure.c src/plot/pure.h \
	src/plot/regions.c \
	src/plot/saturation.c \
	src/plot/units.c src/plot/units.h \
	src/plot/script.c src/plot/script.h \
	src/plot/tangent.c
