# cmocka programs (*.test) and bats scripts, both reporting in TAP.

check_PROGRAMS =
BATS_TESTS =
LDADD = libkit.a libeoslab.la $(KIT_LIBS) $(TEST_LIBS) -lm
AM_LDFLAGS = -no-install

TESTS = $(check_PROGRAMS) $(BATS_TESTS)
EXTRA_DIST += $(BATS_TESTS) tests/helpers.bash
TEST_EXTENSIONS = .test .bats
TAP_DRIVER = env AM_TAP_AWK='$(AWK)' $(SHELL) \
	$(top_srcdir)/build-aux/gnu/tap-driver.sh
TEST_LOG_DRIVER = $(TAP_DRIVER)
BATS_LOG_DRIVER = $(TAP_DRIVER)
BATS_LOG_COMPILER = $(BATS) --tap
AM_TESTS_ENVIRONMENT = export CMOCKA_MESSAGE_OUTPUT=TAP LC_ALL=C.UTF-8 \
	EOSLAB='$(abs_builddir)/eoslab' TEST_CC='$(CC) $(CFLAGS)' \
	TOP_SRCDIR='$(abs_srcdir)' TOP_BUILDDIR='$(abs_builddir)';

include tests/support/local.mk
include tests/library/local.mk
include tests/formula/local.mk
include tests/input/local.mk
include tests/walk/local.mk
include tests/plot/local.mk
include tests/lab/local.mk
include tests/cli/local.mk
include tests/tui/local.mk
include tests/book/local.mk
include tests/fuzz/local.mk

if !CAN_TEST
check_DATA = missing-test-tools
missing-test-tools:
	@echo "The tests need $(MISSING_FOR_TESTS): run ./bootstrap check" >&2
	@exit 1
endif
