#include "formula/respell.h"

#include <stdlib.h>
#include <string.h>

#include "support/display.h"
#include "support/memory.h"

typedef const char *const change[2];

/* \1 to \5 are SIGN_CROSS and its fellows. */
static change signs[] = {
    {"×", "\1"},         {"✕", "\1"},       {"⨯", "\1"},     {"\\times", "\1"},
    {"·", "\2"},         {"⋅", "*"},        {"∙", "*"},      {"•", "*"},
    {"∗", "*"},          {".**", "^"},      {".*", "*"},     {"\\cdot", "*"},
    {"÷", "/"},          {"∕", "/"},        {"⁄", "/"},      {"./", "/"},
    {":", "/"},          {"−", "-"},        {"–", "-"},      {"—", "-"},
    {"‐", "-"},          {"‑", "-"},        {"**", "^"},     {".^", "^"},
    {"ˆ", "^"},          {"√", "\4"},       {"∛", "\5"},     {"{", "("},
    {"}", ")"},          {"]", ")"},        {"\\left", ""},  {"\\right", ""},
    {"\\sqrt", " sqrt"}, {"\\exp", " exp"}, {"\\ln", " ln"}, {"π", " pi "},
    {"½", " 0.5 "},      {"₁₀", "10"},      {"’", "'"},      {"\t", " "},
    {"\n", " "},         {"\r", " "},       {"\u00A0", " "}, {"\u2009", " "},
    {"\u202F", " "},     {"\u3000", " "},   {"\u200B", ""}};

static change raised[] = {{"⁰", "0"}, {"¹", "1"}, {"²", "2"}, {"³", "3"},
                          {"⁴", "4"}, {"⁵", "5"}, {"⁶", "6"}, {"⁷", "7"},
                          {"⁸", "8"}, {"⁹", "9"}, {"⁻", "-"}, {"¯", "-"},
                          {"⁺", "+"}};

/* Between two raised figures these are raised too, as in ⁰·⁵ and ¹/². */
static change between_raised[] = {
    {"·", "."}, {"˙", "."}, {".", "."}, {"/", "/"}, {"⁄", "/"}};

#define FIND(table, s) find(table, COUNT_OF(table), s)

static change *find(change *table, size_t count, const char *s)
{
    for (size_t i = 0; i < count; i++)
        if (*s == *table[i][0] &&
            strncmp(s, table[i][0], strlen(table[i][0])) == 0)
            return &table[i];
    return NULL;
}

static void add(respelt *s, const char *plain, size_t from)
{
    for (size_t i = 0; plain[i]; i++)
        s->from[s->plain.length + i] = (int)from;
    text_add(&s->plain, plain);
}

static size_t add_raised(respelt *s, const char *typed, size_t at)
{
    add(s, "\3(", at);
    for (;;) {
        change *c = FIND(raised, typed + at),
               *mark = FIND(between_raised, typed + at);
        if (mark && FIND(raised, typed + at + strlen((*mark)[0])))
            c = mark;
        if (!c)
            break;
        add(s, (*c)[1], at);
        at += strlen((*c)[0]);
    }
    add(s, ")", at);
    return at;
}

static size_t add_other(respelt *s, const char *typed, size_t at)
{
    const char *next = typed + at;
    uint32_t code = display_next(&next);
    bool full_width = code > 0xFF00 && code < 0xFF5F;
    char byte[2] = {(char)(full_width   ? code - 0xFF00 + ' '
                           : code < ' ' ? '?'
                                        : (unsigned char)typed[at])};
    if (full_width || code < 0x80) {
        add(s, byte, at);
        return (size_t)(next - typed);
    }
    for (; typed + at < next; at++)
        add(s, (char[]){typed[at], '\0'}, at);
    return at;
}

void respell(respelt *s, const char *typed)
{
    enum { MOST_GROWTH = 3 }; /* the two bytes of ½ become five */
    size_t length = strlen(typed);
    *s =
        (respelt){.from = memory_zeroed(MOST_GROWTH * length + 1, sizeof(int))};
    text_add(&s->plain, "");
    for (size_t at = 0; at < length;) {
        change *c = FIND(signs, typed + at);
        if (c) {
            add(s, (*c)[1], at);
            at += strlen((*c)[0]);
        } else {
            at = FIND(raised, typed + at) ? add_raised(s, typed, at)
                                          : add_other(s, typed, at);
        }
    }
    s->from[s->plain.length] = (int)length;
}

void respelt_free(respelt *s)
{
    text_free(&s->plain);
    free(s->from);
}
