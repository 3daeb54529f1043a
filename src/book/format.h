/* The terminal book as book-text writes it and the program holds it. It has a
 * line for each block: the kind, a digit, a lead, a tab, and the text. */
#ifndef BOOK_FORMAT_H
#define BOOK_FORMAT_H

/* The digit is the text's indent, except in the first two. */
enum {
    BLOCK_UNIT = 'U',    /* digit: a place_kind; lead: number; text: title */
    BLOCK_PLACE = 'A',   /* the same for an equation or the like; not shown */
    BLOCK_TERM = 'X',    /* an entry of the index; not shown */
    BLOCK_HEADING = 'H', /* one without a number */
    BLOCK_PARAGRAPH = 'P',
    BLOCK_ITEM = 'I',    /* a paragraph with no space between it and its like */
    BLOCK_DISPLAY = 'M', /* lead: its number; tabs part its lines */
    BLOCK_WORKED = 'W',  /* a display with the numbers put in */
    BLOCK_COMMAND = 'F',
    BLOCK_CHUNK = 'K', /* the name of the code that follows */
    BLOCK_CODE = 'C',
    BLOCK_TABLE = 'G', /* lead: l or r for each column */
    BLOCK_ROW = 'T',   /* tabs part its cells */
    BLOCK_RULE = 'R'
};

/* Within a text. Mathematics is there twice, in UTF-8 and then in ASCII. The
 * marks are all below a tab, which is the least byte of the words. */
enum {
    MARK_MATHS = 1,
    MARK_ASCII,
    MARK_MATHS_END,
    MARK_STRONG,
    MARK_STRONG_END,
    MARK_TIE /* a space at which a line does not break */
};

_Static_assert(MARK_TIE < '\t', "a mark is told from the words by its value");

#endif
