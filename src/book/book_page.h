/* Blocks of the book, set as lines of a given width. */
#ifndef BOOK_BOOK_PAGE_H
#define BOOK_BOOK_PAGE_H

#include "book/book.h"
#include "support/page.h"

/* Some bytes of a line that have an ink of their own. */
typedef struct span {
    size_t line, from, to;
    ink ink;
} span;

typedef struct book_page {
    page page;
    bool with_code; /* or else just the chunks' names */
    span *spans;    /* in order */
    size_t span_count;
    size_t *starts; /* the first line of each block that was set */
} book_page;

/* Sets the blocks from `first` up to `end` on an empty page. */
void book_page_set(book_page *p, const block *first, const block *end);
void book_page_free(book_page *p);

/* Sets the table whose BLOCK_TABLE this is. */
void book_table_set(page *p, const block *start);

#endif
