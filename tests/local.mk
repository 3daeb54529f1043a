# cmocka programs (*.test) and bats scripts, both reporting in TAP.

check_PROGRAMS =
BATS_TESTS =
LDADD = libkit.a libeoslab.la $(KIT_LIBS) $(TEST_LIBS) -lm
AM_LDFLAGS = -no-install

# The scripts take longest, so they start first.
TESTS = $(BATS_TESTS) $(check_PROGRAMS)
EXTRA_DIST += $(BATS_TESTS) tests/helpers.bash tests/tmux.bash tests/testing.h
TEST_EXTENSIONS = .test .bats
TAP_DRIVER = env AM_TAP_AWK='$(AWK)' $(SHELL) \
	$(top_srcdir)/build-aux/gnu/tap-driver.sh
TEST_LOG_DRIVER = $(TAP_DRIVER)
BATS_LOG_DRIVER = $(TAP_DRIVER)
BATS_LOG_COMPILER = $(BATS) --tap
AM_TESTS_ENVIRONMENT = export CMOCKA_MESSAGE_OUTPUT=TAP LC_ALL=C.UTF-8 \
	EOSLAB='$(abs_builddir)/eoslab' TEST_CC='$(CC) $(CFLAGS)' \
	TOP_SRCDIR='$(abs_srcdir)' TOP_BUILDDIR='$(abs_builddir)';

include tests/attempt/local.mk
include tests/book/local.mk
include tests/cli/local.mk
include tests/compare/local.mk
include tests/data/local.mk
include tests/exercise/local.mk
include tests/fluids/local.mk
include tests/formula/local.mk
include tests/fuzz/local.mk
include tests/grade/local.mk
include tests/handout/local.mk
include tests/install/local.mk
include tests/lab/local.mk
include tests/library/local.mk
include tests/plot/local.mk
include tests/portable/local.mk
include tests/problem/local.mk
include tests/sheet/local.mk
include tests/slip/local.mk
include tests/support/local.mk
include tests/table/local.mk
include tests/tablecheck/local.mk
include tests/tui/local.mk
include tests/tutor/local.mk
include tests/units/local.mk
include tests/verify/local.mk
include tests/walk/local.mk
include tests/weave/local.mk
include tests/work/local.mk
include tests/working/local.mk

# What `make check` builds, so that it can be built while the book is typeset.
.PHONY: test-programs
test-programs: $(check_PROGRAMS) $(check_SCRIPTS)

if !CAN_TEST
check_DATA = missing-test-tools
missing-test-tools:
	@echo "The tests need $(MISSING_FOR_TESTS): run ./bootstrap check" >&2
	@exit 1
endif
