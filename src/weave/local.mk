# The book: for the terminal in every build, and as a PDF by `make pdf`, which
# takes these choices. doc/manual/editions.md explains them.

EDITION = full
PAPER = a4
NOTES =
FLUIDS =
FLUID = toluene
T =
P =
MIX =
KIJ =

noinst_PROGRAMS = book-values book-text book-edition

WEAVE_SOURCES = src/weave/source.c src/weave/source.h
WEAVE_LDADD = libkit.a libeoslab.la $(KIT_LIBS) -lm

include src/weave/values/local.mk
include src/weave/text/local.mk
include src/weave/edition/local.mk

# The frame comes first.
BOOK_FILES = doc/book.tex $(filter-out doc/book.tex %.sty,$(BOOK_TEX)) $(WEB)
BOOK_STYLES = $(filter %.sty,$(BOOK_TEX)) doc/edition.sty
EXTRA_DIST += $(BOOK_TEX) doc/edition.sty build-aux/interfaces.awk
CLEANFILES += eoslab.pdf generated/values.tex generated/book-text.inc \
	generated/book-text.new generated/book-text.faults generated/book-files

# For the tests.
noinst_DATA = generated/book-files
generated/book-files: Makefile
	$(AM_V_GEN)$(MKDIR_P) generated && echo $(BOOK_FILES) >$@

generated/values.tex: data/co2-decane.csv book-values$(EXEEXT)
	$(AM_V_GEN)./book-values generated $< '' '' '' FIGURES=no

generated/book-text.new: book-text$(EXEEXT) src/weave/text/macros.tex \
		generated/values.tex $(BOOK_FILES)
	$(AM_V_GEN)./book-text $@ $(@:.new=.faults) $(filter-out $<,$^)

# A release carries the book ready made, as doc/eoslab.pdf.
RELEASED_BOOK = $(wildcard $(srcdir)/doc/eoslab.pdf)

if CAN_WEAVE
BOOK = $(or $(RELEASED_BOOK),eoslab.pdf)

# The choices reach commands through the environment, so no shell reads them.
weave/%: export BOOK_EDITION = $(EDITION)
weave/%: export BOOK_PAPER = $(PAPER)
weave/%: export BOOK_NOTES = $(NOTES)
weave/%: export BOOK_FLUIDS = $(FLUIDS)
weave/%: export BOOK_FLUID = $(FLUID)
weave/%: export BOOK_T = $(T)
weave/%: export BOOK_P = $(P)
weave/%: export BOOK_MIX = $(MIX)
weave/%: export BOOK_KIJ = $(KIJ)

# Each is rewritten only when its choices, or the file among them, change.
RECORD = $(MKDIR_P) weave && \
	{ printf '%s\n' $(1); [ ! -f $(2) ] || cksum <$(2); } >$@.new && \
	if cmp -s $@.new $@; then rm $@.new; else mv $@.new $@; fi
weave/case: FORCE
	@$(call RECORD,"$$BOOK_FLUID" "$$BOOK_T" "$$BOOK_P" "$$BOOK_MIX" \
		"$$BOOK_KIJ" "$$BOOK_FLUIDS","$$BOOK_FLUIDS")
weave/edition: FORCE
	@$(call RECORD,"$$BOOK_EDITION" "$$BOOK_PAPER" "$$BOOK_NOTES","$$BOOK_NOTES")
FORCE:

weave/values.tex: data/co2-decane.csv book-values$(EXEEXT) weave/case
	$(AM_V_GEN)./book-values weave $< "$$BOOK_FLUID" "$$BOOK_T" "$$BOOK_P" \
		MIX="$$BOOK_MIX" KIJ="$$BOOK_KIJ" FLUIDS="$$BOOK_FLUIDS"

# Another edition's references must not outlive it.
weave/choices.tex: book-edition$(EXEEXT) weave/edition $(BOOK_FILES)
	$(AM_V_GEN)rm -f weave/book.* && ./book-edition weave "$$BOOK_EDITION" \
		"$$BOOK_PAPER" "$$BOOK_NOTES" $(filter %.tex %.nw,$^) >weave/warnings

weave/chapters.tex: build-aux/interfaces.awk weave/choices.tex
	$(AM_V_GEN)$(AWK) -f $< $(addprefix weave/,$(subst /,-,$(WEB:doc/%=%))) \
		>weave/chapters.nw && \
	cd weave && $(NOWEAVE) -n -index chapters.nw >chapters.tex

eoslab.pdf: $(BOOK_STYLES) weave/values.tex weave/chapters.tex
	$(AM_V_GEN)cp -f $(filter %.sty,$^) weave && \
	chmod u+w weave/* && cd weave && \
	{ $(LATEXMK) -pdf -g -halt-on-error -interaction=nonstopmode book \
		>latexmk.out 2>&1 || { grep -A6 '^!' book.log; exit 1; }; } && \
	cp book.pdf ../$@

pdf-local: eoslab.pdf
	@cat weave/warnings >&2
else
BOOK = $(RELEASED_BOOK)

pdf-local:
	@echo "The book needs noweb, gnuplot and TeX: run ./bootstrap pdf" >&2
	@exit 1
endif

install-data-local: $(BOOK)
	$(if $(BOOK),$(MKDIR_P) '$(DESTDIR)$(docdir)' && \
	$(INSTALL_DATA) $(BOOK) '$(DESTDIR)$(docdir)', \
	@echo "The book is not installed: ./bootstrap pdf makes it")

uninstall-local:
	rm -f '$(DESTDIR)$(docdir)/eoslab.pdf'

dist-hook: $(or $(BOOK),pdf-local)
	cp $(BOOK) '$(distdir)/doc/eoslab.pdf'

clean-local:
	rm -rf weave
