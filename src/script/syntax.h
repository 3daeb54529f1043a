/* A script as a tree. Both languages give the same kinds of node. */
#ifndef SCRIPT_SYNTAX_H
#define SCRIPT_SYNTAX_H

#include "script/tokens.h"

/* After each kind: its word, and its parts. */
typedef enum syntax_kind {
    SYNTAX_OPAQUE, /* an expression that is not followed, or is left out */
    SYNTAX_NUMBER,
    SYNTAX_STRING,        /* the text */
    SYNTAX_NAME,          /* the name */
    SYNTAX_FIELD,         /* the field; its owner */
    SYNTAX_UNARY,         /* the sign; the operand */
    SYNTAX_BINARY,        /* the sign; both operands */
    SYNTAX_RANGE,         /* from, to, and perhaps a step; no parts for ":" */
    SYNTAX_LIST,          /* ";" if they are MATLAB's rows; the items */
    SYNTAX_CALL,          /* "(" or "["; what is called or indexed, arguments */
    SYNTAX_KEYWORD,       /* an argument's name; its value */
    SYNTAX_COMPREHENSION, /* the item, variable, list, and any condition */
    SYNTAX_FUNCTION,      /* any name; parameters, outputs, body */
    SYNTAX_IF,            /* condition, then, and perhaps else */
    SYNTAX_BLOCK,         /* statements */
    SYNTAX_ASSIGN,        /* target, value */
    SYNTAX_FOR,           /* variable, list, body */
    SYNTAX_WHILE,         /* condition, body */
    SYNTAX_JUMP,          /* "break", "continue" or "return"; any value */
    SYNTAX_GLOBAL         /* names */
} syntax_kind;

typedef struct syntax {
    syntax_kind kind;
    const char *word;
    struct syntax *first, *last, *next; /* its parts, and its own neighbour */
    const token *from, *to;             /* its first and last tokens */
    double number, slack; /* slack: what rounding may have taken from it */
    size_t outputs;       /* that are wanted of a call, if there are several */
    int id, height;
    bool is_garbled; /* an opaque one whose text could not be read */
} syntax;

typedef struct script {
    token_list tokens;
    syntax *top;
    syntax **nodes; /* by id */
    size_t count;
} script;

/* It never fails: what cannot be read is opaque. The page must outlive it. */
void script_read(script *s, const char *page);
void script_free(script *s);

/* NULL if it has not so many. */
const syntax *syntax_part(const syntax *whole, int index);

#endif
