#include "formula/render.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "support/memory.h"

typedef struct reader {
    const char *s;
    bool ascii, pure, one_side, failed;
    bool as_typeset, in_bars;
} reader;

typedef struct piece {
    text text;
    sign_role role;
    int factors;
    bool is_sum;
} piece;

static piece read_sequence(reader *r);
static piece read_atom(reader *r);

static bool take(reader *r, const char *token)
{
    return latex_take(&r->s, token);
}

static const char *spell(const reader *r, const char *unicode,
                         const char *ascii)
{
    return r->ascii ? ascii : unicode;
}

/* Rewrites the piece as before + piece + after. */
static void enclose(piece *p, const char *before, const char *after)
{
    char *inside = text_take(&p->text);
    text_addf(&p->text, "%s%s%s", before, inside, after);
    free(inside);
}

static void bracket(piece *p)
{
    enclose(p, "(", ")");
    *p = (piece){p->text, GROUP, 1, false};
}

static void append(piece *to, piece *from)
{
    text_add(&to->text, text_string(&from->text));
    text_free(&from->text);
}

static piece read_group(reader *r, const char *closer)
{
    bool one_side = r->one_side, in_bars = r->in_bars;
    r->one_side = false;
    r->in_bars = *closer == '|';
    piece p = read_sequence(r);
    r->one_side = one_side;
    r->in_bars = in_bars;
    r->failed |= !take(r, closer);
    return p;
}

/* A macro's argument, or a script: in braces, or one character or symbol. */
static piece read_argument(reader *r)
{
    piece p = {.role = FACTOR, .factors = 1};
    symbol s;
    r->s += strspn(r->s, " ");
    if (take(r, "{"))
        return read_group(r, "}");
    if (symbol_read_bare(&r->s, &s))
        symbol_add(&p.text, &s, false, r->ascii);
    else if (*r->s == '\\')
        return read_atom(r);
    else if (*r->s)
        text_add_bytes(&p.text, r->s++, 1);
    return p;
}

void render_latex_number(text *out, const char *digits)
{
    const char *e = strchr(digits, 'e');
    if (e)
        text_addf(out, "%.*s\\times10^{%s}", (int)(e - digits), digits, e + 1);
    else
        text_add(out, digits);
}

static piece of_symbol(const reader *r, const symbol *s)
{
    piece p = {.factors = 1};
    symbol_add(&p.text, s, r->pure, r->ascii);
    p.factors +=
        strncmp(s->base, "ln", 2) == 0; /* 10^(ln φ) needs its brackets */
    p.role = p.text.length == 1 ? LETTER : FACTOR;
    return p;
}

static bool is_differential(const piece *p)
{
    const char *s = text_string(&p->text);
    return *s == 'd' || strncmp(s, "∂", strlen("∂")) == 0;
}

static piece read_fraction(reader *r)
{
    piece top = read_argument(r), bottom = read_argument(r);
    bool derivative = r->as_typeset && bottom.factors == 2 &&
                      is_differential(&top) && is_differential(&bottom);
    if (top.is_sum || (r->as_typeset && top.role == FUNCTION && !derivative))
        bracket(&top);
    if (bottom.is_sum || (bottom.factors > 1 && !derivative))
        bracket(&bottom);
    text_add(&top.text, "/");
    append(&top, &bottom);
    return (piece){top.text, FRACTION, 2, false};
}

static piece read_root(reader *r)
{
    bool cube = take(r, "[3]");
    piece p = read_argument(r);
    if (r->ascii || p.is_sum || p.factors > 1)
        bracket(&p);
    enclose(&p, cube ? spell(r, "∛", "cbrt") : spell(r, "√", "sqrt"), "");
    return (piece){p.text, PREFIX, 1, false};
}

/* \pd{P}{V}{T} is (∂P/∂V)_T. */
static piece read_partial(reader *r)
{
    piece p = read_argument(r), by = read_argument(r), held = read_argument(r);
    const char *d = spell(r, "∂", "d");
    enclose(&p, d, "/");
    enclose(&by, d, "");
    append(&p, &by);
    bracket(&p);
    enclose(&held, held.is_sum ? "_(" : "_", held.is_sum ? ")" : "");
    append(&p, &held);
    return p;
}

