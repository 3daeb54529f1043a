#include "exercise/c_tokens.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "support/display.h"
#include "support/memory.h"
#include "support/words.h"

static bool in_a_name(char c)
{
    return isalnum((unsigned char)c) || c == '_';
}

static bool starts_a_number(const char *s)
{
    return isdigit((unsigned char)s[*s == '.']);
}

static const char *end_of_word(const char *s)
{
    if (starts_a_number(s)) {
        while (in_a_name(*s) || *s == '.' ||
               ((*s == '-' || *s == '+') && tolower(s[-1] & 0x7F) == 'e'))
            s++;
    } else if (in_a_name(*s)) {
        while (in_a_name(*s))
            s++;
    } else if (*s == '"') {
        s += 1 + strcspn(s + 1, "\"\n");
        s += *s == '"';
    } else {
        display_next(&s);
    }
    return s;
}

/* The end of the comment or the directive at s; s if there is none. */
static const char *end_of_aside(const char *s)
{
    if (*s == '#' || strncmp(s, "//", 2) == 0)
        return s + strcspn(s, "\n");
    if (strncmp(s, "/*", 2) != 0)
        return s;
    const char *end = strstr(s + 2, "*/");
    return end ? end + 2 : s + strlen(s);
}

static void mark_line(c_words code, int line)
{
    for (size_t i = code.count; i > 0 && code.word[i - 1].line == line; i--)
        code.word[i - 1].marked = true;
}

c_words c_read(const char *source)
{
    c_words code = {memory_zeroed(strlen(source) + 1, sizeof(c_word)), 0};
    int line = 1;
    for (const char *s = source; *s;) {
        const char *end = end_of_aside(s);
        if (strncmp(s, "#line ", 6) == 0) {
            line = (int)(strtol(s + 6, NULL, 10) % 10000000) - 1;
        } else if (strncmp(s, "/* YOUR CODE", 12) == 0) {
            mark_line(code, line);
        } else if (end == s && isspace((unsigned char)*s)) {
            end = s + 1;
        } else if (end == s) {
            end = end_of_word(s);
            code.word[code.count++] = (c_word){s, (int)(end - s), line, false};
        }
        for (; s < end; s++)
            line += *s == '\n';
    }
    return code;
}

static bool spells(const c_word *w, const char *s, size_t length)
{
    return (size_t)w->length == length && memcmp(w->start, s, length) == 0;
}

static bool are_alike(const c_word *a, const c_word *b)
{
    return spells(a, b->start, (size_t)b->length);
}

bool c_is(c_words code, size_t i, const char *any_of)
{
    return i < code.count &&
           word_part_in_list(code.word[i].start, (size_t)code.word[i].length,
                             any_of, " ");
}

bool c_is_number(c_words code, size_t i)
{
    return i < code.count && starts_a_number(code.word[i].start);
}

bool c_is_name(c_words code, size_t i)
{
    return i < code.count && in_a_name(*code.word[i].start) &&
           !c_is_number(code, i);
}

c_words c_body(c_words code, const char *call)
{
    size_t start = 0;
    int depth = 0;
    bool named = false;
    for (size_t i = 0; i < code.count; i++) {
        if (depth == 0 && spells(&code.word[i], call, strcspn(call, "( ")))
            named = true;
        if (c_is(code, i, "{") && depth++ == 0)
            start = i + 1;
        else if (c_is(code, i, "}") && --depth == 0 && named)
            return (c_words){code.word + start, i - start};
        else if (depth == 0 && c_is(code, i, ";"))
            named = false;
    }
    return (c_words){NULL, 0};
}

bool c_adds_nothing(c_words body, c_words handed_out)
{
    size_t found = 0;
    for (size_t i = 0; i < handed_out.count && found < body.count; i++)
        found += are_alike(&body.word[found], &handed_out.word[i]);
    return body.word && handed_out.word && found == body.count;
}

int c_placeholder(c_words body, c_words handed_out)
{
    size_t k = 0;
    int line = 0;
    for (size_t i = 0; i < body.count; i++) {
        if (!body.word[i].marked)
            continue;
        while (k < handed_out.count && !handed_out.word[k].marked)
            k++;
        if (k == handed_out.count ||
            !are_alike(&body.word[i], &handed_out.word[k++]))
            return 0;
        line = body.word[i].line;
    }
    return line;
}
