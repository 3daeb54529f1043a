# eoslab-portable is the program, linked statically with stand-ins for what the
# C library and curses would otherwise read from the computer's own files.

EXTRA_PROGRAMS += eoslab-portable
eoslab_portable_SOURCES = $(eoslab_SOURCES) \
	src/portable/notices.c src/portable/terminals.c src/portable/utf8.c
eoslab_portable_LDADD = libkit.a libeoslab.la $(STATIC_LIBS) -lm
eoslab_portable_LDFLAGS = -all-static -s $(REPLACED:%=-Wl,--wrap=%)
EXTRA_eoslab_portable_DEPENDENCIES = Makefile
REPLACED = newterm setlocale nl_langinfo btowc wctob mblen mbtowc mbrtowc \
	mbstowcs wcrtomb wcstombs wcsrtombs wcwidth iswprint run_command_line
CLEANFILES += eoslab-portable generated/notices.inc generated/notices.new \
	generated/notices.txt generated/terminals.inc
EXTRA_DIST += src/portable/notices.sh
$(eoslab_portable_OBJECTS): | $(BUILT_SOURCES)

TERMINALS = xterm xterm-256color screen screen-256color tmux tmux-256color \
	rxvt-unicode rxvt-unicode-256color linux vt100 vt220

src/portable/terminals.$(OBJEXT): generated/terminals.inc
generated/terminals.inc: src/portable/local.mk
	$(AM_V_GEN)$(MKDIR_P) generated && for name in $(TERMINALS); do \
	  infocmp -x -0 -q -Q1 $$name | \
	    sed -n "s/^[[:space:]]*\(hex:[0-9A-Fa-f]*\).*/{\"$$name\", \"\1\"},/p"; \
	done >$@ && grep -q '"xterm-256color"' $@

# The packages may have been upgraded since the last build, so look each time.
src/portable/notices.$(OBJEXT): generated/notices.inc
generated/notices.new: src/portable/notices.sh FORCE
	@$(MKDIR_P) generated && $(SHELL) $< >generated/notices.txt && \
	od -An -v -tu1 generated/notices.txt | sed 's/[0-9][0-9]*/&,/g' >$@

if CAN_LINK_STATICALLY
check_SCRIPTS = eoslab-portable
endif
