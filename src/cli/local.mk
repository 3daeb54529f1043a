eoslab_SOURCES += \
	src/cli/book.c \
	src/cli/boundary.c \
	src/cli/calculation.c src/cli/calculation.h \
	src/cli/check.c \
	src/cli/check_table.c \
	src/cli/check_value.c \
	src/cli/check_working.c src/cli/check_working.h \
	src/cli/commands.c src/cli/commands.h \
	src/cli/compare.c \
	src/cli/devices.c \
	src/cli/equilibrium.c src/cli/equilibrium.h \
	src/cli/fit.c \
	src/cli/flash.c \
	src/cli/fluids.c \
	src/cli/help.c \
	src/cli/lab.c \
	src/cli/lab_grade.c src/cli/lab_grade.h \
	src/cli/lab_teaching.c \
	src/cli/options.c src/cli/options.h \
	src/cli/output.c src/cli/output.h \
	src/cli/phases.c src/cli/phases.h \
	src/cli/plot.c \
	src/cli/saturation.c \
	src/cli/state.c \
	src/cli/steps.c \
	src/cli/tutoring.c src/cli/tutoring.h \
	src/cli/unit_notes.c

# Bash finds a completion by the name of its command.
completiondir = $(datadir)/bash-completion/completions
completion_DATA = generated/eoslab
EXTRA_DIST += src/cli/completion.bash
CLEANFILES += generated/eoslab
generated/eoslab: src/cli/completion.bash
	$(AM_V_GEN)$(MKDIR_P) generated && cp -f $< $@
