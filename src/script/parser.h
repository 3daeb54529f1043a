/* What the two halves of the parser share. */
#ifndef SCRIPT_PARSER_H
#define SCRIPT_PARSER_H

#include "script/syntax.h"

/* Of brackets and blocks inside one another, and so of the parser's calls. */
enum { PARSER_DEEPEST = 60 };

typedef struct parser {
    script *script;
    const token *at;
    bool is_python, functions_end;
    bool in_row; /* of a MATLAB matrix, where a space divides items */
    bool failed; /* in this statement */
    int depth;
} parser;

/* Whether the next token is one of these signs or names, between spaces. */
bool parser_sees(const parser *p, const char *words);
bool parser_take(parser *p, const char *words);

/* A node that starts at the next token; parser_add gives it a part. */
syntax *parser_node(parser *p, syntax_kind kind, const char *word);
syntax *parser_add(parser *p, syntax *whole, syntax *part);

syntax *parse_expression(parser *p);
/* In Python, "a, b" is a list without brackets. */
syntax *parse_expressions(parser *p);
syntax *parse_loop_variable(parser *p);
/* Names and any defaults, up to and with the closing sign. */
syntax *parse_parameters(parser *p, const char *closing);

#endif
