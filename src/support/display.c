#include "support/display.h"

#include <langinfo.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <termios.h>
#include <unistd.h>
#include <utf8proc.h>

#include "support/greek.h"
#include "support/memory.h"

enum { BROKEN = 0xFFFD };

/* Other Greek letters are spelt out. */
static const struct {
    const char *glyph, *ascii;
} twins[] = {
    {"µ", "u"},     {"Δ", "d"},     {"Σ", "Sum"},   {"Ω", "Omega_"},
    {"∂", "d"},     {"∫", "Int"},   {"∞", "inf"},   {"√", "sqrt "},
    {"∛", "cbrt "}, {"−", "-"},     {"–", "-"},     {"—", "--"},
    {"×", "x"},     {"·", "*"},     {"±", "+/-"},   {"≈", "~"},
    {"≠", "!="},    {"≤", "<="},    {"≥", ">="},    {"°", "deg"},
    {"′", "'"},     {"‘", "'"},     {"’", "'"},     {"“", "\""},
    {"”", "\""},    {"…", "..."},   {"→", "->"},    {"←", "<-"},
    {"↑", "^"},     {"↓", "v"},     {"✓", "+"},     {"✗", "x"},
    {"▸", ">"},     {"•", "*"},     {"─", "-"},     {"│", "|"},
    {"⁰", "^0"},    {"¹", "^1"},    {"²", "^2"},    {"³", "^3"},
    {"⁴", "^4"},    {"⁶", "^6"},    {"₀", "0"},     {"₁", "1"},
    {"₂", "2"},     {"₃", "3"},     {"₄", "4"},     {"ᵢ", "_i"},
    {"ⱼ", "_j"},    {"ȧ", "a_dot"}, {"ċ", "c_dot"}, {"½", "1/2"},
    {"┄", "."},     {"₅", "5"},     {"₆", "6"},     {"₇", "7"},
    {"●", "o"},     {"◆", "#"},     {"░", ":"},     {"┤", "+"},
    {"┬", "+"},     {"└", "+"},     {"⟨", "<"},     {"⟩", ">"},
    {"≡", "="},     {"○", "o"},     {"§", "sec. "}, {"\u00A0", " "},
};

static bool ascii_only = true;

static bool locale_is_utf8(void)
{
    return strcmp(nl_langinfo(CODESET), "UTF-8") == 0;
}

/* By the locale's name, installed or not; or with none, by the terminal's own
 * setting. */
static bool terminal_speaks_utf8(void)
{
    static const char *const variables[] = {"LC_ALL", "LC_CTYPE", "LANG"};
    for (size_t i = 0; i < COUNT_OF(variables); i++) {
        const char *name = getenv(variables[i]);
        if (!name || !*name)
            continue;
        const char *code = strchr(name, '.') ? strchr(name, '.') + 1 : name;
        if (code == name && strchr(name, '_')) /* en_IN does not say */
            return setlocale(LC_CTYPE, "") && locale_is_utf8();
        return strncasecmp(code, "UTF-8", 5) == 0 ||
               strncasecmp(code, "UTF8", 4) == 0;
    }
#ifdef IUTF8
    struct termios settings;
    return tcgetattr(STDOUT_FILENO, &settings) == 0 && settings.c_iflag & IUTF8;
#else
    return false;
#endif
}

/* Consoles and old terminals have a few hundred glyphs: no braille, and little
 * Greek. */
static bool terminal_lacks_glyphs(void)
{
    static const char *const names[] = {"linux", "screen.linux", "vt1",
                                        "vt2",   "vt3",          "vt4",
                                        "vt5",   "cons",         "ansi"};
    const char *name = getenv("TERM");
    for (size_t i = 0; name && i < COUNT_OF(names); i++)
        if (strncmp(name, names[i], strlen(names[i])) == 0)
            return true;
    return false;
}

/* Loading a locale takes longer than most calculations, and only curses needs
 * one. */
void display_load_locale(void)
{
    setlocale(LC_CTYPE, "");
    if (!locale_is_utf8() && terminal_speaks_utf8())
        setlocale(LC_CTYPE, "C.UTF-8");
    ascii_only = ascii_only || !locale_is_utf8();
}

void display_start(void)
{
    ascii_only = !terminal_speaks_utf8() || terminal_lacks_glyphs();
}

