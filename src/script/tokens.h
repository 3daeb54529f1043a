/* A MATLAB, Octave or Python script as words and signs, without its comments.
 * Each sign has one spelling: ** and .^ are ^, && and `and` are &. */
#ifndef SCRIPT_TOKENS_H
#define SCRIPT_TOKENS_H

#include <stdbool.h>
#include <stddef.h>

typedef enum token_kind {
    TOKEN_NAME,
    TOKEN_NUMBER,
    TOKEN_STRING,
    TOKEN_SIGN,
    TOKEN_LINE_END,
    TOKEN_PAGE_END
} token_kind;

typedef struct token {
    token_kind kind;
    const char *word;        /* equal words have equal pointers */
    const char *start, *end; /* in the page */
    int line, column;
    int depth; /* of the brackets around it */
    bool after_space;
} token;

typedef struct token_list {
    token *tokens; /* the last is TOKEN_PAGE_END */
    size_t count;
    bool is_python;
    char **words;
    size_t word_count;
} token_list;

/* The page must outlive the list. */
void tokens_read(token_list *list, const char *page);
void tokens_free(token_list *list);

#endif
