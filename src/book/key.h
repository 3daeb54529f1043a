/* A place in the book, as people name it: A2.3, 5-10, (A2.3), figure A2.1. */
#ifndef BOOK_KEY_H
#define BOOK_KEY_H

#include <stdbool.h>

/* Where one number names several things, it means the first of them here. */
typedef enum place_kind {
    PLACE_PART,
    PLACE_CHAPTER,
    PLACE_APPENDIX, /* or the preface; its number is a word */
    PLACE_SECTION,
    PLACE_EQUATION,
    PLACE_FIGURE,
    PLACE_TABLE,
    PLACE_EXAMPLE,
    PLACE_EXERCISE,
    PLACE_ANY
} place_kind;

typedef struct book_key {
    place_kind kind;
    char number[48];
} book_key;

book_key book_key_read(const char *typed);
bool book_key_names(const book_key *key, place_kind kind, const char *number);

/* "section", "equation". */
const char *place_name(place_kind kind);

#endif