static bool read_brackets(reader *r, piece *p)
{
    static const char *const pairs[][4] = {{"(", ")", "(", ")"},
                                           {"[", "]", "[", "]"},
                                           {"|", "|", "|", "|"},
                                           {"\\{", "\\}", "{", "}"}};
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        if (take(r, pairs[i][0])) {
            *p = read_group(r, pairs[i][1]);
            enclose(p, pairs[i][2], pairs[i][3]);
            *p = (piece){p->text, i < 2 ? GROUP : FACTOR, 1, false};
            return true;
        }
    }
    return false;
}

/* The walk shows only the first word. */
/* Unless `whole`, only its first word is kept. */
static void read_text(reader *r, piece *p, bool whole)
{
    size_t length = strcspn(r->s, "}");
    const char *s = r->s + strspn(r->s, " "), *end = r->s + length;
    while (end > s && end[-1] == ' ')
        end--;
    text_add_bytes(&p->text, s, whole ? (size_t)(end - s) : strcspn(s, " }"));
    r->s += length;
    r->failed |= !take(r, "}");
}

static piece read_atom(reader *r)
{
    piece p = {.role = FACTOR, .factors = 1};
    size_t digits = strspn(r->s, "0123456789.");
    const sign *word;
    symbol s;
    if (r->as_typeset ? symbol_read_exactly(&r->s, &s) : symbol_read(&r->s, &s))
        return of_symbol(r, &s);
    if (take(r, "\\frac"))
        return read_fraction(r);
    if (take(r, "\\sqrt"))
        return read_root(r);
    if (take(r, "\\pd"))
        return read_partial(r);
    if (take(r, "{")) {
        p = read_group(r, "}");
        p.role = FACTOR;
    } else if (take(r, "\\dot")) { /* on more than a letter */
        p = read_argument(r);
        enclose(&p, p.factors > 1 ? "(" : "", p.factors > 1 ? ")_dot" : "_dot");
    } else if (digits) {
        text_add_bytes(&p.text, r->s, digits);
        r->s += digits;
    } else if (take(r, "\\text{")) {
        read_text(r, &p, r->as_typeset);
    } else if (take(r, "\\textnormal{")) {
        read_text(r, &p, true);
    } else if ((word = sign_read(&r->s))) {
        text_add(&p.text, spell(r, word->unicode, word->ascii));
        p.role = word->role;
    } else if (!read_brackets(r, &p)) {
        r->failed |= *r->s != '^' && *r->s != '_'; /* which may stand alone */
    }
    return p;
}

/* As typeset, a script that is a word or a list of indices needs none. */
static bool needs_brackets(const reader *r, const piece *script, char mark)
{
    const char *s = text_string(&script->text);
    size_t letters = strspn(s, "abcdefghijklmnopqrstuvwxyz");
    if (r->as_typeset && !s[letters] && (mark == '_' || letters > 2))
        return false;
    return script->is_sum || script->factors > 1 ||
           (r->as_typeset && strpbrk(s, "^_"));
}

static void read_scripts(reader *r, piece *p)
{
    while (*r->s && strchr("^_'", *r->s)) {
        if (take(r, "'")) {
            text_add(&p->text, spell(r, "′", "'"));
            continue;
        }
        const char *mark = *r->s++ == '^' ? "^" : "_";
        piece script = read_argument(r);
        const char *s = text_string(&script.text);
        bool raised = !r->ascii && *mark == '^' &&
                      (r->as_typeset || (*s >= '2' && *s <= '4' && !s[1]));
        if (*mark == '^' && (strcmp(s, "*") == 0 || strcmp(s, "°") == 0))
            text_add(&p->text, s);
        else if (!r->ascii && *mark == '_' && isdigit((unsigned char)*s) &&
                 !s[1])
            text_addf(&p->text, "\xE2\x82%c", 0x80 + *s - '0');
        else if (!(raised && sign_add_raised(&p->text, s)))
            text_addf(&p->text,
                      needs_brackets(r, &script, *mark) ? "%s(%s)" : "%s%s",
                      mark, s);
        p->role = p->role == LETTER ? FACTOR : p->role;
        text_free(&script.text);
    }
}

