/* Expressions. formula/typed.c will not do for a program's, which have lists,
 * calls and comparisons, and in which a(b) is no product. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "formula/formula.h"
#include "script/parser.h"
#include "support/memory.h"
#include "support/number.h"
#include "support/words.h"

/* Of a tree, which a long sum makes tall without any brackets. */
enum { TALLEST = 200 };
/* A decimal with fewer figures has dropped its final zeros, as 0.48 has. */
enum { LEAST_FIGURES = 3 };

enum { LEVEL_NOT = 2, LEVEL_RANGE = 4, LEVEL_SUM, LEVEL_SIGNED = 7 };
static const char *const signs_at_level[LEVEL_SIGNED] = {
    "|", "&", "", "== != < > <= >= is", "", "+ -", "* .* / % @"};

static syntax *parse_level(parser *p, int level);

bool parser_sees(const parser *p, const char *words)
{
    return (p->at->kind == TOKEN_SIGN || p->at->kind == TOKEN_NAME) &&
           word_in_list(p->at->word, words);
}

bool parser_take(parser *p, const char *words)
{
    bool seen = parser_sees(p, words);
    p->at += seen;
    return seen;
}

syntax *parser_node(parser *p, syntax_kind kind, const char *word)
{
    script *s = p->script;
    syntax *n = memory_zeroed(1, sizeof *n);
    *n = (syntax){.kind = kind,
                  .word = word,
                  .from = p->at,
                  .to = p->at,
                  .id = (int)s->count};
    MEMORY_GROW(s->nodes, s->count);
    s->nodes[s->count++] = n;
    return n;
}

syntax *parser_add(parser *p, syntax *whole, syntax *part)
{
    *(whole->last ? &whole->last->next : &whole->first) = part;
    whole->last = part;
    whole->from = part->from < whole->from ? part->from : whole->from;
    whole->to = p->at > whole->from ? p->at - 1 : whole->from;
    if (part->height >= whole->height)
        whole->height = part->height + 1;
    p->failed |= whole->height > TALLEST;
    return whole;
}

static syntax *fail(parser *p)
{
    p->failed = true;
    return parser_node(p, SYNTAX_OPAQUE, "");
}

static syntax *closed(parser *p, syntax *n, const char *closing)
{
    n->to = p->at;
    p->failed |= !parser_take(p, closing);
    return n;
}

/* Whole numbers, halves and quarters are exact. */
static syntax *parse_number(parser *p)
{
    syntax *n = parser_node(p, SYNTAX_NUMBER, "");
    formula f;
    formula_clear(&f);
    const node *typed = &f.node[formula_numeral(
        &f, p->at->start, (size_t)(p->at->end - p->at->start))];
    int figures = typed->figures;
    bool is_plain = !strpbrk(typed->text, "eE") || figures == 1;
    n->number = typed->value;
    if (isnormal(n->number) && (!is_plain || fmod(n->number, 0.25) != 0))
        n->slack = number_last_place(n->number, figures > LEAST_FIGURES
                                                    ? figures
                                                    : LEAST_FIGURES) /
                   2;
    p->at++;
    return n;
}

static syntax *parse_name(parser *p)
{
    if (p->at->kind != TOKEN_NAME)
        return fail(p);
    syntax *n = parser_node(p, SYNTAX_NAME, p->at->word);
    p->at++;
    return n;
}

syntax *parse_loop_variable(parser *p)
{
    parser_take(p, "(");
    syntax *first = parse_name(p);
    if (!parser_sees(p, ","))
        return first;
    syntax *list = parser_add(p, parser_node(p, SYNTAX_LIST, ","), first);
    while (parser_take(p, ","))
        parser_add(p, list, parse_name(p));
    parser_take(p, ")");
    return list;
}

syntax *parse_parameters(parser *p, const char *closing)
{
    syntax *list = parser_node(p, SYNTAX_LIST, ",");
    while (!p->failed && !parser_take(p, closing)) {
        if (parser_take(p, ", * ^ !"))
            continue;
        syntax *name = parse_name(p);
        if (*closing != ':' && parser_take(p, ":"))
            parse_expression(p); /* its type */
        if (parser_take(p, "="))
            parser_add(p, name, parse_expression(p));
        if (!p->is_python || strcmp(name->word, "self") != 0)
            parser_add(p, list, name);
    }
    return list;
}

