libkit_a_SOURCES += src/book/format.h src/book/key.c src/book/key.h

# These hold the book's text, which is made by programs that use libkit.
eoslab_SOURCES += \
	src/book/book.c src/book/book.h \
	src/book/book_page.c src/book/book_page.h \
	src/book/book_table.c

src/book/book.$(OBJEXT): generated/book-text.inc
