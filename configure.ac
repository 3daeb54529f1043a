AC_PREREQ([2.69])
AC_INIT([eoslab], [1.0.0])
AC_CONFIG_SRCDIR([doc/book.tex])
AC_CONFIG_AUX_DIR([build-aux/gnu])
AC_CONFIG_MACRO_DIR([build-aux/gnu])
AC_REQUIRE_AUX_FILE([tap-driver.sh])
AM_INIT_AUTOMAKE([1.15 foreign nostdinc subdir-objects tar-ustar -Wall -Wno-portability])
AM_SILENT_RULES([yes])

AC_PROG_CC
AC_PROG_AWK
AC_PROG_LN_S
: "${AR_FLAGS=cr}"
AC_SUBST([ARFLAGS], [cr])
AM_PROG_AR
LT_INIT
PKG_PROG_PKG_CONFIG
PKG_INSTALLDIR

# The book has a small function for each equation. These flags let the compiler
# inline them from one file to another, and work on two numbers at once. What
# -flto leaves in an archive suits one compiler only, so objcopy takes it out of
# the installed one.
AC_CHECK_TOOL([OBJCOPY], [objcopy])
for flag in -fno-math-errno -fno-semantic-interposition \
    -fvect-cost-model=cheap ${OBJCOPY:+'-flto -ffat-lto-objects'}; do
    saved_CFLAGS=$CFLAGS
    CFLAGS="$CFLAGS -Werror $flag"
    AC_LINK_IFELSE([AC_LANG_PROGRAM()], [SPEED_CFLAGS="$SPEED_CFLAGS $flag"])
    CFLAGS=$saved_CFLAGS
done
AC_SUBST([SPEED_CFLAGS])

AC_ARG_ENABLE([werror],
    [AS_HELP_STRING([--enable-werror], [treat compiler warnings as errors])])
AS_IF([test "$enable_werror" = yes], [AC_SUBST([WERROR], [-Werror])])

# The program's libraries. libeoslab itself needs only libm.
PKG_CHECK_MODULES([CURSES], [ncursesw])
# Makefile.am asks for a later POSIX than ncurses does.
CURSES_CFLAGS=$(echo "$CURSES_CFLAGS" | sed 's/-D_XOPEN_SOURCE=600//')
PKG_CHECK_MODULES([KIT], [jansson libutf8proc])
saved_LIBS=$LIBS
AC_SEARCH_LIBS([csv_init], [csv], [],
    [AC_MSG_ERROR([libcsv is missing (Debian: libcsv-dev)])])
KIT_LIBS="$KIT_LIBS $LIBS"
LIBS=$saved_LIBS

# The program reads students' files, so it is position-independent even where
# that is not the compiler's default.
AC_MSG_CHECKING([for flags that make a position-independent program])
AC_COMPILE_IFELSE([AC_LANG_PROGRAM([], [return __PIC__;])], [], [
    saved_CFLAGS=$CFLAGS
    CFLAGS="$CFLAGS -Werror -fPIE -pie"
    AC_LINK_IFELSE([AC_LANG_PROGRAM()], [PIE_CFLAGS=-fPIE PIE_LDFLAGS=-pie])
    CFLAGS=$saved_CFLAGS])
AC_MSG_RESULT([${PIE_CFLAGS:-none}])
AC_SUBST([PIE_CFLAGS])
AC_SUBST([PIE_LDFLAGS])

AC_ARG_ENABLE([archives],
    [AS_HELP_STRING([--disable-archives],
        [has no effect: the program always links shared libraries, as PIE])],
    [AS_IF([test "$enableval" != no],
        [AC_MSG_WARN([--enable-archives has no effect; make eoslab-portable is static])])])

# For eoslab-portable, which is not made without its libraries' notices. The
# sanitizers do not work in a static program.
AC_SUBST([STATIC_LIBS], ["$KIT_LIBS $($PKG_CONFIG --static --libs ncursesw)"])
AC_MSG_CHECKING([whether the portable program can be made])
LIBS="-static -Wl,--wrap=none $STATIC_LIBS -lm $saved_LIBS"
links_statically=no
AS_CASE([$CFLAGS], [*-fsanitize*], [],
    [AC_LINK_IFELSE(
        [AC_LANG_PROGRAM([char json_dumpf(void), utf8proc_charwidth(void),
                csv_init(void), newterm(void);],
            [return json_dumpf() + utf8proc_charwidth() + csv_init() + newterm();])],
        [$SHELL "$srcdir/src/portable/notices.sh" >/dev/null 2>&AS_MESSAGE_LOG_FD &&
            links_statically=yes])])
LIBS=$saved_LIBS
AC_MSG_RESULT([$links_statically])
AM_CONDITIONAL([CAN_LINK_STATICALLY], [test "$links_statically" = yes])

# The release tarball carries the tangled C and the book, so it needs
# neither noweb nor TeX.
AC_PATH_PROG([NOTANGLE], [notangle])
AC_PATH_PROG([NOWEAVE], [noweave])
AC_PATH_PROG([LATEXMK], [latexmk])
AC_PATH_PROG([GNUPLOT], [gnuplot])
AS_IF([test -z "$NOTANGLE" && test ! -f "$srcdir/doc/base.c"],
    [AC_MSG_ERROR([noweb is missing; it turns the book into the library])])
AM_CONDITIONAL([HAVE_NOWEB], [test -n "$NOTANGLE"])
AM_CONDITIONAL([CAN_WEAVE],
    [test -n "$NOWEAVE" && test -n "$LATEXMK" && test -n "$GNUPLOT"])

PKG_CHECK_MODULES([TEST], [cmocka gsl], [], [no_tests="cmocka and GSL"])
AC_PATH_PROG([BATS], [bats])
AS_IF([test -z "$BATS"], [no_tests="bats${no_tests:+, $no_tests}"])
AC_SUBST([MISSING_FOR_TESTS], [$no_tests])
AM_CONDITIONAL([CAN_TEST], [test -z "$no_tests"])

AC_CONFIG_FILES([Makefile eoslab.pc:build-aux/eoslab.pc.in])
AC_OUTPUT
