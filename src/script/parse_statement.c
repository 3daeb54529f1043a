/* Statements and blocks: by their indentation in Python, and up to `end` in
 * MATLAB. A statement that cannot be read costs only its own line. */
#include <stdlib.h>
#include <string.h>

#include "script/parser.h"
#include "support/words.h"

static const char block_ends[] =
    "end endif endfor endwhile endfunction endswitch end_try_catch";
static const char block_parts[] = "else elseif case otherwise catch";
static const char plain_blocks[] = "try with class classdef properties methods";

static syntax *parse_statement(parser *p);

static bool at_statement_end(const parser *p)
{
    return p->at->kind >= TOKEN_LINE_END ||
           (p->at->depth == 0 && parser_sees(p, p->is_python ? ";" : "; ,"));
}

static void skip_statement_ends(parser *p)
{
    while (p->at->kind != TOKEN_PAGE_END && at_statement_end(p))
        p->at++;
}

/* From `start` to the end of the statement, or to a colon in Python. */
static syntax *skip_garbled(parser *p, const token *start, bool to_colon)
{
    p->at = start;
    syntax *n = parser_node(p, SYNTAX_OPAQUE, "");
    while (!at_statement_end(p) &&
           !(to_colon && p->at->depth == 0 && parser_sees(p, ":"))) {
        n->is_garbled |= parser_sees(p, "= += -= *= /= return");
        n->to = p->at++;
    }
    p->failed = false;
    return n;
}

static syntax *parse_heading(parser *p)
{
    const token *start = p->at;
    syntax *n = parse_expressions(p);
    bool is_whole = !p->failed && (!p->is_python || parser_sees(p, ":"));
    return is_whole ? n : skip_garbled(p, start, p->is_python);
}

static bool block_goes_on(const parser *p, const token *opener)
{
    if (p->at->kind == TOKEN_PAGE_END)
        return false;
    if (p->is_python)
        return p->at->column > opener->column;
    return !parser_sees(p, block_ends) && !parser_sees(p, block_parts) &&
           (p->functions_end || !parser_sees(p, "function"));
}

static syntax *parse_block(parser *p, const token *opener)
{
    syntax *block = parser_node(p, SYNTAX_BLOCK, "");
    if (p->is_python)
        parser_take(p, ":");
    p->depth++;
    for (skip_statement_ends(p); block_goes_on(p, opener);
         skip_statement_ends(p))
        parser_add(p, block, parse_statement(p));
    p->depth--;
    return block;
}

static syntax *ended(parser *p, syntax *n)
{
    if (!p->is_python)
        parser_take(p, block_ends);
    return n;
}

static bool take_part(parser *p, const token *opener, const char *words)
{
    return (!p->is_python || p->at->column == opener->column) &&
           p->depth < PARSER_DEEPEST && parser_take(p, words);
}

/* A switch is a chain of ifs that compare each case with `subject`. */
static syntax *parse_if(parser *p, const token *opener, const syntax *subject)
{
    syntax *n = parser_node(p, SYNTAX_IF, ""), *test = parse_heading(p);
    if (subject) {
        syntax *equal = parser_node(p, SYNTAX_BINARY, "==");
        bool is_name = subject->kind == SYNTAX_NAME && !test->first;
        parser_add(p, equal,
                   parser_node(p, is_name ? SYNTAX_NAME : SYNTAX_OPAQUE,
                               subject->word));
        test = parser_add(p, equal, test);
    }
    parser_add(p, parser_add(p, n, test), parse_block(p, opener));
    p->depth++;
    if (take_part(p, opener, "elif elseif case"))
        parser_add(p, n, parse_if(p, opener, subject));
    else if (take_part(p, opener, "else otherwise"))
        parser_add(p, n, parse_block(p, opener));
    p->depth--;
    return n;
}

static syntax *parse_for(parser *p, const token *opener)
{
    syntax *n = parser_node(p, SYNTAX_FOR, "");
    parser_add(p, n, parse_loop_variable(p));
    p->failed |= !parser_take(p, "in =");
    parser_add(p, n, parse_heading(p));
    parser_take(p, ")");
    return parser_add(p, n, parse_block(p, opener));
}

/* def f(x):   function [y, z] = f(x)   function y = f(x)   function f */
static syntax *parse_function(parser *p, const token *opener)
{
    syntax *f = parser_node(p, SYNTAX_FUNCTION, "");
    syntax *outputs = parser_node(p, SYNTAX_LIST, ",");
    if (parser_take(p, "["))
        outputs = parse_parameters(p, "]");
    else if (p->at->kind == TOKEN_NAME && strcmp(p->at[1].word, "=") == 0)
        parser_add(p, outputs, parse_expression(p));
    parser_take(p, "=");
    if (p->at->kind == TOKEN_NAME)
        f->word = p->at++->word;
    parser_add(p, f,
               parser_take(p, "(") ? parse_parameters(p, ")")
                                   : parser_node(p, SYNTAX_LIST, ","));
    skip_garbled(p, p->at, p->is_python);
    return parser_add(p, parser_add(p, f, outputs), parse_block(p, opener));
}

/* Its body is followed as if it stood alone, and its handlers are not. A
 * class's constructor takes the class's name. */
static syntax *parse_plain_block(parser *p, const token *opener)
{
    const char *name = p->at->word;
    if (p->is_python || strcmp(opener->word, "try") != 0)
        skip_garbled(p, p->at, p->is_python);
    syntax *block = parse_block(p, opener);
    for (syntax *n = block->first; n; n = n->next)
        if (n->kind == SYNTAX_FUNCTION && strcmp(n->word, "__init__") == 0)
            n->word = name;
    while (take_part(p, opener, "except catch")) {
        skip_garbled(p, p->at, p->is_python);
        parse_block(p, opener);
    }
    return block;
}

