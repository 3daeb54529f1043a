# The book, and the library tangled from it. One X.nw yields X.h and X.c.

# The library's files, in the order of the book.
LIBRARY_C = doc/base.c doc/fluid.c doc/srk.c doc/roots.c doc/mixing.c \
	doc/departures.c doc/fugacity.c doc/model.c doc/state.c doc/loop.c \
	doc/saturation.c \
	doc/general.c doc/classic.c doc/closure.c doc/tcc.c doc/sbc.c \
	doc/substitution.c doc/slopes.c doc/newton.c doc/drop.c \
	doc/stability.c doc/flash.c doc/naming.c \
	doc/coexistence.c doc/tracing.c doc/corners.c doc/boundary.c doc/survey.c \
	doc/diagrams.c doc/third.c doc/critical.c doc/sketch.c doc/fitting.c \
	doc/process.c doc/capacities.c doc/inversion.c doc/scanning.c \
	doc/pairs.c doc/quality.c doc/given.c doc/choosing.c
LIBRARY_H = $(LIBRARY_C:.c=.h)

# The tutor's wrong formulas are in the book, but not in the library.
SLIPS_C = doc/slips.c
TANGLED = $(LIBRARY_C) $(LIBRARY_H) $(SLIPS_C) $(SLIPS_C:.c=.h) doc/eoslab.h
WEB = $(patsubst %.c,%.nw,$(filter-out doc/choosing.c,$(LIBRARY_C)) \
	doc/worksheet.c $(SLIPS_C) doc/choosing.c)

lib_LTLIBRARIES = libeoslab.la
libeoslab_la_SOURCES = $(LIBRARY_C)
libeoslab_la_CFLAGS = $(AM_CFLAGS) $(SPEED_CFLAGS)
libeoslab_la_LIBADD = -lm
libeoslab_la_LDFLAGS = -version-info 1:0:0 -no-undefined
pkginclude_HEADERS = $(LIBRARY_H) doc/eoslab.h
libkit_a_SOURCES += $(SLIPS_C)

BUILT_SOURCES += $(TANGLED) generated/fluids.inc
EXTRA_DIST += $(WEB) $(TANGLED) data/fluids.txt build-aux/fluids.awk
CLEANFILES += generated/fluids.inc
MAINTAINERCLEANFILES = $(TANGLED)

generated/fluids.inc: build-aux/fluids.awk data/fluids.txt
	$(AM_V_GEN)$(MKDIR_P) generated && $(AWK) -f $^ >$@

if HAVE_NOWEB
# The #line marks make compilers and debuggers report lines of the .nw file.
TANGLE = $(MKDIR_P) doc && $(NOTANGLE) -L'\#line %L "%F"%N' -R$(@F) $< >$@
doc/%.c: doc/%.nw
	$(AM_V_GEN)$(TANGLE)
doc/%.h: doc/%.nw
	$(AM_V_GEN)$(TANGLE)

doc/eoslab.h: doc/local.mk
	$(AM_V_GEN)$(MKDIR_P) doc && \
	{ echo '/* The whole of libeoslab. */'; \
	  printf '#include "%s"\n' $(notdir $(LIBRARY_H)); } >$@
endif
