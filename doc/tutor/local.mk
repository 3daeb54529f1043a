# What the program takes from the book: its equations, worksheets and slips.
FROM_THE_BOOK = generated/equations.inc generated/worksheets.inc
BUILT_SOURCES += $(FROM_THE_BOOK)
CLEANFILES += $(FROM_THE_BOOK) $(FROM_THE_BOOK:.inc=.new)
EXTRA_DIST += build-aux/equations.awk build-aux/worksheets.awk \
	doc/tutor/questions.tex

generated/equations.new: build-aux/equations.awk $(WEB)
	$(AM_V_GEN)$(MKDIR_P) generated && $(AWK) -f $^ >$@
generated/worksheets.new: build-aux/worksheets.awk $(WEB) doc/tutor/questions.tex
	$(AM_V_GEN)$(MKDIR_P) generated && $(AWK) -f $^ >$@