/* MATLAB's [a, b] is a matrix of one row. */
static syntax *assignment(parser *p, syntax *target, syntax *value)
{
    if (target->kind == SYNTAX_LIST && *target->word == ';' && target->first)
        target =
            target->first->first == target->first->last && target->first->first
                ? target->first->first
                : target->first;
    target->next = NULL;
    if (target->kind == SYNTAX_LIST)
        for (const syntax *part = target->first; part; part = part->next)
            value->outputs++;
    syntax *n = parser_add(p, parser_node(p, SYNTAX_ASSIGN, ""), target);
    return parser_add(p, n, value);
}

/* x += 1 is x = x + 1, so the target is read twice. */
static syntax *parse_assignment(parser *p)
{
    const token *start = p->at;
    syntax *target = parse_expressions(p);
    if (p->is_python && parser_take(p, ":"))
        parse_expression(p); /* its type */
    if (parser_take(p, "="))
        return assignment(p, target, parse_expressions(p));
    if (p->failed || !parser_sees(p, "+= -= *= /="))
        return target;
    static const char *const signs[] = {"+", "-", ".*", "/"}, order[] = "+-*/";
    const char *sign = signs[strchr(order, *p->at->word) - order];
    p->at = start;
    syntax *both = parser_node(p, SYNTAX_BINARY, sign);
    parser_add(p, both, parse_expressions(p));
    p->failed |= !parser_take(p, "+= -= *= /=");
    return assignment(p, target, parser_add(p, both, parse_expression(p)));
}

static syntax *parse_simple(parser *p)
{
    const token *start = p->at;
    syntax *n;
    if (parser_take(p, "break continue return")) {
        n = parser_node(p, SYNTAX_JUMP, start->word);
        n->from = n->to = start;
        if (p->is_python && !at_statement_end(p))
            parser_add(p, n, parse_expressions(p));
    } else if (parser_take(p, "global nonlocal")) {
        n = parser_node(p, SYNTAX_GLOBAL, "");
        for (; p->at->kind == TOKEN_NAME; parser_take(p, ","))
            parser_add(p, n, parse_expression(p));
    } else {
        if (p->is_python && p->at[1].kind <= TOKEN_STRING)
            parser_take(p, "print"); /* Python 2's */
        n = parse_assignment(p);
    }
    if (!p->failed && (at_statement_end(p) || parser_sees(p, block_ends)) &&
        p->at > start)
        return n;
    /* Whatever it would have set is no longer known. */
    syntax *garbled = skip_garbled(p, start, false);
    if (start->kind != TOKEN_NAME || !garbled->is_garbled)
        return garbled;
    syntax *target = parser_node(p, SYNTAX_NAME, start->word);
    target->from = target->to = start;
    return assignment(p, target, garbled);
}

static syntax *parse_statement(parser *p)
{
    const token *opener = p->at;
    p->failed = false;
    if (p->depth >= PARSER_DEEPEST / 2)
        return skip_garbled(p, opener, false);
    if (strcmp(opener[1].word, "=") == 0)
        return parse_simple(p);
    if (parser_take(p, "if"))
        return ended(p, parse_if(p, opener, NULL));
    if (!p->is_python && parser_take(p, "switch")) {
        const syntax *subject = parse_heading(p);
        skip_statement_ends(p);
        parser_take(p, "case");
        return ended(p, parse_if(p, opener, subject));
    }
    if (parser_take(p, "for parfor"))
        return ended(p, parse_for(p, opener));
    if (parser_take(p, "while")) {
        syntax *n = parser_node(p, SYNTAX_WHILE, "");
        parser_add(p, n, parse_heading(p));
        return ended(p, parser_add(p, n, parse_block(p, opener)));
    }
    if (parser_take(p, "def function"))
        return ended(p, parse_function(p, opener));
    if (parser_take(p, plain_blocks))
        return ended(p, parse_plain_block(p, opener));
    if (p->is_python && parser_take(p, "else finally")) {
        parse_block(p, opener); /* of a loop or a try: it is left unread */
        return parser_node(p, SYNTAX_OPAQUE, "");
    }
    return parse_simple(p);
}

/* In a MATLAB file either all functions have an `end`, or none has. */
static bool functions_end(const token_list *list)
{
    int unmatched = 0;
    for (const token *t = list->tokens; t->kind != TOKEN_PAGE_END; t++)
        if (t->kind == TOKEN_NAME && t->depth == 0)
            unmatched +=
                word_in_list(t->word, block_ends) -
                word_in_list(t->word, "if for parfor while switch try");
    return unmatched > 0;
}

void script_read(script *s, const char *page)
{
    *s = (script){0};
    tokens_read(&s->tokens, page);
    parser p = {.script = s,
                .at = s->tokens.tokens,
                .is_python = s->tokens.is_python,
                .functions_end = functions_end(&s->tokens)};
    s->top = parser_node(&p, SYNTAX_BLOCK, "");
    for (skip_statement_ends(&p); p.at->kind != TOKEN_PAGE_END;
         skip_statement_ends(&p))
        parser_add(&p, s->top, parse_statement(&p));
}

void script_free(script *s)
{
    for (size_t k = 0; k < s->count; k++)
        free(s->nodes[k]);
    free((void *)s->nodes);
    tokens_free(&s->tokens);
}

const syntax *syntax_part(const syntax *whole, int index)
{
    const syntax *part = whole->first;
    while (part && index-- > 0)
        part = part->next;
    return part;
}
