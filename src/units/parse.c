/* First the punctuation is turned into a power for each letter. Then every way
 * of cutting the letters into symbols is tried. */
#include "units/parse.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "support/memory.h"
#include "units/symbols.h"

enum { LONGEST = 120, MOST_LETTERS = 40, MOST_PARTS = 6, DEEPEST = 4 };

typedef struct letters {
    char text[MOST_LETTERS + 1];
    bool after_gap[MOST_LETTERS + 1];
    double own[MOST_LETTERS];   /* a power written after this letter, or 0 */
    double outer[MOST_LETTERS]; /* from slashes, and powers of brackets */
    size_t count;
} letters;

static bool to_ascii(const char *s, char ascii[LONGEST])
{
    static const char *const changes[][2] = {
        {"¹", "1"},      {"²", "2"},      {"³", "3"},       {"⁴", "4"},
        {"⁶", "6"},      {"½", "0.5"},    {"⁻", "-"},       {"−", "-"},
        {"–", "-"},      {"°", " "},      {"º", " "},       {"˚", " "},
        {"℃", " C"},     {"℉", " F"},     {"\u212A", "K"},  {"ℓ", "L"},
        {"·", " "},      {"⋅", " "},      {"∙", " "},       {"•", " "},
        {"\u00A0", " "}, {"\u202F", " "}, {"\u2009", " "},  {"\t", " "},
        {"**", "^"},     {"[", "("},      {"]", ")"},       {"{", "("},
        {"}", ")"},      {" per ", "/"},  {"degrees", " "}, {"degree", " "},
        {"deg", " "}};
    size_t used = 0;
    while (*s && used + 4 < LONGEST) {
        size_t k = 0;
        while (k < COUNT_OF(changes) &&
               strncasecmp(s, changes[k][0], strlen(changes[k][0])) != 0)
            k++;
        bool changed = k < COUNT_OF(changes);
        size_t length = changed ? strlen(changes[k][1]) : 1;
        memcpy(ascii + used, changed ? changes[k][1] : s, length);
        used += length;
        s += changed ? strlen(changes[k][0]) : 1;
    }
    ascii[used] = '\0';
    return !*s;
}

/* Reads 3, ^3, -1, ^(-1), 0.5 or 1/2, and moves on; 0 if there is none. */
static double read_power(const char **at)
{
    const char *s = *at + strspn(*at, " ^");
    bool bracket = *s == '(';
    s += bracket;
    double sign = *s == '-' ? -1 : 1, size = 0.5;
    s += *s == '-';
    if (strncmp(s, "0.5", 3) == 0 || strncmp(s, "1/2", 3) == 0)
        s += 3;
    else if (*s >= '1' && *s <= '9')
        size = *s++ - '0';
    else
        return 0;
    if (bracket && *s++ != ')')
        return 0;
    *at = s;
    return sign * size;
}

/* A slash divides by all that follows it, up to the closing bracket. */
static bool read_letters(const char *s, letters *l)
{
    struct {
        size_t start;
        double sign_above, sign;
    } groups[DEEPEST + 1] = {{0, 1, 1}}, *group = groups;
    while (*s) {
        char c = *s++;
        if (isalpha((unsigned char)c) && l->count < MOST_LETTERS) {
            l->outer[l->count] = group->sign;
            l->own[l->count] = read_power(&s);
            l->text[l->count++] = c;
            continue;
        }
        l->after_gap[l->count] = true;
        if (c == '(' && group < groups + DEEPEST) {
            group++;
            group->start = l->count;
            group->sign = group->sign_above = group[-1].sign;
        } else if (c == ')') {
            double power = read_power(&s);
            if (power != 0 && group->start == l->count)
                return false;
            for (size_t i = group->start; power != 0 && i < l->count; i++)
                l->outer[i] *= power;
            group -= group > groups;
        } else if (c == '/') { /* a heading's "T/K" leaves one in front */
            group->sign = l->count ? -group->sign_above : 1;
        } else if (!strchr(" *_.-,", c) || (c == ',' && !l->count)) {
            return false;
        }
    }
    return l->count > 0;
}

typedef struct part {
    const unit_symbol *symbol;
    char prefix; /* or 0 */
    double power;
} part;

