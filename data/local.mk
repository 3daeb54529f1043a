# Figures that are built into the program. The measured sets are installed too,
# as examples of a table for `eoslab fit`.
MEASURED = data/acetone-methanol.csv data/benzene-toluene.csv \
	data/co2-decane.csv data/co2-ethane.csv data/methane-propane.csv
measureddir = $(pkgdatadir)/data
dist_measured_DATA = $(MEASURED)

BUILT_SOURCES += generated/measured.inc generated/kij.inc
CLEANFILES += generated/measured.inc generated/kij.inc
EXTRA_DIST += build-aux/measured.awk build-aux/kij.awk data/kij.txt

generated/measured.inc: build-aux/measured.awk $(MEASURED)
	$(AM_V_GEN)$(MKDIR_P) generated && $(AWK) -f $^ >$@

generated/kij.inc: build-aux/kij.awk data/fluids.txt data/kij.txt
	$(AM_V_GEN)$(MKDIR_P) generated && $(AWK) -f $^ >$@
