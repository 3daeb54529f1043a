/* The book that is compiled into the program, and finding things in it. */
#ifndef BOOK_BOOK_H
#define BOOK_BOOK_H

#include <stddef.h>

#include "book/format.h"
#include "book/key.h"
#include "support/failure.h"
#include "support/text.h"

typedef struct block {
    char kind;
    int digit;
    const char *lead, *text; /* see format.h */
} block;

/* The blocks end with one whose kind is 0. */
typedef struct book {
    block *blocks;
    char *storage;
} book;

void book_open(book *b);
void book_close(book *b);

/* The unit or place with that number, or the only unit with that title; NULL
 * if there is none. */
const block *book_find(const book *b, const char *typed);

/* A unit is a part, a chapter, an appendix or a section. These give the one
 * that a block is in, the same without counting sections, and the block after
 * all that a unit holds. */
const block *book_unit_of(const book *b, const block *at);
const block *book_chapter_of(const book *b, const block *at);
const block *book_unit_end(const block *unit);

/* Whether it is a chapter's summary or exercises, which go by its number. */
bool book_unit_closes_chapter(const block *unit);

/* How far a unit's own blocks are about these words. */
typedef enum relevance { ABSENT, MENTIONED, SUBJECT } relevance;
relevance book_unit_relevance(const block *unit, const char *words);

/* A marked text, fit for the terminal. `inks`, if not NULL, gains a byte for
 * each of its bytes: the sum of these. */
enum { IS_PLAIN = 1, IS_MATHS = 2, IS_STRONG = 4, IS_TIE = 8 };
void book_add_text(text *out, text *inks, const char *marked, bool ascii);
/* "A2.3  The cubic", for the caller to free. */
char *book_unit_title(const block *unit, bool ascii);

#endif
