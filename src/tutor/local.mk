libkit_a_SOURCES += \
	src/tutor/answer.c src/tutor/answer.h \
	src/tutor/answer_text.c src/tutor/answer_text.h \
	src/tutor/arithmetic.c src/tutor/arithmetic.h \
	src/tutor/arithmetic_diff.c src/tutor/arithmetic_diff.h \
	src/tutor/arithmetic_fix.h \
	src/tutor/arithmetic_fix_form.c \
	src/tutor/arithmetic_fix_number.c \
	src/tutor/arithmetic_match.c src/tutor/arithmetic_match.h \
	src/tutor/arithmetic_terms.c src/tutor/arithmetic_terms.h \
	src/tutor/closeness.c src/tutor/closeness.h \
	src/tutor/derivation.c src/tutor/derivation.h \
	src/tutor/diagnose.c src/tutor/diagnose.h \
	src/tutor/dialogue.c src/tutor/dialogue.h \
	src/tutor/hint.c src/tutor/hint.h \
	src/tutor/reading.c src/tutor/reading.h \
	src/tutor/remarks.c \
	src/tutor/search_fault.c src/tutor/search_fault.h \
	src/tutor/slip_effects.c src/tutor/slip_effects.h \
	src/tutor/slip_odds.c src/tutor/slip_odds.h \
	src/tutor/symbolic.c src/tutor/symbolic.h \
	src/tutor/tolerance.c src/tutor/tolerance.h \
	src/tutor/trial_states.c src/tutor/trial_states.h \
	src/tutor/tutor.c src/tutor/tutor.h \
	src/tutor/which_line.c
