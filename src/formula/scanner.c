#include "formula/scanner.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/number.h"
#include "support/numeral.h"

enum { MOST_DIGITS = 390 };
static const char digits[] = "0123456789";

static bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static bool is_letter(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c & 0x80);
}

static const char *past_spaces(const char *s)
{
    return s + strspn(s, " ");
}

char scan_peek(scanner *in)
{
    in->s = past_spaces(in->s);
    return (char)(in->failed ? '\0' : *in->s);
}

bool scan_take(scanner *in, const char *any_of)
{
    bool found = scan_peek(in) && strchr(any_of, *in->s);
    in->s += found;
    return found;
}

size_t scan_name_length(const char *s)
{
    size_t n = 0;
    while (is_letter(s[n]) ||
           (n && (is_digit(s[n]) || s[n] == '_' || s[n] == '\'')))
        n++;
    return n;
}

int scan_slot(const scanner *in, const char *s)
{
    char name[64];
    size_t length = scan_name_length(s);
    if (!in->names || length == 0 || length >= sizeof name)
        return -1;
    snprintf(name, sizeof name, "%.*s", (int)length, s);
    return in->names->slot_of(name, in->names->context);
}

bool scan_is_number(const char *s)
{
    return is_digit(s[0]) || (s[0] == '.' && is_digit(s[1]));
}

static int as_typed(const scanner *in, const char *place)
{
    return in->respelt.from[place - in->respelt.plain.bytes];
}

int scan_span(scanner *in, int at, const char *start)
{
    const char *end = in->s;
    while (end > start && end[-1] == ' ')
        end--;
    in->f->node[at].start = (short)as_typed(in, start);
    in->f->node[at].end = (short)as_typed(in, end);
    return at;
}

static bool continues_a_character(char c)
{
    return (c & 0xC0) == 0x80;
}

excerpt scan_excerpt(const char *typed, int start, int end)
{
    enum { EACH_END = 30 };
    excerpt e;
    while (start < end && typed[start] == ' ')
        start++;
    while (end > start && typed[end - 1] == ' ')
        end--;
    bool whole = end - start <= 2 * EACH_END + 10;
    int head = whole ? end : start + EACH_END,
        tail = whole ? end : end - EACH_END;
    while (!whole && head > start && continues_a_character(typed[head]))
        head--;
    while (tail < end && continues_a_character(typed[tail]))
        tail++;
    snprintf(e.text, sizeof e.text, "\"%.*s%s%.*s\"", head - start,
             typed + start, whole ? "" : "...", end - tail, typed + tail);
    return e;
}

excerpt scan_quote(const scanner *in, const char *start, const char *end)
{
    return scan_excerpt(in->typed, as_typed(in, start), as_typed(in, end));
}

excerpt scan_place(const scanner *in)
{
    excerpt e = {"at the start"};
    const char *first = past_spaces(in->respelt.plain.bytes);
    if (in->s > first)
        snprintf(e.text, sizeof e.text, "after %.80s",
                 scan_quote(in, first, in->s).text);
    return e;
}

int scan_fail(scanner *in, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    if (!in->failed) {
        vsnprintf(in->why->message, sizeof in->why->message, format, arguments);
        in->why->kind = FAILURE_BAD_INPUT;
    }
    va_end(arguments);
    in->failed = true;
    return formula_number(in->f, NAN);
}

void scan_doubt(scanner *in, const char *start, const char *reading)
{
    excerpt part = scan_quote(in, start, in->s);
    if (!in->doubt)
        scan_fail(in, "%s can be read in two ways: add brackets", part.text);
    else if (!in->doubt->length)
        text_addf(in->doubt, "In %s, %s.", part.text, reading);
}

/* Digits, decimal marks, and gaps between thousands. */
static const char *end_of_figures(const scanner *in, const char *s)
{
    for (bool any = false;; s++) {
        bool gap =
                 (*s == ' ' || *s == '\'') && any && strspn(s + 1, digits) == 3,
             comma = *s == ',' && !in->comma_separates && is_digit(s[1]);
        if (!is_digit(*s) && *s != '.' && !gap && !comma)
            return s;
        any = true;
    }
}

