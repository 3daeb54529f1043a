eoslab_SOURCES += \
	src/tui/app.c src/tui/app.h \
	src/tui/asking.c src/tui/asking.h \
	src/tui/book_screen.c src/tui/book_screen.h \
	src/tui/compare_screen.c \
	src/tui/edit.c \
	src/tui/field.c src/tui/field.h \
	src/tui/help.c \
	src/tui/keys.c src/tui/keys.h \
	src/tui/lab_list.c \
	src/tui/lab_screen.c \
	src/tui/lab_walk.c src/tui/lab_walk.h \
	src/tui/menu.c \
	src/tui/mixture_screen.c \
	src/tui/overflow.c src/tui/overflow.h \
	src/tui/plot_pane.c src/tui/plot_pane.h \
	src/tui/plot_screen.c \
	src/tui/question_screen.c \
	src/tui/reading.c \
	src/tui/screen.c src/tui/screen.h \
	src/tui/terminal.c src/tui/terminal.h \
	src/tui/trying.c src/tui/trying.h \
	src/tui/tui.h \
	src/tui/walk_screen.c