/* Where print has no gap, and a reader expects none: 2b, dμ, ΔH, f(x). */
static bool clings(const piece *before, const piece *next, bool is_letter)
{
    const char *left = text_string(&before->text);
    if (before->role == OPERATOR || before->role == PREFIX)
        return false;
    return next->role == GROUP ||
           (is_letter &&
            (!left[strspn(left, "0123456789")] || strcmp(left, "d") == 0 ||
             strcmp(left, "∂") == 0 || strcmp(left, "Δ") == 0));
}

static const char *joint(const piece *before, const piece *next)
{
    const char *left = text_string(&before->text),
               *right = text_string(&next->text);
    if (!*left || *right == ',' || *right == '/' || strcmp(left, "/") == 0)
        return "";
    if (before->role == OPERATOR || next->role == OPERATOR)
        return before->role == OPERATOR && before->factors == 0 ? "" : " ";
    if (before->role == FUNCTION)
        return next->role == GROUP ? "" : " ";
    return before->role == LETTER && next->role == LETTER ? "" : " ";
}

static bool at_end(const reader *r)
{
    return r->failed || !*r->s || strchr("})]", *r->s) ||
           strncmp(r->s, "\\}", 2) == 0 || (r->in_bars && *r->s == '|') ||
           (r->one_side && strchr("=,", *r->s));
}

/* True if the author asked for a space. */
static bool skip_to_atom(reader *r)
{
    const char *from = r->s;
    latex_skip_layout(&r->s);
    return memchr(from, ',', (size_t)(r->s - from)) != NULL;
}

static piece read_sequence(reader *r)
{
    piece all = {.role = FACTOR}, last = {.role = OPERATOR};
    for (bool gap = skip_to_atom(r); !at_end(r); gap = skip_to_atom(r)) {
        bool times = take(r, "\\times");
        latex_skip_layout(&r->s);
        bool is_letter = symbol_is_letter(r->s, r->ascii);
        piece next = read_atom(r);
        read_scripts(r, &next);
        bool is_factor = next.role != OPERATOR;
        if (last.role == FRACTION && is_factor)
            bracket(&last);
        if (last.role == FUNCTION && next.role == FRACTION)
            bracket(&next);
        if (!is_factor && last.role == OPERATOR)
            next.factors = 0; /* a sign, which clings to what follows */
        const char *between =
            times ? spell(r, " × ", " * ") : joint(&last, &next);
        if (r->as_typeset && is_factor && !times && last.role != OPERATOR)
            between = gap                               ? " "
                      : clings(&last, &next, is_letter) ? ""
                                                        : between;
        all.role = next.role == FUNCTION ? FUNCTION : all.role;
        all.is_sum |= next.is_sum;
        all.is_sum |= !is_factor && strcmp(text_string(&next.text), "/") != 0;
        all.factors += next.factors;
        append(&all, &last);
        text_add(&all.text, between);
        last = next;
    }
    append(&all, &last);
    return all;
}

static bool finish(const reader *r, piece *p, text *out)
{
    if (!r->failed)
        text_add(out, text_string(&p->text));
    text_free(&p->text);
    return !r->failed;
}

bool render_symbols(text *out, const char *latex, notation n, bool pure)
{
    reader r = {.s = latex, .ascii = n == NOTATION_ASCII, .pure = pure};
    piece p = read_sequence(&r);
    r.failed |= *r.s != '\0';
    return finish(&r, &p, out);
}

bool render_as_typeset(text *out, const char *latex, notation n)
{
    reader r = {.s = latex, .ascii = n == NOTATION_ASCII, .as_typeset = true};
    piece p = read_sequence(&r);
    r.failed |= *r.s != '\0';
    return finish(&r, &p, out);
}

bool render_subject(text *out, const char *latex, notation n, bool pure)
{
    reader r = {.s = latex,
                .ascii = n == NOTATION_ASCII,
                .pure = pure,
                .one_side = true};
    piece p = read_sequence(&r);
    return finish(&r, &p, out);
}

void render_words(text *out, const char *words)
{
    for (bool maths = false; *words; maths = !maths) {
        size_t length = strcspn(words, "$");
        char *part = text_format("%.*s", (int)length, words);
        if (!maths || !render_symbols(out, part, NOTATION_UNICODE, true))
            text_add(out, part);
        free(part);
        words += length + (words[length] != '\0');
    }
}
