/* Lines of text, wrapped to a width and ready for a terminal. */
#ifndef SUPPORT_PAGE_H
#define SUPPORT_PAGE_H

#include <stdbool.h>
#include <stddef.h>

typedef enum ink { INK_PLAIN, INK_FORMULA, INK_RESULT, INK_FAINT } ink;

typedef struct page_line {
    char *text; /* ready for the terminal */
    ink ink;
    size_t result_from, result_to; /* the bytes of a result, if it has one */
    bool is_row;
} page_line;

typedef struct page {
    int columns;
    bool ascii;
    page_line *lines;
    size_t count;
} page;

/* Wraps the text to the page, with later lines indented further. */
void page_add(page *p, ink ink, int indent, int hang, const char *utf8);
/* The same, to fewer columns. */
void page_add_within(page *p, ink ink, int indent, int hang, int columns,
                     const char *utf8);
/* Takes a line that is ready for the terminal. */
void page_push(page *p, ink ink, char *line);
/* A row of a table, which is never wrapped. */
void page_add_row(page *p, ink ink, const char *utf8);
void page_tighten_tables(page *p);
/* Keeps the lines' own indentation. */
void page_add_code(page *p, const char *code);
void page_free(page *p);

#endif
