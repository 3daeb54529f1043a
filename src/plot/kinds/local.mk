libkit_a_SOURCES += \
	src/plot/kinds/areas.c \
	src/plot/kinds/binary.c \
	src/plot/kinds/borders.c \
	src/plot/kinds/charts.c \
	src/plot/kinds/cubic.c \
	src/plot/kinds/diagram.c src/plot/kinds/diagram.h \
	src/plot/kinds/envelope.c \
	src/plot/kinds/isotherms.c \
	src/plot/kinds/kinds.c src/plot/kinds/kinds.h \
	src/plot/kinds/path.c src/plot/kinds/path.h \
	src/plot/kinds/potentials.c \
	src/plot/kinds/properties.c \
	src/plot/kinds/pure.c src/plot/kinds/pure.h \
	src/plot/kinds/saturation.c \
	src/plot/kinds/tangent.c
