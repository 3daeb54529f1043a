/* A place in the book, as people name it: A2.3, 5-10, (A2.3), figure A2.1. */
#ifndef BOOK_KEY_H
#define BOOK_KEY_H

#include <stdbool.h>

/* The order has meaning. Where one number names several things, it means the
 * first of them here; and the units of the book come first, largest first. */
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
_Static_assert(
    PLACE_PART == 0 && PLACE_CHAPTER == 1 && PLACE_APPENDIX == 2 &&
        PLACE_SECTION == 3 && PLACE_EQUATION == 4 && PLACE_ANY <= 9,
    "kinds are compared by their order, and a block has one digit for them");

typedef struct book_key {
    place_kind kind;
    char number[48];
} book_key;

book_key book_key_read(const char *typed);
bool book_key_names(const book_key *key, place_kind kind, const char *number);

/* "section", "equation". */
const char *book_place_name(place_kind kind);

#endif
