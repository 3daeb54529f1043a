#include "formula/symbols.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "support/greek.h"
#include "support/memory.h"

/* Besides the Greek letters. */
static const struct {
    const char *macro, *glyph, *ascii;
} named[] = {
    {"infty", "∞", "inf"},
    {"ln\\phi", "ln φ", "ln phi"},
    {"Tdadt", "(T da/dT)", "(T da/dT)"},
};

static bool take(const char **s, const char *prefix)
{
    size_t length = strlen(prefix);
    if (strncmp(*s, prefix, length) != 0 ||
        isalpha((unsigned char)(*s)[length]))
        return false;
    *s += length;
    return true;
}

static bool read_base(const char **s, symbol *out)
{
    if (isalpha((unsigned char)**s)) {
        out->base[0] = *(*s)++;
        return true;
    }
    const char *after = *s + 1;
    size_t letters = 0;
    while (**s == '\\' && isalpha((unsigned char)after[letters]))
        letters++;
    const greek_letter *greek = letters ? greek_named(after, letters) : NULL;
    if (greek) {
        snprintf(out->base, sizeof out->base, "%s", greek->macro);
        *s = after + letters;
        return true;
    }
    for (size_t i = 0; **s == '\\' && i < COUNT_OF(named); i++) {
        if (take(&after, named[i].macro)) {
            snprintf(out->base, sizeof out->base, "%s", named[i].macro);
            *s = after;
            return true;
        }
    }
    return false;
}

/* After the _ or ^: one character, or a group in braces. */
static const char *read_script(const char *s, char *out, size_t size)
{
    bool braced = *s == '{';
    size_t length = braced ? strcspn(s + 1, "}") : 1;
    size_t kept = length < size ? length : size - 1;
    memcpy(out, s + braced, kept);
    out[kept] = '\0';
    return s + length + (braced ? 2 : 0);
}

static char label_phase(const char *script)
{
    static const char *const labels[] = {"L",   "V",  "other", "\\pi",
                                         "(n)", "st", "eq"};
    for (size_t i = 0; i < COUNT_OF(labels); i++)
        if (strcmp(script, labels[i]) == 0)
            return "LVOpnse"[i];
    return 0;
}

/* Whether a superscript is part of the name, and not a power. */
static bool is_label(const char *script)
{
    static const char *const labels[] = {"*",   "0",    "sat",
                                         "new", "feed", "model"};
    for (size_t i = 0; i < COUNT_OF(labels); i++)
        if (strcmp(script, labels[i]) == 0)
            return true;
    return label_phase(script) != 0;
}

bool symbol_read_bare(const char **latex, symbol *out)
{
    const char *s = *latex;
    bool braced = false;
    *out = (symbol){0};
    if (take(&s, "\\dot") || take(&s, "\\bar") || take(&s, "\\hat")) {
        memcpy(out->accent, s - 3, 3);
        braced = *s == '{';
        s += braced || *s == ' ';
    }
    if (strncmp(s, "\\Delta ", 7) == 0 && isupper((unsigned char)s[7])) {
        memcpy(out->accent, s + 1, 3);
        s += 7;
    }
    if (!read_base(&s, out) || (braced && *s++ != '}'))
        return false;
    *latex = s;
    return true;
}

bool symbol_is_letter(const char *latex, bool ascii)
{
    symbol s;
    return symbol_read_bare(&latex, &s) && !(ascii && *s.accent) &&
           (!s.base[1] || (!ascii && !strpbrk(s.base, "\\T")));
}

bool symbol_read(const char **latex, symbol *out)
{
    const char *s = *latex;
    if (!symbol_read_bare(&s, out))
        return false;
    for (int scripts = 0; scripts < 3; scripts++) {
        char power[8] = "";
        const char *after =
            *s == '^' ? read_script(s + 1, power, sizeof power) : s;
        if (*s == '\'') {
            out->primes++;
            s++;
        } else if (*s == '_') {
            s = read_script(s + 1, out->sub, sizeof out->sub);
        } else if (is_label(power)) {
            memcpy(out->super, power, sizeof power);
            s = after;
        }
    }
    *latex = s;
    return true;
}