void display_keep_to_ascii(void)
{
    ascii_only = true;
}

bool display_is_utf8(void)
{
    return !ascii_only;
}

bool display_has_colour(void)
{
    const char *refused = getenv("NO_COLOR");
    return !refused || !*refused;
}

uint32_t display_next(const char **utf8)
{
    static const uint32_t least[] = {0, 0x80, 0x800, 0x10000};
    const unsigned char *s = (const unsigned char *)(*utf8)++;
    if (*s < 0x80)
        return *s;
    if (*s < 0xC0 || *s > 0xF4)
        return BROKEN;
    int more = *s >= 0xF0 ? 3 : *s >= 0xE0 ? 2 : 1;
    uint32_t code = *s & (0x3FU >> more);
    for (int i = 1; i <= more; i++) {
        if ((s[i] & 0xC0) != 0x80)
            return BROKEN;
        code = code << 6 | (s[i] & 0x3FU);
    }
    if (code < least[more] || code > 0x10FFFF || code >> 11 == 0xD800 >> 11)
        return BROKEN;
    *utf8 += more;
    return code;
}

static const char *ascii_twin(const char *glyph, size_t bytes)
{
    for (size_t i = 0; i < COUNT_OF(twins); i++)
        if (strncmp(twins[i].glyph, glyph, bytes) == 0)
            return twins[i].ascii;
    const greek_letter *greek = greek_at(glyph);
    return greek ? greek->ascii : NULL;
}

/* A letter with no twin loses its accents. */
static void add_ascii(text *out, const char *glyph, size_t bytes, uint32_t code)
{
    const char *twin = ascii_twin(glyph, bytes);
    utf8proc_int32_t parts[8] = {0};
    if (twin) {
        text_add(out, twin);
    } else if (utf8proc_category((int32_t)code) != UTF8PROC_CATEGORY_MN) {
        utf8proc_decompose_char((int32_t)code, parts, 8, UTF8PROC_DECOMPOSE,
                                NULL);
        text_addf(out, "%c",
                  parts[0] > ' ' && parts[0] < 0x7F ? parts[0] : '?');
    }
}

void display_add(text *out, const char *utf8, bool ascii)
{
    text_add(out, "");
    while (*utf8) {
        const char *glyph = utf8;
        uint32_t code = display_next(&utf8);
        bool control = code < 0x20 || (code >= 0x7F && code < 0xA0);
        if (code == '\t')
            text_add(out, " ");
        else if (code == BROKEN || (control && code != '\n'))
            text_add(out, "?");
        else if (ascii && code >= 0x80)
            add_ascii(out, glyph, (size_t)(utf8 - glyph), code);
        else
            text_add_bytes(out, glyph, (size_t)(utf8 - glyph));
    }
}

static int width_of_next(const char **utf8)
{
    uint32_t code = display_next(utf8);
    return code < 0x80 ? 1 : utf8proc_charwidth((int32_t)code);
}

int display_width(const char *utf8, size_t bytes)
{
    int width = 0;
    for (const char *s = utf8; *s && (size_t)(s - utf8) < bytes;)
        width += width_of_next(&s);
    return width;
}

size_t display_fit(const char *utf8, int columns)
{
    const char *end = utf8;
    for (const char *s = utf8; *s; end = s) {
        columns -= width_of_next(&s);
        if (columns < 0)
            break;
    }
    return (size_t)(end - utf8);
}

size_t display_line(const char *utf8, int columns)
{
    size_t fit = display_fit(utf8, columns);
    size_t paragraph = strcspn(utf8, "\n");
    if (paragraph <= fit)
        return paragraph;
    for (size_t i = fit; i > 0; i--)
        if (utf8[i] == ' ')
            return i;
    const char *second = utf8;
    display_next(&second);
    return fit ? fit : (size_t)(second - utf8);
}

void display_wrap(text *out, const char *utf8, const char *indent, int columns)
{
    columns -= display_columns(indent);
    while (*utf8) {
        size_t bytes = display_line(utf8, columns);
        text_addf(out, "%s%.*s\n", bytes ? indent : "", (int)bytes, utf8);
        utf8 += bytes;
        utf8 += strspn(utf8, " ");
        utf8 += *utf8 == '\n';
    }
}

int display_columns(const char *utf8)
{
    return display_width(utf8, strlen(utf8));
}
