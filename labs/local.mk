# Labs are data. A new lab's files are listed here so that they are distributed,
# and installed for instructors to copy.
nobase_dist_pkgdata_DATA = labs/toluene.md \
	labs/01-parameters/lab.txt \
	labs/02-cubic/lab.txt \
	labs/03-isotherms/lab.txt \
	labs/04-fugacity/lab.txt \
	labs/05-psat/lab.txt \
	labs/06-dome/lab.txt \
	labs/07-departures/lab.txt \
	labs/08-mixtures/lab.txt \
	labs/09-models/lab.txt \
	labs/10-literate/exercise.nw \
	labs/10-literate/lab.txt \
	labs/10-literate/solution.nw \
	labs/11-tank/lab.txt \
	labs/12-refrigerator/lab.txt \
	labs/13-derivations/lab.txt

# The program holds every lab that is in this folder, listed or not.
EXTRA_DIST += build-aux/bundle
CLEANFILES += generated/labs.inc
src/main.$(OBJEXT): generated/labs.inc
generated/labs.inc: FORCE
	@$(MKDIR_P) generated && labs=$$($(SHELL) $(srcdir)/build-aux/bundle $(srcdir)/labs) && \
	{ test "$$labs" = "$$(cat $@ 2>/dev/null)" || printf '%s\n' "$$labs" >$@; }
