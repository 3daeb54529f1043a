# One make for the whole tree. Each folder lists its own files in local.mk.

ACLOCAL_AMFLAGS = -I build-aux/gnu

# With -I, doc/process.h would hide the system's <process.h>.
AM_CPPFLAGS = -D_XOPEN_SOURCE=700 -D_DARWIN_C_SOURCE \
	-iquote doc -iquote $(srcdir)/doc -iquote $(srcdir)/src -iquote generated \
	$(KIT_CFLAGS) $(CURSES_CFLAGS) $(TEST_CFLAGS)
AM_CFLAGS = -std=c11 -Wall -Wextra $(WERROR) $(PIE_CFLAGS)

# libkit holds what the program, the book's values and the tests share.
bin_PROGRAMS = eoslab
noinst_LIBRARIES = libkit.a
libkit_a_SOURCES =
nodist_libkit_a_SOURCES =
eoslab_SOURCES = src/main.c
eoslab_LDADD = libkit.a libeoslab.la $(KIT_LIBS) $(CURSES_LIBS) -lm
# To libtool, -static means only that libeoslab is inside the program, which can
# then be moved. The system's libraries are shared.
eoslab_LDFLAGS = -static $(PIE_LDFLAGS)
EXTRA_eoslab_DEPENDENCIES = Makefile

pkgconfig_DATA = eoslab.pc

BUILT_SOURCES =
CLEANFILES =
EXTRA_PROGRAMS =
EXTRA_DIST = README.md bootstrap .clang-format .clang-tidy build-aux/fuzz \
	build-aux/layers.awk build-aux/lint build-aux/packages.sh \
	build-aux/packages.txt build-aux/sanitize build-aux/totals.awk \
	build-aux/try-install build-aux/try-rebuild build-aux/try-tarball \
	build-aux/unpack
.DELETE_ON_ERROR:
.PRECIOUS: test-suite.log
.PHONY: bench missing-test-tools FORCE

# What is often made again is written as NAME.new. The file that C includes
# changes only if its text does, so that an edit recompiles no more than it must.
COPY_IF_CHANGED = { cmp -s $< $@ || cp -f $< $@; }
generated/%.inc: generated/%.new
	@$(COPY_IF_CHANGED)

# A folder of src/ may use only those above it: build-aux/lint sees to that.
include doc/local.mk
include doc/manual/local.mk
include doc/tutor/local.mk
include data/local.mk
include src/support/local.mk
include src/formula/local.mk
include src/units/local.mk
include src/table/local.mk
include src/fluids/local.mk
include src/problem/local.mk
include src/sheet/local.mk
include src/slip/local.mk
include src/attempt/local.mk
include src/walk/local.mk
include src/compare/local.mk
include src/plot/local.mk
include src/tutor/local.mk
include src/tablecheck/local.mk
include src/script/local.mk
include src/working/local.mk
include src/lab/local.mk
include src/work/local.mk
include src/exercise/local.mk
include src/verify/local.mk
include src/grade/local.mk
include src/handout/local.mk
include src/book/local.mk
include src/tui/local.mk
include src/cli/local.mk
include src/weave/local.mk
include src/portable/local.mk
include labs/local.mk
include bench/local.mk
include tests/local.mk

# So that a target named on its own, such as `make pdf`, tangles first.
$(book_values_OBJECTS) $(libkit_a_OBJECTS) $(eoslab_OBJECTS) \
	$(libeoslab_la_OBJECTS): | $(BUILT_SOURCES)

# distcheck removes what it installs, so build-aux/try-tarball asks for a copy.
installcheck-local:
	$(if $(KEEP_INSTALLED),$(MAKE) install DESTDIR='$(KEEP_INSTALLED)')

# The installed archive keeps its machine code alone: see configure.ac.
install-exec-hook:
	archive='$(DESTDIR)$(libdir)/libeoslab.a'; \
	case '$(SPEED_CFLAGS)' in *-flto*) test ! -f "$$archive" || \
	  $(OBJCOPY) -R '.gnu.lto_*' -R '.gnu.debuglto_*' -R .llvm.lto \
	    -N __gnu_lto_v1 "$$archive";; \
	esac
