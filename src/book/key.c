#include "book/key.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "support/display.h"

static const char *const names[] = {
    [PLACE_PART] = "part",         [PLACE_CHAPTER] = "chapter",
    [PLACE_APPENDIX] = "appendix", [PLACE_SECTION] = "section",
    [PLACE_EQUATION] = "equation", [PLACE_FIGURE] = "figure",
    [PLACE_TABLE] = "table",       [PLACE_EXAMPLE] = "example",
    [PLACE_EXERCISE] = "exercise", [PLACE_ANY] = "section or equation"};

const char *book_place_name(place_kind kind)
{
    return names[kind];
}

/* Moves past a first word such as "equation", or "eq." for short. */
static place_kind read_kind(const char **s)
{
    size_t length = 0;
    while (isalpha((unsigned char)(*s)[length]))
        length++;
    const char *rest = *s + length + strspn(*s + length, ". ");
    for (place_kind k = 0; length >= 2 && *rest && k < PLACE_ANY; k++) {
        if (strncasecmp(*s, names[k], length) == 0) {
            *s = rest;
            return k;
        }
    }
    return PLACE_ANY;
}

book_key book_key_read(const char *typed)
{
    text ascii = {0};
    display_add(&ascii, typed, true); /* a dash pasted from the PDF, or § */
    while (ascii.length && strchr(" .", ascii.bytes[ascii.length - 1]))
        ascii.bytes[--ascii.length] = '\0';
    const char *s = ascii.bytes + strspn(ascii.bytes, " ");
    book_key key = {.kind = read_kind(&s)};
    size_t length = strlen(s);
    if (length > 2 && *s == '(' && s[length - 1] == ')') {
        key.kind = PLACE_EQUATION;
        s++;
        length -= 2;
    }
    snprintf(key.number, sizeof key.number, "%.*s", (int)length, s);
    if (isdigit((unsigned char)*key.number) && key.number[1] == '.')
        key.number[1] = '-';
    text_free(&ascii);
    return key;
}

bool book_key_names(const book_key *key, place_kind kind, const char *number)
{
    return (key->kind == PLACE_ANY || key->kind == kind) && *number &&
           strcasecmp(key->number, number) == 0;
}