bool symbol_read_exactly(const char **latex, symbol *out)
{
    const char *s = *latex;
    if (!symbol_read(&s, out))
        return false;
    bool simple = !islower((unsigned char)label_phase(out->super)) &&
                  *out->super != '0' && strlen(out->sub) + 1 < sizeof out->sub;
    for (const char *c = out->sub; *c; c++)
        simple &= isalnum((unsigned char)*c) != 0;
    if (!simple)
        return symbol_read_bare(latex, out);
    const char *above = memchr(*latex, '^', (size_t)(s - *latex));
    if (above && *out->sub && *out->super != '*' &&
        !memchr(above, '_', (size_t)(s - above))) {
        *out->super = '\0'; /* φ_i^L reads better than φ_i_L */
        s = above;
    }
    *latex = s;
    return true;
}

static size_t length_without_i(const char *sub)
{
    size_t length = strlen(sub);
    return length - (length && sub[length - 1] == 'i');
}

/* Tc and Ωa need no underscore, and a digit can be set low. */
static void add_subscript(text *out, const symbol *s, const char *sub,
                          size_t length, bool ascii)
{
    bool joins =
        (strchr("TPVZ", s->base[0]) || strcmp(s->base, "Omega") == 0) &&
        length && strchr("crabt", *sub) && !(ascii && s->base[1]) &&
        !sub[1 + strspn(sub + 1, "ij12")];
    if (length && isdigit((unsigned char)*sub) && !ascii) {
        for (; length && isdigit((unsigned char)*sub); length--)
            text_addf(out, "\xE2\x82%c", 0x80 + *sub++ - '0');
        text_addf(out, "%.*s", (int)length, sub);
        return;
    }
    if (length && (joins || isdigit((unsigned char)*sub)))
        text_addf(out, "%c", *sub);
    else if (length)
        text_addf(out, "_%c", *sub);
    if (length > 1)
        text_addf(out, "%s%.*s", joins ? "_" : "", (int)length - 1, sub + 1);
}

void symbol_add(text *out, const symbol *s, bool pure, bool ascii)
{
    const char *base = s->base;
    size_t sub = pure ? length_without_i(s->sub) : strlen(s->sub);
    const greek_letter *greek = greek_named(s->base, strlen(s->base));
    if (greek)
        base = ascii ? greek->ascii : greek->glyph;
    for (size_t i = 0; i < COUNT_OF(named); i++)
        if (strcmp(s->base, named[i].macro) == 0)
            base = ascii ? named[i].ascii : named[i].glyph;
    if (strcmp(s->accent, "Del") == 0)
        text_addf(out, "%s%s", ascii ? "Delta " : "Δ", base);
    else if (strcmp(s->accent, "dot") == 0 && !ascii && strchr("ac", *base))
        text_add(out, *base == 'a' ? "ȧ" : "ċ");
    else
        text_addf(out, "%s%s%s", base, *s->accent ? "_" : "", s->accent);
    for (int i = 0; i < s->primes; i++)
        text_add(out, ascii ? "'" : "′");
    add_subscript(out, s, s->sub, sub, ascii);
    bool joins = !*s->super || strchr("*s", *s->super);
    if (!islower((unsigned char)label_phase(s->super)))
        text_addf(out, "%s%s", joins ? "" : "_", s->super);
}

symbol_key symbol_key_of(const char *latex)
{
    symbol s;
    symbol_key key = {0};
    symbol_read(&latex, &s);
    if (strcmp(s.base, "Tdadt") == 0)
        s = (symbol){.base = "a", .accent = "dot"};
    size_t length = strlen(s.sub), plain = length;
    while (plain && length - plain < 2 && strchr("ij", s.sub[plain - 1]))
        plain--;
    memcpy(key.index, s.sub + plain, length - plain);
    s.sub[plain] = '\0';
    key.phase = label_phase(s.super);
    const char *parts[] = {s.base,
                           s.accent,
                           s.primes ? "'" : "",
                           plain ? "_" : "",
                           s.sub,
                           key.phase || *s.super == '0' ? "" : s.super};
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        strncat(key.stem, parts[i], sizeof key.stem - 1 - strlen(key.stem));
    return key;
}