typedef struct search {
    const letters *letters;
    size_t end;
    powers wanted;
    part parts[MOST_PARTS];
    composed_unit found;
    size_t readings; /* that differ in value */
} search;

static double size_of(const part *p)
{
    static const char prefixes[] = "mcdhkMG";
    static const double factors[] = {1e-3, 1e-2, 1e-1, 1e2, 1e3, 1e6, 1e9};
    return p->symbol->scale *
           (p->prefix ? factors[strchr(prefixes, p->prefix) - prefixes] : 1);
}

static void add_to_name(composed_unit *u, const char *string)
{
    size_t used = strlen(u->name);
    snprintf(u->name + used, sizeof u->name - used, "%s", string);
}

static void add_part(composed_unit *u, const part *p)
{
    static const char *const raised[] = {"^0.5", "", "²", "³", "⁴", NULL, "⁶"};
    double size = fabs(p->power);
    char plain[32];
    snprintf(plain, sizeof plain, "^%g", size);
    bool usual = size == 0.5 || (size <= 6 && size == floor(size) && size != 5);
    add_to_name(u, (char[]){p->prefix, '\0'});
    add_to_name(u, p->symbol->name);
    add_to_name(u, usual ? raised[(int)size] : plain);
}

static composed_unit put_together(const part *parts, size_t count)
{
    composed_unit u = {.scale = 1};
    size_t below = 0, written = 0;
    for (const part *p = parts; p < parts + count; p++) {
        u.scale *= pow(size_of(p), p->power);
        below += p->power < 0;
        if (p->power > 0) {
            add_to_name(&u, *u.name ? " " : "");
            add_part(&u, p);
        }
    }
    for (const part *p = parts; p < parts + count; p++) {
        if (p->power < 0) {
            const char *slash = below > 1 ? "/(" : "/";
            add_to_name(&u, written++ ? " " : slash);
            add_part(&u, p);
        }
    }
    add_to_name(&u, below > 1 ? ")" : "");
    if (count == 1) /* in J/(mol °C), a degree is a difference */
        u.offset = parts->symbol->offset;
    return u;
}

static bool same_powers(const powers *a, const powers *b)
{
    for (int k = 0; k < BASE_COUNT; k++)
        if (a->of[k] != b->of[k])
            return false;
    return true;
}

static void consider(search *s, size_t count)
{
    powers sum = {0};
    for (const part *p = s->parts; p < s->parts + count; p++)
        for (int k = 0; k < BASE_COUNT; k++)
            sum.of[k] += p->power * p->symbol->powers.of[k];
    if (!same_powers(&sum, &s->wanted))
        return;
    composed_unit u = put_together(s->parts, count);
    if (s->readings && fabs(u.scale / s->found.scale - 1) < SAME_SCALE)
        return;
    s->readings++;
    s->found = u;
}

/* No unit has two symbols of one kind, as in "m/ft"; but a word may seem to. */
static bool repeats_a_kind(const search *s, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (same_powers(&s->parts[i].symbol->powers,
                        &s->parts[count].symbol->powers))
            return true;
    return false;
}

/* Whether these letters are one of the symbol's spellings, case and all. */
static bool is_in_own_case(const unit_symbol *u, const char *typed,
                           size_t length)
{
    for (const char *word = u->spellings; *word; word += strcspn(word, " ") + 1)
        if (strncmp(word, typed, length) == 0 && word[length] == ' ')
            return true;
    return false;
}

static bool has_small_letter(const char *s)
{
    while (*s && !islower((unsigned char)*s))
        s++;
    return *s;
}

/* Milli and mega differ only by case. "mPa" and "ML" are right spellings of
 * other units than MPa and mL; "mpa" and "ML/MOL" were typed with no care for
 * case. Nor is the k of "kJ/kg" a kelvin. */
static bool misreads(const letters *l, size_t at, const part *p,
                     const char *word, size_t length)
{
    const char *typed = l->text + at;
    if (p->prefix == 'm' || p->prefix == 'M')
        return *typed != p->prefix &&
               is_in_own_case(p->symbol, typed + 1, length) &&
               (has_small_letter(l->text) || l->count == 1 + length);
    return !p->prefix && length == 1 && *word == 'K' && !l->after_gap[at + 1] &&
           l->own[at] == 0 &&
           (tolower((unsigned char)typed[1]) == 'g' ||
            strncasecmp(typed + 1, "mol", 3) == 0);
}

