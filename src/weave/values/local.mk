# What computes the book's numbers, tables and figures.

BOOK_VALUES_C = \
	src/weave/values/by_hand.c \
	src/weave/values/diagrams.c \
	src/weave/values/figures.c \
	src/weave/values/fluid_list.c \
	src/weave/values/mixture.c \
	src/weave/values/pair.c \
	src/weave/values/plot_command.c src/weave/values/plot_command.h \
	src/weave/values/processes.c \
	src/weave/values/pure.c \
	src/weave/values/real.c \
	src/weave/values/requests.c \
	src/weave/values/saturation.c \
	src/weave/values/scores.c \
	src/weave/values/slips.c \
	src/weave/values/tanks.c \
	src/weave/values/values.c \
	src/weave/values/writer.c src/weave/values/writer.h
book_values_SOURCES = src/weave/values/main.c $(BOOK_VALUES_C)
book_values_LDADD = $(WEAVE_LDADD)
book_values_LDFLAGS = -static

BUILT_SOURCES += generated/requests.inc
CLEANFILES += generated/requests.inc generated/requests.new
EXTRA_DIST += build-aux/requests.awk

generated/requests.new: build-aux/requests.awk $(WEB)
	$(AM_V_GEN)$(MKDIR_P) generated && $(AWK) -f $^ >$@
