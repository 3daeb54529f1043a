#include "handout/plain_to_latex.h"

#include <ctype.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#include "support/display.h"
#include "support/greek.h"
#include "support/latex.h"
#include "support/memory.h"
#include "support/words.h"

typedef struct setter {
    text *tex;
    const char *start, *s;
    bool has_no_articles;
    bool in_unit; /* a number came last, and then only units */
} setter;

static bool is_letter(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

static bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

/* Whether a letter of any Latin alphabet is next. */
static bool letter_at(const char *s)
{
    uint32_t code = *s ? display_next(&s) : 0;
    return code < 0x80 ? is_letter((char)code)
                       : (code >= 0xC0 && code < 0x370 && code != 0xD7 &&
                          code != 0xF7) ||
                             (code >= 0x1E00 && code < 0x1F00);
}

static size_t word_length(const char *s)
{
    const char *end = s;
    while (letter_at(end))
        display_next(&end);
    return (size_t)(end - s);
}

static void add_plain(setter *t, size_t length)
{
    char *part = text_format("%.*s", (int)length, t->s);
    latex_add(t->tex, part);
    t->s += length;
    free(part);
}

/* An article is followed by a word, and never by one of these. */
static bool is_article(const setter *t)
{
    const char *next = t->s + 1 + strspn(t->s + 1, " \n");
    size_t length = word_length(next);
    if (t->has_no_articles || next == t->s + 1)
        return false;
    if (!length)
        return is_digit(*next) || strchr("\"`", *next) ||
               string_starts_with(next, "\xCE");
    return !word_part_in_list(
        next, length,
        "is was and or at of on in by for from to with alone says"
        " changes gives there then when which",
        " ");
}

/* Not the s of SRK's, the n of n-butane, the C of °C, or the K of T/K. */
static bool is_lone_symbol(const setter *t)
{
    const char *s = t->s;
    int before = s > t->start ? (unsigned char)s[-1] : ' ';
    if (strchr("'.\xB0\x99", before) || (s[1] == '.' && is_letter(s[2])) ||
        (s[1] == '-' && islower((unsigned char)*s) && is_letter(s[2])) ||
        (*s == 'K' && before == '/' && s - t->start > 1 && s[-2] == 'T'))
        return false;
    if (is_digit(s[1])) /* section A2.3, or the fluid R32 */
        return false;
    if (*s == 'I' || *s == 'C')
        return t->has_no_articles || s[1] == '_';
    return (*s != 'a' && *s != 'A') || !is_article(t);
}

/* The bytes that a symbol's letters take up, or 0; adds them as mathematics. */
static size_t add_base(const setter *t, text *maths, bool *has_subscript)
{
    const char *s = t->s;
    size_t length = word_length(s);
    const greek_letter *greek = greek_at(s);
    if (greek && !word_in_list(greek->macro, "Delta Sigma")) { /* operators */
        size_t size = strlen(greek->glyph);
        *has_subscript =
            string_starts_with(s, "Ω") && word_length(s + size) == 1;
        text_addf(maths, *has_subscript ? "\\%s_{%c}" : "\\%s", greek->macro,
                  s[size]);
        return size + *has_subscript;
    }
    if (string_starts_with(s, "ȧ") || string_starts_with(s, "ċ")) {
        text_add(maths, string_starts_with(s, "ȧ") ? "\\dot a" : "\\dot c");
        return strlen("ȧ");
    }
    if (strchr("TPV", *s) && s[1] == '2' && !isalnum((unsigned char)s[2])) {
        text_addf(maths, "%c_2", *s);
        *has_subscript = true;
        return 2;
    }
    if (word_part_in_list(s, length, "Tc Pc Vc Zc Tr Pr Vr Vt Cp Cv", " ")) {
        text_addf(maths, "%c_{%c}", s[0], s[1]);
        *has_subscript = true;
    } else if (word_part_in_list(s, length, "Psat Tsat", " ")) {
        text_addf(maths, "{%c^{\\mathrm{sat}}}", s[0]);
    } else if (length == 1
                   ? is_lone_symbol(t)
                   : word_part_in_list(
                         s, length,
                         "RT PV ZRT nRT ZnRT AB aP bP bV bc da dT dP dV",
                         " ")) {
        text_add_bytes(maths, s, length);
    } else {
        return 0;
    }
    return length;
}

static void add_scripts(setter *t, text *maths, bool has_subscript)
{
    static const char allowed[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
    text below = {0};
    bool primed = false;
    for (bool more = true; more;) {
        size_t length = *t->s == '_' ? strspn(t->s + 1, allowed) : 0;
        if (length) {
            text_addf(&below, length > 2 ? "\\mathrm{%s%.*s}" : "%s%.*s",
                      below.length ? "," : "", (int)length, t->s + 1);
            t->s += length + 1;
        } else if (string_starts_with(t->s, "\xE2\x82") &&
                   (unsigned char)t->s[2] - 0x80U < 10) {
            text_addf(&below, "%c", '0' + (unsigned char)t->s[2] - 0x80);
            t->s += 3;
            if (word_length(t->s) == 1 && *t->s == 's')
                text_add_bytes(&below, t->s++, 1);
        } else if (string_starts_with(t->s, "′") && !primed) {
            primed = true;
            t->s += strlen("′");
        } else {
            more = false;
        }
    }
    if (below.length)
        text_addf(maths, "%s_{%s}", has_subscript ? "{}" : "", below.bytes);
    bool starred = *t->s == '*' && !isalnum((unsigned char)t->s[1]);
    if (primed || starred)
        text_addf(maths, "^{%s%s}", primed ? "\\prime" : "",
                  starred ? "*" : "");
    t->s += starred;
    text_free(&below);
}

static bool add_symbol(setter *t)
{
    text maths = {0};
    bool has_subscript = false;
    size_t length = add_base(t, &maths, &has_subscript);
    t->s += length;
    if (length) {
        add_scripts(t, &maths, has_subscript);
        text_addf(t->tex, "$%s$", maths.bytes);
    }
    text_free(&maths);
    return length;
}

static bool is_unit(const char *s)
{
    size_t length = word_length(s);
    return length &&
           word_part_in_list(
               s, length,
               "K L J W N m g s h bar barg mol kg kJ kW Pa kPa MPa atm"
               " cm ft lb lbmol psi psia psig Btu kmol hp",
               " ");
}

static void add_number(setter *t)
{
    size_t length = strspn(t->s, "0123456789");
    while (t->s[length] == '.' && is_digit(t->s[length + 1]))
        length += 1 + strspn(t->s + length + 1, "0123456789");
    text_add_bytes(t->tex, t->s, length);
    t->s += length;
    size_t sign = *t->s == 'e' && t->s[1] == '-',
           digits = *t->s == 'e' ? strspn(t->s + 1 + sign, "0123456789") : 0;
    if (digits && digits < 4) {
        text_addf(t->tex, "${}\\times10^{%.*s}$", (int)(sign + digits),
                  t->s + 1);
        t->s += 1 + sign + digits;
    }
    t->in_unit = *t->s == ' ';
    if (t->in_unit && (is_unit(t->s + 1) || string_starts_with(t->s + 1, "°") ||
                       t->s[1] == '%')) {
        text_add(t->tex, "~");
        t->s++;
    }
}

static bool add_sign(setter *t)
{
    static const char *const signs[][2] = {
        {" = ", "~$=$ "},          {" + ", "~$+$ "},   {" − ", "~$-$ "},
        {" × ", "~$\\times$ "},    {"²", "${}^2$"},    {"³", "${}^3$"},
        {"log10", "log${}_{10}$"}, {")_s", ")${}_s$"}, {")₂", ")${}_2$"},
        {"\n\n", "\\par "}};
    bool after_word = t->s > t->start && !strchr(" (", t->s[-1]);
    if (*t->s == '-' && is_digit(t->s[1]) && !after_word) {
        text_add(t->tex, "$-$");
        t->s++;
        return true;
    }
    for (size_t i = 0; i < COUNT_OF(signs); i++) {
        if (string_starts_with(t->s, signs[i][0])) {
            text_add(t->tex, signs[i][1]);
            t->s += strlen(signs[i][0]);
            t->in_unit &= *signs[i][0] != ' ';
            return true;
        }
    }
    return false;
}

/* What stands between backquotes is typed. */
static bool add_command(setter *t)
{
    const char *end = *t->s == '`' ? strchr(t->s + 1, '`') : NULL;
    if (!end)
        return false;
    text_add(t->tex, "\\texttt{");
    t->s++;
    add_plain(t, (size_t)(end - t->s));
    t->s++;
    text_add(t->tex, "}");
    return true;
}

static void set(setter *t)
{
    while (*t->s) {
        const char *next = t->s;
        size_t word = word_length(t->s);
        display_next(&next);
        if (add_command(t) || add_sign(t))
            continue;
        if (is_digit(*t->s)) {
            add_number(t);
            continue;
        }
        t->in_unit =
            t->in_unit && (word ? is_unit(t->s) : strchr(" /(", *t->s) != NULL);
        if (!t->in_unit && add_symbol(t))
            continue;
        while (word && (is_digit(t->s[word]) || letter_at(t->s + word)))
            word +=
                is_digit(t->s[word]) ? 1 : word_length(t->s + word); /* r134a */
        add_plain(t, word ? word : (size_t)(next - t->s));
    }
}

void plain_to_latex(text *tex, const char *utf8)
{
    set(&(setter){.tex = tex, .start = utf8, .s = utf8});
}

void plain_to_latex_symbols(text *tex, const char *utf8)
{
    set(&(setter){tex, utf8, utf8, .has_no_articles = true});
}