static syntax *parse_lambda(parser *p, const char *closing)
{
    syntax *f = parser_node(p, SYNTAX_FUNCTION, "");
    parser_add(p, f, parse_parameters(p, closing));
    parser_add(p, f, parser_node(p, SYNTAX_LIST, ","));
    syntax *body = parser_node(p, SYNTAX_JUMP, "return");
    return parser_add(p, f, parser_add(p, body, parse_expression(p)));
}

/* An item of a list, or an argument. */
static syntax *parse_item(parser *p)
{
    if (p->at->kind == TOKEN_NAME && strcmp(p->at[1].word, "=") == 0) {
        syntax *keyword = parser_node(p, SYNTAX_KEYWORD, p->at->word);
        p->at += 2;
        return parser_add(p, keyword, parse_expression(p));
    }
    syntax *item = parser_sees(p, ":") ? parser_node(p, SYNTAX_RANGE, ":")
                                       : parse_expression(p);
    while (!p->failed && parser_take(p, ":")) { /* a slice, or a dictionary */
        if (!parser_sees(p, ": , ] )")) {
            parse_expression(p);
            item = parser_node(p, SYNTAX_OPAQUE, "");
        } else if (item->kind != SYNTAX_RANGE) {
            item = parser_node(p, SYNTAX_OPAQUE, "");
        }
    }
    if (!p->is_python || !parser_take(p, "for"))
        return item;
    syntax *each =
        parser_add(p, parser_node(p, SYNTAX_COMPREHENSION, ""), item);
    parser_add(p, each, parse_loop_variable(p));
    p->failed |= !parser_take(p, "in");
    parser_add(p, each, parse_level(p, 0));
    return parser_take(p, "if") ? parser_add(p, each, parse_level(p, 0)) : each;
}

static syntax *parse_items(parser *p, syntax *whole)
{
    bool was_in_row = p->in_row;
    p->in_row = false;
    while (!p->failed && !parser_sees(p, ") ] }")) {
        parser_add(p, whole, parse_item(p));
        if (!parser_take(p, ", ;"))
            break;
    }
    p->in_row = was_in_row;
    return closed(p, whole, ") ] }");
}

static syntax *parse_matrix(parser *p, syntax *rows)
{
    bool was_in_row = p->in_row;
    p->in_row = true;
    while (!p->failed && !parser_sees(p, "] }")) {
        if (parser_take(p, ";"))
            continue;
        syntax *row = parser_node(p, SYNTAX_LIST, ",");
        while (!p->failed && !parser_sees(p, "; ] }")) {
            bool is_unwanted = parser_sees(p, "!") && *p->at[1].word == ',';
            p->at += is_unwanted;
            parser_add(p, row,
                       is_unwanted ? parser_node(p, SYNTAX_OPAQUE, "")
                                   : parse_expression(p));
            parser_take(p, ",");
        }
        parser_add(p, rows, row);
    }
    p->in_row = was_in_row;
    return closed(p, rows, "] }");
}

static syntax *parse_brackets(parser *p)
{
    syntax *list = parser_node(p, SYNTAX_LIST, ",");
    char bracket = *p->at++->word;
    if (bracket != '(' && !p->is_python) {
        list->word = ";";
        return parse_matrix(p, list);
    }
    syntax *only = parse_items(p, list)->first;
    if (bracket == '{')
        list->kind = SYNTAX_OPAQUE;
    if (p->failed || !only || only->next || *list->to[-1].word == ',' ||
        (bracket != '(' && only->kind != SYNTAX_COMPREHENSION))
        return list;
    only->from = list->from;
    only->to = list->to;
    return only;
}

static syntax *parse_atom(parser *p)
{
    if (p->at->kind == TOKEN_NUMBER)
        return parse_number(p);
    if (p->at->kind == TOKEN_STRING) {
        syntax *n = parser_node(p, SYNTAX_STRING, p->at->word);
        p->at++;
        return n;
    }
    if (parser_sees(p, "( [ {"))
        return parse_brackets(p);
    if (p->is_python && parser_take(p, "lambda"))
        return parse_lambda(p, ":");
    if (parser_take(p, "@"))
        return parser_take(p, "(") ? parse_lambda(p, ")") : parse_name(p);
    return parse_name(p);
}

