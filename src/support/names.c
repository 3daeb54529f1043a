#include "support/names.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <utf8proc.h>

#include "support/display.h"

enum { LONGEST = 160 };

/* The next character that counts, in lower case; the name moves past it. */
static char next_letter(const char **name)
{
    while (**name == ' ' || **name == '-' || **name == '_')
        ++*name;
    char c = **name;
    *name += c != '\0';
    return (char)(c >= 'A' && c <= 'Z' ? c + 32 : c);
}

/* False if the name is too long to be one. */
static bool fold(const char *name, char folded[LONGEST])
{
    for (int i = 0; i < LONGEST; i++) {
        folded[i] = next_letter(&name);
        if (!folded[i])
            return true;
    }
    return false;
}

bool names_match(const char *a, const char *b)
{
    for (;;) {
        char c = next_letter(&a);
        if (c != next_letter(&b))
            return false;
        if (!c)
            return true;
    }
}

bool name_contains(const char *name, const char *part)
{
    char x[LONGEST], y[LONGEST];
    return fold(name, x) && fold(part, y) && strstr(x, y);
}

char *string_trim(char *string)
{
    while (*string == ' ' || *string == '\t' ||
           strncmp(string, "\u00A0", 2) == 0)
        string += *string == '\xC2' ? 2 : 1;
    for (size_t end = strlen(string); end > 0; string[end] = '\0') {
        if (string[end - 1] == ' ' || string[end - 1] == '\t')
            end--;
        else if (end > 1 && strcmp(string + end - 2, "\u00A0") == 0)
            end -= 2;
        else
            break;
    }
    return string;
}

static int least(int a, int b)
{
    return a < b ? a : b;
}

/* Insertions, deletions, changes and swaps of neighbours each count 1. */
static int edit_distance(const char *a, const char *b)
{
    int rows[3][LONGEST] = {{0}};
    int m = (int)strlen(a), n = (int)strlen(b);
    for (int i = 0; i <= m; i++) {
        int *row = rows[i % 3];
        const int *above = rows[(i + 2) % 3], *twice_above = rows[(i + 1) % 3];
        for (int j = 0; j <= n; j++) {
            if (i == 0 || j == 0)
                row[j] = i + j;
            else
                row[j] = least(least(above[j], row[j - 1]) + 1,
                               above[j - 1] + (a[i - 1] != b[j - 1]));
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                row[j] = least(row[j], twice_above[j - 2] + 1);
        }
    }
    return rows[m % 3][n];
}

void suggestion_offer(suggestion *s, const char *name)
{
    char typed[LONGEST], known[LONGEST];
    if (!fold(s->typed, typed) || !fold(name, known))
        return;
    int length = (int)strlen(typed), distance = edit_distance(typed, known);
    if (length >= 3 && strncmp(typed, known, (size_t)length) == 0)
        distance = least(distance, 1 + length / 4);
    if (distance <= 1 + length / 4 && distance < length &&
        (!s->best || distance < s->distance)) {
        s->best = name;
        s->distance = distance;
    }
}

static bool is_one_of(char c, const char *set)
{
    return c && strchr(set, c);
}

/* A wrong letter may name another substance: propanal, naphthacene, cymene,
 * o-cresol. Only one that sounds the same is safe, and not in -ane or -ol. */
static bool is_harmless_change(const char *a, const char *b, size_t at)
{
    static const char *const sound_alike[] = {"aeiou", "cks", "sz", "mn"};
    if (at == 0 || (is_one_of(a[at], "aeiou") && is_one_of(a[at + 1], "nlt")))
        return false;
    for (size_t i = 0; i < sizeof sound_alike / sizeof *sound_alike; i++)
        if (is_one_of(a[at], sound_alike[i]) &&
            is_one_of(b[at], sound_alike[i]))
            return true;
    return false;
}

/* So may an extra letter: ethanethiol and methanethiol, methane and menthane,
 * a final -d for deuterium. */
static bool is_harmless_extra(const char *longer, size_t at)
{
    if (at == 0 || strncmp(longer + at, "meth", 4) == 0)
        return false;
    if (!longer[at + 1])
        return longer[at] != 'd';
    return strncmp(longer + at - 1, "en", 2) != 0;
}

bool name_misspells_substance(const char *name, const char *typed)
{
    char a[LONGEST] = "", b[LONGEST] = "";
    if (!fold(name, a) || !fold(typed, b) || strlen(a) < 5 ||
        strpbrk(a + strspn(a, "0123456789,"), "0123456789") ||
        edit_distance(a, b) != 1)
        return false;
    size_t at = 0;
    while (a[at] && a[at] == b[at])
        at++;
    if (is_one_of(a[at], "0123456789,") || is_one_of(b[at], "0123456789,"))
        return false;
    if (strlen(a) != strlen(b))
        return is_harmless_extra(strlen(a) > strlen(b) ? a : b, at);
    bool swapped = a[at + 1] != b[at + 1];
    return swapped || is_harmless_change(a, b, at);
}

char *name_spelt_plainly(const char *label)
{
    char *normal = (char *)utf8proc_NFKC((const utf8proc_uint8_t *)label);
    text ascii = {0}, plain = {0};
    display_add(&ascii, normal ? normal : label, true);
    text_add(&plain, "");
    for (const char *s = ascii.bytes; *s; s++) {
        bool in_number = strchr("-.", *s) && isdigit((unsigned char)s[1]);
        if (*s == '\'')
            text_add(&plain, "prime");
        else if (in_number || !strchr(" _-.,()[]{}*\"\\$", *s))
            text_add_bytes(&plain, s, 1);
        if (s - ascii.bytes >= 3 && strncasecmp(s - 3, "vapor", 5) == 0)
            text_add(&plain, "u");
    }
    free(normal);
    text_free(&ascii);
    return text_take(&plain);
}

bool name_is_one_of(const char *word, const char *const *words)
{
    while (*words && !names_match(word, *words))
        words++;
    return *words;
}

suggested suggestion_words(const suggestion *s)
{
    suggested words = {""};
    if (s->best)
        snprintf(words.text, sizeof words.text, "did you mean %.100s? ",
                 s->best);
    return words;
}
