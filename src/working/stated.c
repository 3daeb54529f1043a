#include "working/stated.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "support/memory.h"
#include "support/names.h"
#include "support/numeral.h"
#include "support/text.h"
#include "support/words.h"

typedef struct reader {
    stated_page *page;
    int line;
    char *heading; /* "Z =" alone on a line, whose numbers are below it */
    double factor; /* MATLAB's "1.0e-03 *" over them */
} reader;

static bool starts_with_number(const char *s)
{
    numeral n;
    return numeral_read(s + strspn(s, " ["), MARK_POINT, &n);
}

static void add_value(reader *in, const char *name, const char *value,
                      const char *written)
{
    stated_page *p = in->page;
    MEMORY_GROW(p->values, p->count);
    p->values[p->count++] =
        (stated_value){in->line, memory_copy_string(name),
                       memory_copy_string(value), memory_copy_string(written)};
}

/* Each of several numbers is a value of its own, as a cubic's roots are. False
 * if anything else is there. */
static bool add_numbers(reader *in, const char *name, const char *s,
                        const char *written)
{
    static const char between[] = " \t,[]";
    char *end;
    size_t count = 0;
    for (const char *at = s + strspn(s, between); *at;
         at = end + strspn(end, between), count++) {
        (void)strtod(at, &end);
        if (end == at || (*end && !strchr(between, *end)) ||
            (*end == ',' && isdigit((unsigned char)end[1])))
            return false;
    }
    for (s += strspn(s, between); *s; s += strspn(s, between)) {
        int length = (int)strcspn(s, between);
        char *value = in->factor == 1
                          ? text_format("%.*s", length, s)
                          : text_format("%.*s*%g", length, s, in->factor);
        add_value(in, name, value, written);
        free(value);
        s += length;
    }
    return count > 0;
}

/* Without a bullet, a step's number, or the words that lead up to it. */
static char *bare_name(char *s)
{
    static const char *const leads[] = {"so",   "then",      "hence",
                                        "thus", "therefore", "and",
                                        "with", "where",     "gives"};
    char *colon = strrchr(s, ':');
    s = colon ? colon + 1 : s;
    s += strspn(s, " \t>*-");
    size_t label = strspn(s, "(0123456789abcdefg.)");
    if (label > 1 && s[label] == ' ' && strchr(".)", s[label - 1]) &&
        !strchr("abcdefg", *s) + (label == 2))
        s += label;
    s = string_trim(s);
    for (size_t k = 0; k < COUNT_OF(leads); k++) {
        const char *rest = word_skip(s, leads[k], " ,");
        s += rest && *rest ? rest - s : 0;
    }
    return s;
}

static void read_equation(reader *in, char *s)
{
    stated_page *p = in->page;
    char *written = memory_copy_string(s), *first = strchr(s, '='),
         *last = strrchr(s, '=');
    char *value = string_trim(last + 1);
    bool goes_on = first == s && p->count;
    *first = '\0';
    if (goes_on) { /* the working above, on a line of its own */
        stated_value *above = &p->values[p->count - 1];
        char *whole = text_format("%s %s", above->written, written);
        free(above->value);
        free(above->written);
        *above = (stated_value){above->line, above->name,
                                memory_copy_string(value), whole};
    } else if (!*value) {
        in->heading = memory_copy_string(bare_name(s));
    } else if (!strpbrk(value, ",[") ||
               !add_numbers(in, bare_name(s), value, written)) {
        add_value(in, bare_name(s), value, written);
    }
    p->worked_count += (goes_on || first != last) && !strstr(written, "==") &&
                       starts_with_number(value) && !strpbrk(value, ")'\"");
    free(written);
}

/* "alpha: 1.149", or "alpha    1.149". */
static void read_pair(reader *in, char *s)
{
    char *colon = strchr(s, ':'), *end = colon ? colon : s + strcspn(s, " \t");
    if (!*end || !starts_with_number(end + 1 + strspn(end + 1, "\t ")))
        return;
    char *name = text_format("%.*s", (int)(end - s), s),
         *value = string_trim(end + 1);
    if (colon || strspn(value, "0123456789.eE+-") > 2)
        add_value(in, bare_name(name), value, s);
    free(name);
}

/* Where one statement ends and another begins: "T = 500 K, P = 10 bar". */
static char *next_statement(char *s)
{
    int depth = 0;
    bool has_equals = false;
    for (; *s; s++) {
        depth += (*s == '(' || *s == '[') - (*s == ')' || *s == ']');
        has_equals |= *s == '=';
        bool divides =
            *s == ';' || string_starts_with(s, ", ") ||
            string_starts_with(s, " and ") || string_starts_with(s, " so ") ||
            string_starts_with(s, "=>") || string_starts_with(s, "->");
        char *equals = divides ? strchr(s + 2 - (*s == ';'), '=') : NULL;
        if (depth == 0 && has_equals && divides && (equals || *s == ';') &&
            (*s == ';' || !memchr(s + 1, ',', (size_t)(equals - s - 1)))) {
            *s = '\0';
            return s + 1 + (s[1] == '>');
        }
    }
    return NULL;
}

static void read_line(reader *in, char *s)
{
    for (char *at = s; *at; at++) {
        if (string_starts_with(at, "≈"))
            memcpy(
                at, " = ",
                strlen("≈")); /* NOLINT(bugprone-not-null-terminated-result) */
        if (*at == '#' || (*at == '%' && (at == s || at[1])) ||
            string_starts_with(at, "//")) {
            *at = '\0';
            break;
        }
    }
    s = string_trim(s);
    if (!*s)
        return;
    if (in->heading && s[strlen(s) - 1] == '*') {
        in->factor = strtod(s, NULL);
        return;
    }
    if (in->heading) {
        char *written = text_format("%s = %s", in->heading, s);
        bool is_value = add_numbers(in, in->heading, s, written);
        if (!is_value && starts_with_number(s) && !strchr(s, '='))
            add_value(in, in->heading, "", written);
        free(written);
        if (is_value || (starts_with_number(s) && !strchr(s, '=')))
            return;
    }
    free(in->heading);
    in->heading = NULL;
    in->factor = 1;
    for (char *next; s; s = next) {
        next = next_statement(s);
        s = string_trim(s);
        if (strchr(s, '=') && !in->heading)
            read_equation(in, s);
        else
            read_pair(in, s);
    }
}

void stated_read(stated_page *p, const char *page)
{
    reader in = {.page = p, .factor = 1};
    *p = (stated_page){0};
    for (const char *s = page; *s; s += *s == '\n') {
        size_t length = strcspn(s, "\n");
        char *line = text_format("%.*s", (int)length, s);
        in.line++;
        read_line(&in, line);
        free(line);
        s += length;
    }
    free(in.heading);
}

void stated_free(stated_page *p)
{
    for (size_t k = 0; k < p->count; k++) {
        free(p->values[k].name);
        free(p->values[k].value);
        free(p->values[k].written);
    }
    free(p->values);
}