static syntax *parse_postfix(parser *p)
{
    syntax *n = parse_atom(p);
    while (!p->failed && !(p->in_row && p->at->after_space)) {
        if (parser_take(p, "( [ {")) {
            syntax *call = parser_node(p, SYNTAX_CALL, p->at[-1].word);
            n = parse_items(p, parser_add(p, call, n));
        } else if (parser_take(p, ".")) {
            const char *field = parse_name(p)->word;
            n = parser_add(p, parser_node(p, SYNTAX_FIELD, field), n);
        } else if (parser_take(p, "'")) {
            n = parser_add(p, parser_node(p, SYNTAX_UNARY, "'"), n);
        } else {
            break;
        }
    }
    return n;
}

static syntax *joined(parser *p, const char *sign, syntax *left, syntax *right)
{
    syntax *both = parser_add(p, parser_node(p, SYNTAX_BINARY, sign), left);
    return parser_add(p, both, right);
}

/* MATLAB works a^b^c from the left, and Python from the right. */
static syntax *parse_signed(parser *p, bool takes_powers)
{
    syntax *n;
    if (++p->depth > PARSER_DEEPEST) {
        n = fail(p);
    } else if (parser_sees(p, "+ - !")) {
        n = parser_node(p, SYNTAX_UNARY, p->at->word);
        p->at++;
        parser_add(p, n, parse_signed(p, takes_powers));
    } else {
        n = parse_postfix(p);
        while (takes_powers && !p->failed && parser_take(p, "^"))
            n = joined(p, "^", n, parse_signed(p, p->is_python));
    }
    p->depth--;
    return n;
}

static syntax *parse_range(parser *p)
{
    syntax *from = parse_level(p, LEVEL_SUM);
    if (p->is_python || !parser_take(p, ":"))
        return from;
    syntax *range = parser_add(p, parser_node(p, SYNTAX_RANGE, ":"), from);
    syntax *second = parse_level(p, LEVEL_SUM);
    if (parser_take(p, ":"))
        parser_add(p, range, parse_level(p, LEVEL_SUM));
    return parser_add(p, range, second);
}

/* [1 -B] has two items, but [1 - B] and [1-B] have one. */
static bool starts_item(const parser *p)
{
    return p->in_row && parser_sees(p, "+ -") && p->at->after_space &&
           !p->at[1].after_space;
}

static syntax *parse_level(parser *p, int level)
{
    if (level == LEVEL_SIGNED)
        return parse_signed(p, true);
    if (level == LEVEL_RANGE)
        return parse_range(p);
    if (level == LEVEL_NOT && p->is_python && parser_take(p, "not")) {
        syntax *denial = parser_node(p, SYNTAX_UNARY, "!");
        return parser_add(p, denial, parse_level(p, level + 1));
    }
    syntax *n = parse_level(p, level + 1);
    while (!p->failed && !starts_item(p) &&
           parser_take(p, signs_at_level[level])) {
        const char *sign = p->at[-1].word;
        if (*sign == 'i')
            sign = parser_take(p, "not") ? "!=" : "==";
        n = joined(p, sign, n, parse_level(p, level + 1));
    }
    return n;
}

syntax *parse_expression(parser *p)
{
    syntax *n = parse_level(p, 0);
    if (!p->is_python || p->failed || !parser_take(p, "if"))
        return n;
    syntax *choice = parser_node(p, SYNTAX_IF, "");
    parser_add(p, parser_add(p, choice, parse_level(p, 0)), n);
    p->failed |= !parser_take(p, "else");
    return parser_add(p, choice, parse_level(p, 0));
}

syntax *parse_expressions(parser *p)
{
    syntax *first = parse_expression(p);
    if (!p->is_python || !parser_sees(p, ","))
        return first;
    syntax *list = parser_add(p, parser_node(p, SYNTAX_LIST, ","), first);
    while (!p->failed && parser_take(p, ",") && p->at->kind < TOKEN_LINE_END &&
           !parser_sees(p, "="))
        parser_add(p, list, parse_expression(p));
    return list;
}
