#include "support/numeral.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST = 400 };
static const char digits[] = "0123456789";

static bool skip(const char **s, const char *prefix)
{
    bool found = strncmp(*s, prefix, strlen(prefix)) == 0;
    *s += found ? strlen(prefix) : 0;
    return found;
}

static char read_sign(const char **s)
{
    if (skip(s, "-") || skip(s, "−") || skip(s, "–"))
        return '-';
    skip(s, "+");
    return '+';
}

/* Copies digits and marks, with every kind of gap between thousands as '_'. */
static size_t read_body(const char **s, char body[LONGEST])
{
    size_t length = 0;
    while (length < LONGEST - 1) {
        const char *after = *s;
        bool gap = skip(&after, " ") || skip(&after, "\u00A0") ||
                   skip(&after, "\u202F") || skip(&after, "\u2009") ||
                   skip(&after, "'") || skip(&after, "’");
        if (gap && length && strspn(after, digits) == 3) {
            body[length++] = '_';
            *s = after;
        } else if (**s && strchr("0123456789.,", **s)) {
            body[length++] = *(*s)++;
        } else {
            break;
        }
    }
    body[length] = '\0';
    return length;
}

/* Whether body[0..end) is like 12,345,678, with one kind of separator. */
static bool is_grouped(const char *body, size_t end)
{
    size_t first = strspn(body, digits);
    if (first < 1 || first > 3 || body[0] == '0' || (end - first) % 4 != 0)
        return false;
    for (size_t i = first; i < end; i += 4)
        if (body[i] != body[first] || strspn(body + i + 1, digits) != 3)
            return false;
    return true;
}

/* The place of the decimal mark: the length if there is none; -1 if the marks
 * make no sense. */
static int find_mark(const char *body, size_t length)
{
    size_t first = strspn(body, digits), last = length;
    for (size_t i = first; i < length; i++)
        last = strchr(digits, body[i]) ? last : i;
    if (first == length)
        return (int)length;
    if (body[last] == '_' || (first != last && body[first] == body[last]))
        return is_grouped(body, length) ? (int)length : -1;
    return first == last || is_grouped(body, last) ? (int)last : -1;
}

static long read_exponent(const char **s)
{
    const char *after = *s;
    if (!skip(&after, "e") && !skip(&after, "E"))
        return 0;
    char sign = read_sign(&after);
    size_t count = strspn(after, digits);
    if (count == 0)
        return 0;
    *s = after + count;
    long size = count > 5 ? 99999 : strtol(after, NULL, 10);
    return sign == '-' ? -size : size;
}

bool numeral_read(const char *string, decimal_mark in_use, numeral *out)
{
    char body[LONGEST], plain[LONGEST + 32] = {read_sign(&string)};
    size_t length = read_body(&string, body), used = 1;
    int mark = find_mark(body, length);
    if (mark < 0 || !strpbrk(body, digits) || length == LONGEST - 1)
        return false;
    for (int i = 0; body[i]; i++)
        if (i == mark || strchr(digits, body[i]))
            plain[used++] = (char)(i == mark ? '.' : body[i]);
    const char *significant = plain + 1 + strspn(plain + 1, "0.");
    out->figures =
        (int)strlen(significant) - (strchr(significant, '.') != NULL);
    out->decimals = body[mark] ? (int)length - mark - 1 : 0;
    out->end = string;
    snprintf(plain + used, sizeof plain - used, "e%ld",
             read_exponent(&out->end));
    out->value = strtod(plain, NULL);

    decimal_mark seen = !body[mark]         ? MARK_UNKNOWN
                        : body[mark] == ',' ? MARK_COMMA
                                            : MARK_POINT;
    bool could_be_thousands =
        seen && out->end == string && is_grouped(body, length);
    out->shows = could_be_thousands ? MARK_UNKNOWN : seen;
    out->ambiguous =
        could_be_thousands && (seen == MARK_COMMA) != (in_use == MARK_COMMA);
    return isfinite(out->value);
}