/* A whole number with or without a sign; NULL if there is none. */
static const char *read_integer(const char *s, long *value)
{
    size_t sign = *s == '-' || *s == '+', count = strspn(s + sign, digits);
    const char *end = s + sign + count;
    if (count == 0 || ((*end == '.' || *end == ',') && is_digit(end[1])))
        return NULL;
    *value = count < 6 ? strtol(s, NULL, 10) : *s == '-' ? -99999 : 99999;
    return end;
}

/* e-4, E-4 and Fortran's D-4. */
static const char *read_e(const scanner *in, const char *s, long *exponent)
{
    const char *e = past_spaces(s);
    if (!*e || !strchr(e == s ? "eEdD" : "eE", *e) ||
        (e > s && scan_slot(in, e) >= 0))
        return NULL;
    return read_integer(e + 1, exponent);
}

/* The rest of 1.2x10^-4 and 1.2×10⁻⁴, which are one number when they have no
 * spaces; and of 1.2 × 10-4, whose raised figures were lost in pasting. */
static const char *read_times_ten(const char *s, long *exponent)
{
    const char *cross = past_spaces(s);
    if (*cross != SIGN_CROSS && *cross != 'x' && *cross != 'X')
        return NULL;
    const char *ten = past_spaces(cross + 1), *end = NULL;
    if (strncmp(ten, "10", 2) != 0)
        return NULL;
    if (ten[2] == '-' && strspn(ten + 3, digits) <= 2) {
        end = read_integer(ten + 2, exponent);
    } else if (ten == s + 1 && (ten[2] == SIGN_RAISED ||
                                (ten[2] == '^' && *cross != SIGN_CROSS))) {
        bool bracket = ten[3] == '(';
        end = read_integer(ten + 3 + bracket, exponent);
        end = !end || !bracket ? end : *end == ')' ? end + 1 : NULL;
    }
    return end && (*end == '^' || *end == SIGN_RAISED) ? NULL : end;
}

/* Adds the figures to `plain` as C writes them. */
static void read_figures(scanner *in, text *plain)
{
    const char *start = in->s;
    bool raised_point = start[0] == '0' && start[1] == SIGN_DOT &&
                        is_digit(start[2]); /* 0·843 */
    in->s = end_of_figures(in, start + (raised_point ? 2 : 0));
    char *body = text_format("%.*s", (int)(in->s - start), start);
    excerpt part = scan_quote(in, start, in->s);
    numeral n;
    if (raised_point)
        body[1] = '.';
    if (in->s - start > MOST_DIGITS)
        scan_fail(in, "%s has %d digits; six are plenty", part.text,
                  (int)(in->s - start));
    else if (!numeral_read(body, MARK_UNKNOWN, &n) || *n.end)
        scan_fail(in, "%s is not a number that can be used", part.text);
    else if (n.ambiguous && !read_e(in, in->s, &(long){0}))
        scan_fail(in,
                  "%s could mean %s or %.0f; write it as one of those, or add "
                  "a final 0 to the decimals",
                  part.text, number_exact(n.value).digits, n.value * 1000);
    else if (strpbrk(body, " ',") || strchr(body, '.') != strrchr(body, '.'))
        text_addf(plain, "%.*f", n.decimals, n.value);
    else
        text_add(plain, body);
    free(body);
}

int scan_number(scanner *in)
{
    const char *start = in->s, *end;
    text plain = {0};
    long exponent = 0;
    read_figures(in, &plain);
    if ((end = read_e(in, in->s, &exponent)) ||
        (end = read_times_ten(in->s, &exponent))) {
        text_addf(&plain, "e%ld", exponent);
        in->s = end;
    }
    int at = formula_numeral(in->f, text_string(&plain), plain.length);
    text_free(&plain);
    return scan_span(in, at, start);
}
