# The book, and the library tangled from it.

# The book's noweb files, in the reader's order. A folder is a part.
WEB = \
	doc/pure/part.nw doc/pure/thermo.nw doc/pure/fluid.nw doc/pure/srk.nw \
	doc/pure/roots.nw doc/pure/departures.nw doc/pure/phi.nw \
	doc/pure/loop.nw doc/pure/saturation.nw doc/pure/dome.nw \
	doc/mixtures/part.nw doc/mixtures/mixing.nw doc/mixtures/fugacity.nw \
	doc/mixtures/substitution.nw doc/mixtures/tangent.nw \
	doc/mixtures/diagrams.nw \
	doc/work/part.nw doc/work/tanks.nw doc/work/process.nw \
	doc/work/capacities.nw \
	doc/models/part.nw doc/models/general.nw doc/models/record.nw \
	doc/models/classic.nw doc/models/variants.nw doc/models/closure.nw \
	doc/models/tcc.nw doc/models/lopsided.nw doc/models/sbc.nw \
	doc/models/sbc-constants.nw doc/models/sbc-hot.nw \
	doc/models/choosing.nw \
	doc/machinery/part.nw doc/machinery/base.nw doc/machinery/model.nw \
	doc/machinery/state.nw doc/machinery/digits.nw \
	doc/machinery/boiling.nw doc/machinery/slopes.nw \
	doc/machinery/newton.nw doc/machinery/drop.nw doc/machinery/shallow.nw \
	doc/machinery/stability.nw doc/machinery/flash.nw \
	doc/machinery/verify.nw doc/machinery/naming.nw \
	doc/machinery/coexistence.nw doc/machinery/correcting.nw \
	doc/machinery/tracing.nw doc/machinery/corners.nw \
	doc/machinery/boundary.nw doc/machinery/survey.nw \
	doc/machinery/drawing.nw doc/machinery/third.nw \
	doc/machinery/critical.nw doc/machinery/sketch.nw \
	doc/machinery/fitting.nw doc/machinery/beyond.nw \
	doc/machinery/outlet.nw doc/machinery/narrow.nw \
	doc/machinery/differences.nw \
	doc/machinery/inversion.nw doc/machinery/scanning.nw \
	doc/machinery/pairs.nw doc/machinery/quality.nw \
	doc/tutor/part.nw doc/tutor/worksheet.nw doc/tutor/slips.nw

# The rest of the book's text, which has no code.
BOOK_TEX = doc/book.tex doc/eosbook.sty doc/front/preface.tex \
	doc/back/appendices.tex doc/back/misprints.tex doc/back/fluids.tex \
	doc/back/symbols.tex doc/back/bibliography.tex

# The library's files. Each is a root chunk, whose pieces may be in any chapter.
LIBRARY_C = doc/base.c doc/fluid.c doc/srk.c doc/roots.c doc/mixing.c \
	doc/departures.c doc/fugacity.c doc/model.c doc/state.c doc/loop.c \
	doc/saturation.c \
	doc/general.c doc/classic.c doc/closure.c doc/tcc.c doc/sbc.c \
	doc/substitution.c doc/slopes.c doc/newton.c doc/drop.c \
	doc/stability.c doc/flash.c doc/naming.c \
	doc/coexistence.c doc/tracing.c doc/corners.c doc/boundary.c doc/survey.c \
	doc/diagrams.c doc/third.c doc/critical.c doc/sketch.c doc/fitting.c \
	doc/process.c doc/narrow.c doc/capacities.c doc/inversion.c \
	doc/scanning.c doc/pairs.c doc/quality.c doc/given.c doc/choosing.c
LIBRARY_H = $(LIBRARY_C:.c=.h)

# The tutor's wrong formulas are in the book, but not in the library.
SLIPS_C = doc/slips.c
TANGLED = $(LIBRARY_C) $(LIBRARY_H) $(SLIPS_C) $(SLIPS_C:.c=.h)

lib_LTLIBRARIES = libeoslab.la
libeoslab_la_SOURCES = $(LIBRARY_C)
libeoslab_la_CFLAGS = $(AM_CFLAGS) $(SPEED_CFLAGS)
libeoslab_la_LIBADD = -lm
libeoslab_la_LDFLAGS = -version-info 2:0:0 -no-undefined
pkginclude_HEADERS = $(LIBRARY_H) doc/eoslab.h
libkit_a_SOURCES += $(SLIPS_C)

BUILT_SOURCES += $(TANGLED) doc/eoslab.h generated/fluids.inc
EXTRA_DIST += $(WEB) $(TANGLED) data/fluids.txt build-aux/fluids.awk \
	build-aux/linkage.awk build-aux/tangle
CLEANFILES += generated/fluids.inc generated/tangled generated/eoslab.new
MAINTAINERCLEANFILES = $(TANGLED) doc/eoslab.h

generated/fluids.inc: build-aux/fluids.awk data/fluids.txt
	$(AM_V_GEN)$(MKDIR_P) generated && $(AWK) -f $^ >$@

if HAVE_NOWEB
# A tangled file keeps its date until its text changes, so a stamp says when
# the book was last tangled.
NOT_YET_TANGLED = $(filter-out $(wildcard $(TANGLED)),$(TANGLED))
$(TANGLED): generated/tangled ;
generated/tangled: build-aux/tangle build-aux/linkage.awk $(WEB) \
		$(if $(NOT_YET_TANGLED),FORCE)
	$(AM_V_GEN)NOTANGLE='$(NOTANGLE)' AWK='$(AWK)' \
	$(SHELL) $< doc '$(notdir $(TANGLED))' $(filter %.nw,$^) && \
	$(MKDIR_P) generated && touch $@

doc/eoslab.h: generated/eoslab.new
	@$(MKDIR_P) doc && $(COPY_IF_CHANGED)
generated/eoslab.new: doc/local.mk
	$(AM_V_GEN)$(MKDIR_P) generated && \
	{ echo '/* The whole of libeoslab. */'; \
	  printf '#include "%s"\n' $(notdir $(LIBRARY_H)); } >$@
endif

# In the source folder, they may be a release's only copies.
distclean-local:
	test '$(srcdir)' = . || rm -f $(MAINTAINERCLEANFILES)