/* The power that these letters have as one symbol; 0 if they cannot be one. */
static double power_of(const letters *l, size_t from, size_t to)
{
    for (size_t i = from; i + 1 < to; i++)
        if (l->own[i] != 0 || l->outer[i] != l->outer[i + 1])
            return 0;
    return l->outer[from] * (l->own[to - 1] != 0 ? l->own[to - 1] : 1);
}

/* These two call each other once for each part. */
static void cut(search *s, size_t at, size_t count, bool dividing);

/* With no slash written, as in "m3_mol", any part may begin the divisor. */
static void try_symbol(search *s, size_t at, size_t count, bool dividing,
                       part p)
{
    const letters *l = s->letters;
    size_t start = at + (p.prefix != 0), length;
    for (const char *word = p.symbol->spellings; *word; word += length + 1) {
        length = strcspn(word, " ");
        if (start + length > s->end ||
            strncasecmp(l->text + start, word, length) != 0 ||
            misreads(l, at, &p, word, length))
            continue;
        double power = power_of(l, at, start + length);
        s->parts[count] = p;
        if (power == 0 || repeats_a_kind(s, count))
            continue;
        s->parts[count].power = power;
        if (power < 0 || !dividing)
            cut(s, start + length, count + 1, dividing);
        s->parts[count].power = -power;
        if (power > 0 && count > 0)
            cut(s, start + length, count + 1, true);
    }
}

static void cut(search *s, size_t at, size_t count, bool dividing)
{
    size_t symbol_count;
    const unit_symbol *all = unit_symbols(&symbol_count);
    if (at == s->end)
        consider(s, count);
    if (at == s->end || count == MOST_PARTS)
        return;
    int first = tolower((unsigned char)s->letters->text[at]);
    for (const unit_symbol *u = all; u < all + symbol_count; u++) {
        try_symbol(s, at, count, dividing, (part){.symbol = u});
        for (const char *prefix = u->prefixes; *prefix; prefix++)
            if (tolower((unsigned char)*prefix) == first)
                try_symbol(s, at, count, dividing,
                           (part){.symbol = u, .prefix = *prefix});
    }
}

/* A pressure may end by saying what it is measured from. */
static bool compose_pressure(search *s)
{
    static const char *const endings[] = {"gauge",    "gage", "g",
                                          "absolute", "abs",  "a"};
    const letters *l = s->letters;
    for (size_t i = 0; i < COUNT_OF(endings) && s->readings == 0; i++) {
        size_t length = strlen(endings[i]);
        if (l->count <= length || l->own[l->count - 1] != 0 ||
            strcasecmp(l->text + l->count - length, endings[i]) != 0)
            continue;
        s->end = l->count - length;
        cut(s, 0, 0, false);
        if (s->readings && endings[i][0] == 'g') {
            s->found.offset = STANDARD_ATMOSPHERE / s->found.scale;
            add_to_name(&s->found, " gauge");
        }
    }
    return s->readings > 0;
}

bool unit_is_spelt(const char *spelling, const char *letters)
{
    char ascii[LONGEST];
    bool begun = false;
    if (!to_ascii(spelling, ascii))
        return false;
    for (const char *s = ascii; *s; s++) {
        if (begun && strncmp(s, "-1", 2) == 0)
            s++;
        else if (strchr(" *^/_.-()", *s))
            continue;
        else if (tolower((unsigned char)*s) != *letters++)
            return false;
        begun = true;
    }
    return !*letters;
}

bool unit_compose(const char *spelling, powers wanted, composed_unit *out)
{
    static const powers pressure = {{1, -1, -2}};
    char ascii[LONGEST];
    letters l = {0};
    if (!to_ascii(spelling, ascii) || !read_letters(ascii, &l))
        return false;
    search s = {.letters = &l, .end = l.count, .wanted = wanted};
    if (!same_powers(&wanted, &pressure) || !compose_pressure(&s)) {
        s.end = l.count;
        cut(&s, 0, 0, false);
    }
    *out = s.found;
    return s.readings == 1;
}
