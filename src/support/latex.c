#include "support/latex.h"

#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

#include "support/display.h"
#include "support/greek.h"
#include "support/memory.h"

static const char *const symbols[][2] = {
    {"\\", "\\textbackslash{}"},
    {"~", "\\textasciitilde{}"},
    {"^", "\\textasciicircum{}"},
    {"\"", "\\textquotedbl{}"},
    {"`", "\\textasciigrave{}"},
    {"'", "\\textquotesingle{}"},
    {"<", "\\textless{}"},
    {">", "\\textgreater{}"},
    {"[", "{[}"},
    {"]", "{]}"},
    {"-", "-{}"},
    {",", ",{}"},
    {"*", "{*}"},
    {"\u00A0", "~"},
    {"\u2009", "\\,"},
    {"\u202F", "\\,"},
    {"\u2010", "-{}"},
    {"\u2011", "-{}"},
    {"∞", "$\\infty$"},
    {"∫", "$\\int$"},
    {"≡", "$\\equiv$"},
    {"∝", "$\\propto$"},
    {"←", "$\\leftarrow$"},
    {"⇒", "$\\Rightarrow$"},
    {"•", "\\textbullet{}"},
    {"⁰", "$^0$"},
    {"⁵", "$^5$"},
    {"⁷", "$^7$"},
    {"⁸", "$^8$"},
    {"⁹", "$^9$"},
    {"⁻", "$^-$"},
    {"₄", "$_4$"},
    {"₅", "$_5$"},
    {"₆", "$_6$"},
    {"₇", "$_7$"},
    {"₈", "$_8$"},
    {"₉", "$_9$"},
    {"ᵢ", "$_i$"},
    {"ⱼ", "$_j$"},
    {"∂", "$\\partial$"},
    {"√", "$\\surd$"},
    {"−", "$-$"},
    {"≈", "$\\approx$"},
    {"≤", "$\\le$"},
    {"≥", "$\\ge$"},
    {"′", "$'$"},
    {"→", "$\\to$"},
    {"⁴", "$^4$"},
    {"⁶", "$^6$"},
    {"₀", "$_0$"},
    {"₁", "$_1$"},
    {"₂", "$_2$"},
    {"₃", "$_3$"},
    {"ı", "\\i{}"},
};

/* Letters and signs that LaTeX reads from UTF-8 by itself. */
static const char direct[] = "ßæÆøØðÐþÞłŁđĐœŒŋŊ°±×÷·²³¹§µ½¼¾£€©‘’“”«»–—…¿¡";

static const char *accent_command(uint32_t mark)
{
    static const char *const above[] = {"`", "'",  "^",  "~", "=", NULL, "u",
                                        ".", "\"", NULL, "r", "H", "v"};
    if (mark >= 0x300 && mark < 0x300 + COUNT_OF(above))
        return above[mark - 0x300];
    return mark == 0x323                    ? "d"
           : mark == 0x326 || mark == 0x327 ? "c"
           : mark == 0x328                  ? "k"
                                            : NULL;
}

/* False if the fonts lack it. */
static bool add_character(text *out, const char *glyph, size_t bytes,
                          uint32_t code)
{
    char alone[8] = "";
    memcpy(alone, glyph, bytes);
    for (size_t i = 0; i < COUNT_OF(symbols); i++) {
        if (strcmp(symbols[i][0], alone) == 0) {
            text_add(out, symbols[i][1]);
            return true;
        }
    }
    if (greek_at(alone)) {
        text_addf(out, "$\\%s$", greek_at(alone)->macro);
    } else if (code < 0x80) {
        text_addf(out, "%s%c", strchr("#$%&_{}", (int)code) ? "\\" : "",
                  (int)code);
    } else if (strstr(direct, alone)) {
        text_add(out, alone);
    } else {
        text_addf(out, "{[}U+%04X{]}", code);
        return false;
    }
    return true;
}

/* Puts the accents that follow onto the letter, and moves past them. A horn
 * or a hook, which LaTeX lacks, is set as an apostrophe. */
static void add_accents(text *letter, const char **s, latex_lacks *lacks)
{
    for (const char *after = *s; *after; *s = after) {
        uint32_t mark = display_next(&after);
        if (mark < 0x300 || mark > 0x36F)
            return;
        char *base = text_take(letter);
        if (accent_command(mark)) {
            text_addf(letter, "\\%s{%s}", accent_command(mark), base);
        } else if (mark == 0x338 && *base == '=') { /* the stroke of ≠ */
            text_add(letter, "$\\ne$");
        } else {
            text_addf(letter, "{%s\\kern-.15em'}", base);
            lacks->accent = true;
        }
        free(base);
    }
}

static latex_lacks set_text(text *out, const char *utf8)
{
    latex_lacks lacks = {0};
    text safe = {0}, letter = {0};
    display_add(&safe, utf8, false);
    char *decomposed =
        (char *)utf8proc_NFD((const utf8proc_uint8_t *)safe.bytes);
    for (const char *s = decomposed ? decomposed : safe.bytes, *glyph = s; *s;
         glyph = s) {
        uint32_t code = display_next(&s);
        text_clear(&letter);
        if (!add_character(&letter, glyph, (size_t)(s - glyph), code))
            lacks.character = true;
        if (code < 0x80 && strlen(letter.bytes) == 1 && code > ' ')
            add_accents(&letter, &s, &lacks);
        text_add(out, letter.bytes);
    }
    free(decomposed);
    text_free(&letter);
    text_free(&safe);
    return lacks;
}

void latex_add(text *out, const char *utf8)
{
    set_text(out, utf8);
}

latex_lacks latex_lacks_in(const char *utf8)
{
    text unwanted = {0};
    latex_lacks lacks = set_text(&unwanted, utf8);
    text_free(&unwanted);
    return lacks;
}
